<#import "parts.adoc.ftl" as p>
<#import "marks.adoc.ftl" as m>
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
<#assign columns = (0..<page.targets()[0].byKind()?size)?filter(i -> i lt 2 || page.targets()?filter(it -> it.byKind()[i].changes()?has_content)?has_content)>
[.changed%header%autowidth]
|===
|Target<#list columns as i> |${page.targets()[0].byKind()[i].title()}</#list> |Requirements that hold, of those judged both times |Coverage
<#list page.targets() as target>
|<<${target.now().page()},${target.now().name()}>><#list columns as i><#assign group = target.byKind()[i]> |<#if group.changes()?has_content><<${group.anchor()},${p.count(group.changes()?size, "test")}>><#else>none</#if></#list> |<@m.sentence target.holding()/> |${target.before().figures().coverage().percent()} → ${target.now().figures().coverage().percent()}
</#list>
|===

</#if>
<@m.explained>
<#list page.targets() as target>
<#assign before = target.before().results().target().version() now = target.now().results().target().version()>
[[${target.now().page()}]]
== ${target.now().name()}<#if before != now && before?has_content && now?has_content> [.hint]#(from ${before} to ${now})#</#if>

<#list target.byKind()?filter(it -> it.changes()?has_content) as group>
.${group.title()}: ${group.changes()?size}
[#${group.anchor()}.cause%collapsible<#if (group.changes()?size <= 30)>%open</#if>]
====
<#list group.changes() as change>
* [.number]#§${change.test().section()}# <#if change.ref()??><@p.ref change.ref()/><#else>${change.test().id()}</#if> <#list change.outcomes() as mark><@p.marks [mark]/><#sep> → </#list>
</#list>
====

<#else>
No test changed.

</#list>
</#list>
</@m.explained>
