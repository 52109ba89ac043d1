<#import "parts.adoc.ftl" as p>
<#import "marks.adoc.ftl" as m>
<#import "answer.adoc.ftl" as a>
<#import "standings.adoc.ftl" as s>
<@p.header (shelves?size == 1)?then(reports[0].spec().title(), "Specifications")/>
<@a.gate gate/>
<@m.explained report=reports[0] after=true>
<#list shelves as shelf>
<#if shelf.editions()?size == 1>
<#assign report = shelf.editions()[0] folder = report.slug() + "/">
== xref:${folder}index.adoc[${report.title()}]

<@a.targets report folder/>
<#if report.targets()?size == 1>
<@a.failures report report.targets()[0] folder 3/>
<#list report.answer(report.targets()[0]).whyNotJudged()[0..*1] as why>
[.small]
<@m.count why.count() folder/> ${why.count().text()?starts_with("1 ")?then("was", "were")} not judged: ${why.reason()?truncate_w(160, "…")}

</#list>
</#if>
<@a.coverage report folder/>
<#else>
== <#if (shelves?size > 1)>${shelf.editions()[0].spec().title()}: requirements<#else>Requirements</#if> by edition

[.scores.editions%header%autowidth]
|===
|Target<#list shelf.editions() as report> |xref:${report.slug()}/index.adoc[${report.edition()?has_content?then(report.edition(), report.title())}]</#list>
<#list shelf.targetNames() as name>
|*${name}*<#list shelf.editions() as report> |<@edition report name/></#list>
</#list>
|Coverage<#list shelf.editions() as report> |[.small]##<@m.sentence report.answer().coverage() report.slug() + "/"/>##</#list>
|===

</#if>
</#list>
</@m.explained>
<#macro edition report name><#if report.target(name)??><#local target = report.target(name) answer = report.answer(target) folder = report.slug() + "/" light = target.gate().light()><@s.stack target/> xref:${folder}${target.page()}.adoc["${light.words()}",role=light ${a.shade(light)}] [.edition]##${report.edition()}{empty}## <@m.sentence answer.requirementsInShort() folder/><@m.sentence answer.unjudgedInShort() folder/><#else>[.small]#no results#</#if></#macro>
