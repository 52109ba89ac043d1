<#import "parts.adoc.ftl" as p>
<#import "marks.adoc.ftl" as m>
<@p.header "What is missing">
[.meta]
<@p.overview/> · The parts of the spec that have no test, and why.
</@p.header>
<@m.sentence site.answer().coverage()/><#nt>

<#list page.problems()>
[#wrong]
== Wrong declarations

<#items as problem>
* ${problem.message()}<#if problem.link()?has_content> ${link(problem.link(), "Spec")}</#if>
</#items>

</#list>
<#list site.tree().pages()?filter(it -> it.depth() == 0)>
These are not section numbers, yet tests are declared in them: <#items as node><@p.section node/><#sep>, </#items>.

</#list>
<#if !page.uncovered()?has_content>
[#uncovered]
Every section, must and should that needs a test has one<#if page.planned()?has_content>, apart from those that are planned</#if>.

</#if>
<@items "uncovered" "No test" page.uncovered()/>
<@items "planned" "Tests are planned" page.planned()/>
<@items "untestable" "Cannot be tested" page.untestable()/>
<@items "optional" "Only allowed by the spec, so no test is needed" page.optional()/>
<#list page.notNormative()>
[#not-normative]
== Not normative, so no test is needed

These sections, and those below them, only inform the reader. They count in no figure.

<#items as node>
* <@p.section node/>
</#items>

</#list>
<#macro items id title all>
<#list all>
[#${id}]
== ${title}

[.missing%header,cols="2,9,9"]
|===
|Section |What |Reason
<#items as item>
|${item.url()?has_content?then(link(item.url(), "§" + item.ref().node().number()), "§" + item.ref().node().number())} |<@p.level item.kind()/> <@p.ref item.ref()/> |${item.reason()}
</#items>
|===

</#list>
</#macro>
