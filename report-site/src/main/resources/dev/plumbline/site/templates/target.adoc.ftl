<#import "parts.adoc.ftl" as p>
<#import "marks.adoc.ftl" as m>
<#import "answer.adoc.ftl" as a>
<#assign target = page.target() results = target.results() answer = site.answer(target) spec = site.spec()>
<#assign levels = ["must", "should", "may"] longestList = 12 onlyAbout = target.name()>
<@p.header results.target().describe()>
[.meta]
<@p.overview/> · Against ${spec.title()}<#if spec.edition()??>, edition ${site.edition()}</#if>
</@p.header>
<@a.gate page.gate()/>
<@a.tiles target 1/>
<@a.coverage site/>
<#list results.run().notices() as notice>
[.notice]
*Note:* ${notice}

</#list>
<#list levels as level>
<@causes "failing-" + level, "What fails: " + level + "s", page.unexpected(level)/>
</#list>
<#list levels as level>
<@causes "gaps-" + level, "Known gaps: " + level + "s", page.gaps(level)/>
</#list>
<@causes "advice", "Advice, which the spec does not demand", page.advice()/>
<#list answer.whyNotJudged()>
[#not-judged]
== Requirements that were not judged

<#items as why>
* <@m.count why.count()/>: ${p.shortened(why.reason(), 1000)}
</#items>

</#list>
<@causes "unsupported", "Tests that were not judged", page.unsupported()/>
<#list results.problems()>
[#problems]
== Found by the coverage check

<#items as problem>
* ${problem.message()}<#if problem.link()?has_content> ${link(problem.link(), "Spec")}</#if>
</#items>

</#list>
<#if (target.figures().conformance().total() > 0)>
[#conformance]
== The strict figure

All tests ran and passed for <@m.sentence answer.strict()/> musts and sections that are tested as a whole, which is a strict conformance of ${target.figures().conformance().percent()}.
What was not judged, or holds only in part, lowers this figure just as a failure does.

</#if>
<#if results.target().version()?has_content || results.target().settings()?has_content>
[#settings]
== Version and settings

[.settings%header,cols="1,2"]
|===
|Name |Value
<#if results.target().version()?has_content>
|Version |${results.target().version()}
</#if>
<#list results.target().settings() as name, value>
|${name} |${value}
</#list>
|===

</#if>
image:${target.badge()}[Badge of the target]
<#macro causes id title all>
<#if all?has_content>
[#${id}]
== ${title}

<@m.explained after=true>
<#list all as cause>
<@detail cause, id?starts_with("failing") && cause?index lt 3/>
</#list>
</@m.explained>
</#if>
</#macro>
<#macro detail cause open>
.${p.shortened(cause.reason(), 1000)} <#if cause.isUnreviewed()>[.hint]#(not reviewed)# </#if><@p.marks [cause.mark()]/>
[#${cause.anchor()}.cause%collapsible<#if open>%open</#if>]
====
<#local example = cause.example()!"" methods = cause.methods()>
<#if example?has_content>The smallest case is <@p.ref example.test()/>. <#if cause.since()?has_content>Its rule has held ${cause.since()}. </#if></#if>link:${cause.count().href()?no_esc}[${p.count(cause.tests(), "test")} in all] · <<${cause.anchor()},Permalink>>

<#if example?has_content>
<@p.block "Input" example.evidence().input()/>
<@p.block "Expected" example.evidence().expected() "expected"/>
<@p.block "Actual" example.evidence().actual() "actual"/>
.Bug report in Markdown
[.bug-report%collapsible]
=====
${listing(example.bugReport())}
=====

</#if>
<#if (cause.blocked() > 0)>
[.small]#${(cause.blocked() == cause.tests())?then("These tests", "Some of the tests")} only use in passing what goes wrong here, and count against no requirement.#

</#if>
<#if (methods?size <= longestList)>
<#list methods as method>
* [.number]#§${method.first().node().number()}# <@p.ref method.first()/>
</#list>
<#else>
In <#list cause.sections()[0..*longestList] as place><@p.section place.node()/><#sep>, </#list><#if (cause.sections()?size > longestList)> and other sections</#if>.
</#if>
====

</#macro>
