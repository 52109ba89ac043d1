<#import "parts.adoc.ftl" as p>
<@p.header "What changed">
[.meta]
<@p.overview/> · link:changes.md[As Markdown]
</@p.header>
<#list page.targets()?map(it -> it.before())?filter(it -> it.partial())>
[.notice]
The baseline is not a full run for <#items as target>${target.name()}<#sep>, </#items>.

</#list>
<#list page.newTargets()>
[.notice]
Not in the baseline: <#items as name>${name}<#sep>, </#items>.

</#list>
<#list page.goneTargets()>
[.notice]
Only in the baseline: <#items as name>${name}<#sep>, </#items>.

</#list>
<#if page.targets()?has_content>
[%header,cols="3,3,3,5*2"]
|===
|Target |Coverage |Conformance<#list page.targets()[0].groups() as group> |${group.title()}</#list>
<#list page.targets() as target>
<#assign before = target.before().figures() now = target.now().figures()>
|<<${target.now().page()},${target.now().name()}>> |${before.coverage().percent()} → ${now.coverage().percent()} |${before.conformance().percent()} → ${now.conformance().percent()}<#list target.groups() as group> |${group.changes()?size}</#list>
</#list>
|===

</#if>
<#list page.targets() as target>
<#assign before = target.before().results().target().version() now = target.now().results().target().version()>
[[${target.now().page()}]]
== ${target.now().name()}<#if before != now> [.hint]#(from ${before} to ${now})#</#if>

<#list target.groups()?filter(it -> it.changes()?has_content) as group>
.${group.title()}: ${group.changes()?size}
[.cause%collapsible<#if (group.changes()?size <= 30)>%open</#if>]
====
<#list group.changes() as change>
* [.number]#§${change.test().section()}# <#if change.ref()??><@p.ref change.ref()/><#else>${change.test().id()}</#if> <#list change.outcomes() as mark><@p.marks [mark]/><#sep> → </#list>
</#list>
====

<#else>
No test changed.

</#list>
</#list>
