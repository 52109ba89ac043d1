<#-- Numbers that lead to what they count, and what the marks mean. -->
<#assign explainedSoFar = []>

<#macro count it folder=""><#if it.href()?has_content>link:${folder?no_esc}${it.href()?no_esc}[${it.text()}<#if it.role()?has_content>,role=${it.role()}</#if>]<#else>${it.text()}</#if></#macro>

<#macro sentence parts folder=""><#list parts as part><@count part folder/></#list></#macro>

<#macro bar segments><#list segments>[.stack]##<#items as part>[.${part.kind()}.p${part.width()}]#{nbsp}#<#sep> </#items>##</#list></#macro>

<#-- Adds a legend of the marks inside that the page has not explained yet. -->
<#macro explained report=site after=false>
<#local body><#nested></#local>
<#local source = body?is_markup_output?then(body?markup_string, "")>
<#local used = report.legend()?filter(it -> !explainedSoFar?seq_contains(it.kind()) && (source?contains(".mark." + it.kind() + "]") || source?contains("=mark " + it.kind() + "]")))>
<#assign explainedSoFar += used?map(it -> it.kind())>
<#if after>${body}</#if>
<#list used>
[.legend]
<#items as mark>[.entry]##[.mark.${mark.kind()}]#${mark.text()}# ${mark.meaning()}##<#sep> </#items>

</#list>
<#if !after>${body}</#if>
</#macro>

<#macro sectionTable nodes role first="Section" bars=false>
<#local targets = site.targets()>
[.matrix.${role}<#if (targets?size > 8)>.crowded</#if>%header,cols="${(targets?size > 2)?then(2, 1)},${targets?size}*1"]
|===
|${first}<#list targets as target> |<#if (targets?size > 1)>xref:${target.page()}.adoc[${target.name()}]<#else>Requirements</#if></#list>
<#list nodes as node>
<#local row = site.row(node)>
<#if !bars || !row.isEmpty()>
|xref:${node.page()}.adoc["${node.heading()}",role=depth${[node.depth() - nodes[0].depth() + 1, 5]?min}]<#list row.cells() as cell> |<#if bars><@bar cell.segments()/> </#if><#list cell.counts(targets?size == 1) as it><@count it/><#sep> </#list></#list>
</#if>
</#list>
|===

</#macro>
