<#import "parts.adoc.ftl" as p>
<#import "standings.adoc.ftl" as s>
<#assign target = page.target() results = target.results() figures = target.figures()>
<#assign levels = ["must", "should", "may"]>
<@p.header (target.name() + " " + results.target().version())?trim>
[.meta]
<@p.overview/> · <@p.filtered "search" {"kind": "test", "outcome": "not-passed", "target": target.name()} "Search what does not pass"/>
</@p.header>
[.standing]
[.verdict]#${target.headline().verdict()}# +
<@s.stack target/> +
<@s.key target/><#nt>

<#list target.headline().notJudged()>
.What could not be judged
[#not-judged]
<#items as unjudged>
* *${p.count(unjudged.items(), "item")}:* ${p.shortened(unjudged.reason(), 1000)}
</#items>

</#list>
[.cards]
* *Conformance* +
<@p.bar target.conformance()/> +
[.small]#<@p.fraction figures.conformance()/> passed#
<@card "Must" figures.must().passed() "requirements"/>
<@card "Sections" figures.plainSectionsPassed() "by tests that cite no requirement"/>
<@card "Should" figures.should().passed() "requirements"/>
<@card "May" figures.may().passed() "requirements"/>

[.counts]
*${p.count(figures.tests(), "test")}* <@p.marks target.counts()/>

<#list results.run().notices() as notice>
[.notice]
*Notice:* ${notice}

</#list>
<#list results.problems()>
[#problems]
== Found by the coverage check [.hint]#(${results.problems()?size})#

<#items as problem>
* <#if problem.fatal()>[.mark.failed]#✗ fails the build# </#if>${problem.message()}<#if problem.link()?has_content> ${link(problem.link(), "Spec")}</#if>
</#items>

</#list>
<#assign shown = 0>
<#list levels as level>
<@causes "failing-" + level, "Failing: " + level, page.unexpected(level), 30/>
</#list>
<#list levels as level>
<@causes "gaps-" + level, "Known gaps: " + level, page.gaps(level), 60/>
</#list>
<@causes "advice", "Advice, which the spec does not demand", page.advice(), 20/>
<@causes "unsupported", "Unsupported", page.unsupported(), 20/>
<#if shown == 0>
[.notice]
${(figures.tests() == 0)?then("No test ran.", "No test that ran fails, is a known gap or is unsupported.")}

</#if>
[#settings]
== Version and settings

[%header,cols="1,2"]
|===
|Name |Value
|Version |${results.target().version()?has_content?then(results.target().version(), "unknown")}
<#list results.target().settings() as name, value>
|${name} |${value}
</#list>
|===

image:${target.badge()}[Conformance badge]
<#macro card name ratio what>
<#if (ratio.total() > 0)>
* *${name}* +
[.bar.p${(100 * ratio.count() / ratio.total())?floor}]#${ratio.percent()}# +
[.small]#<@p.fraction ratio/> ${what}#
</#if>
</#macro>
<#macro causes id title all longestList>
<#list all>
<#assign shown++>
[#${id}]
== ${title} [.hint]#(${p.count(all?size, "group")})#

<#items as cause>
.${p.shortened(cause.reason(), 1000)} <@p.marks [cause.mark()]/>
[.cause%collapsible<#if id?starts_with("failing") && cause?index lt 10>%open</#if>]
====
<#if cause.example()??>
<#local example = cause.example() evidence = example.evidence()>
Smallest case: <@p.ref example.test()/>

<@p.block "Input" evidence.input()/>
<@p.block "Expected" evidence.expected() "expected"/>
<@p.block "Actual" evidence.actual() "actual"/>
.Bug report in Markdown
[.bug-report%collapsible]
=====
${listing(example.bugReport())}
=====

</#if>
<#if (cause.blocked() > 0)>
[.small]#${p.count(cause.blocked(), "test")} of these ${(cause.blocked() == 1)?then("is", "are")} blocked by it, and charged to no requirement.#

</#if>
<#if (cause.methods()?size <= longestList)>
<#list cause.methods() as method>
* [.number]#§${method.first().node().number()}# <@p.ref method.first()/><#if (method.cases() > 1)> (${method.cases()} cases)</#if>
</#list>
<#else>
<#list cause.sections() as place>
* <@p.filtered place.node().page() {"outcome": (cause.blocked() == cause.tests())?then("blocked", cause.mark().kind()), "target": target.name()} place.node().heading() "#tests"/>: ${p.count(place.tests(), "test")}
</#list>
</#if>
====

</#items>
</#list>
</#macro>
