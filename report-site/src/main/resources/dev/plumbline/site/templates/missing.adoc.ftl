<#import "parts.adoc.ftl" as p>
<#assign figures = site.figures()>
<@p.header "What is missing">
[.meta]
<@p.overview/> · <<uncovered,Uncovered>> · <<planned,Planned>> · <<untestable,Untestable>>
</@p.header>
Coverage is *${figures.coverage().percent()}*. Tests cover <@p.fraction figures.sectionsCovered()/> sections, <@p.fraction figures.must().covered()/> testable “must” requirements and <@p.fraction figures.should().covered()/> testable “should” requirements.

<#list page.problems()>
[#wrong]
== Wrong declarations

<#items as problem>
* [.mark.failed]#✗ wrong# ${problem.message()}<#if problem.link()?has_content> ${link(problem.link(), "Spec")}</#if>
</#items>

</#list>
<#list site.tree().pages()?filter(it -> it.depth() == 0)>
These are not section numbers, yet tests are declared in them: <#items as node><@p.section node/><#sep>, </#items>.

</#list>
<@items "uncovered" page.uncovered() "Nothing is uncovered."/>
<@items "planned" page.planned() "Nothing is waiting for tests."/>
<@items "untestable" page.untestable() "No requirement is marked untestable."/>
<#macro items id all otherwise>
[#${id}]
== ${id?cap_first} [.hint]#(${all?size})#

<#list all>
[.missing%header,cols="2,9,9"]
|===
|Section |What |Reason
<#items as item>
|${item.url()?has_content?then(link(item.url(), "§" + item.ref().node().number()), "§" + item.ref().node().number())} |<@p.level item.kind()/> <@p.ref item.ref()/> |${item.reason()}
</#items>
|===
<#else>
${otherwise}
</#list>

</#macro>
