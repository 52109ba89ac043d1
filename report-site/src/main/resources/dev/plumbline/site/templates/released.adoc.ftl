<#-- Macros that the built-in pages no longer use, and copies of earlier ones do. -->

<#macro filtered page query label anchor="">link:++${page}.html?<#list query as name, value>${name}=${value?url("UTF-8")?no_esc}<#sep>&</#list>${anchor?no_esc}++[${label}]</#macro>

<#macro fraction ratio>${ratio.count()} of ${ratio.total()}</#macro>

<#macro bar score kind=""><#if score.ratio().total() == 0>[.none]#–#<#else>[.bar${kind?no_esc}.p${score.width()}]#${score.ratio().percent()}#</#if></#macro>

<#macro cell score><#if score.ratio().total() == 0 && score.worst().label() == "untestable">[.none]#–#<#else>[.cell.${score.shade()}]#${score.symbol()}<#if (score.ratio().total() > 0)> ${score.ratio().count()}/${score.ratio().total()}</#if>#</#if></#macro>

<#macro matrix role first>
[.${role}%header,cols="${(site.targets()?size > 2)?then(3, 1)},${site.targets()?size + 1}*1"]
|===
|${first} |Coverage<#list site.targets() as target> |xref:${target.page()}.adoc[${target.name()}]</#list>
<#nested>
|===

</#macro>

<#macro sectionTable nodes indent>
<@matrix role="sections" first="Section">
<#list nodes as node>
<#local row = site.row(node)>
|xref:${node.page()}.adoc["${node.heading()}",role=depth${indent?then([node.depth(), 5]?min, 0)}] |<@cell row.coverage()/><#list row.conformance() as score> |<@cell score/></#list>
</#list>
</@matrix>
</#macro>

<#macro legend>
[.legend]
A cell counts the requirements that hold, of those judged, in a section and those below it.

</#macro>
