<#-- What the overview and a target's page open with. -->
<#import "parts.adoc.ftl" as p>
<#import "marks.adoc.ftl" as m>
<#import "standings.adoc.ftl" as s>
<#assign mostFolded = 50 mostListed = 5>

<#function shade light><#return light.name()?lower_case?replace("_", "-")></#function>

<#macro gate box>
[#gate.gate.${shade(box.light())}]
--
[.verdict]#${box.sentence()}# [.small]#The gate is the check that passes or fails the build.#

<#list box.shown() as line>
<@reason line/>
</#list>
<#list box.folded()>
<#local warnings = box.folded()?filter(it -> it.isWarning())?size>
.${(warnings == box.folded()?size)?then(p.count(warnings, "warning"), p.count(box.folded()?size - warnings, "more reason") + (warnings > 0)?then(" and " + p.count(warnings, "warning"), ""))}
[%collapsible]
====
<#items as line>
<#if (line?index >= mostFolded)>
The page of each target has the rest.

<#break>
</#if>
<@reason line/>
</#items>
====

</#list>
--

</#macro>

<#macro reason line>
<#if line.detail()?has_content>
.${p.shortened(line.text(), 400)}
[%collapsible]
=====
${listing(p.shortened(line.detail(), 12000))}
=====
<#else>
${p.shortened(line.text(), 400)}<#if line.url()?has_content> ${link(line.url(), "Spec")}</#if>
</#if>

</#macro>

<#macro tiles target reasons>
<#local answer = site.answer(target) whys = answer.whyNotJudged()>
[#counts.tiles]
* <@m.sentence answer.requirements()/> <@s.stack target/>
* <@m.sentence answer.tests()/> <@m.bar target.testSegments()/>
* <#if answer.unjudged()?has_content><@m.sentence answer.unjudged()/><#else>Nothing was left unjudged.</#if><#list whys[0..*reasons] as why> +
[.small]##<@m.count why.count()/>: ${why.reason()?truncate_w(120, "…")}##</#list><#if (whys?size > reasons)> +
[.small]#xref:${target.page()}.adoc#not-judged[Other reasons]#</#if>

</#macro>

<#macro coverage report folder="">
<#local lacking = report.missing().sections()>
[.coverage]
<@m.sentence report.answer().coverage() folder/><#list lacking[0..*mostListed]> Tests are missing in <#items as node>xref:${folder}${node.page()}.adoc[${node.heading()}]<#sep>, </#items><#if (lacking?size > mostListed)> and xref:${folder}missing.adoc[other sections]</#if>.</#list>

</#macro>

<#macro light target>[.light.${shade(target.gate().light())}]#${target.gate().light().words()}#</#macro>

<#macro name target folder="">xref:${folder}${target.page()}.adoc[${target.name()}]<#if target.results().target().version()?has_content> [.small]#${target.results().target().version()}#</#if></#macro>

<#macro targets report folder="">
[.scores%header%autowidth]
|===
|Target |Gate |Requirements that were judged |Tests |Other requirements
<#list report.targets() as target>
<#local answer = report.answer(target)>
|<@name target folder/> |<@light target/> |<@s.stack target/> <@m.sentence answer.requirementsInShort() folder/> |<@m.sentence answer.testsInShort() folder/> |<@m.sentence answer.unjudgedInShort() folder/>
</#list>
|===

</#macro>

<#macro failures report target folder="" most=mostListed>
<#local all = report.pageOf(target).failures()>
<#list all[0..*most]>
[.causes]
<#items as cause>
* <@m.count cause.count() folder/> xref:${folder}${target.page()}.adoc#${cause.anchor()}[${cause.reason()?truncate_w(170, "…")}] [.small]##· <#if (cause.tests() > 1)>such as </#if>xref:${folder}${cause.smallest().node().page()}.adoc#${cause.smallest().anchor()}[§${cause.smallest().node().number()} ${cause.smallest().text()?truncate_w(70, "…")}]##
</#items>
<#if (all?size > most)>
* xref:${folder}${target.page()}.adoc[All causes, each with a bug report]
</#if>

</#list>
</#macro>
