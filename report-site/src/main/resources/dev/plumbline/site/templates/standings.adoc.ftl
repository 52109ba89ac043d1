<#-- How a target stands. A macro on one line is for use inside a line. -->

<#macro stack target><#if target.segments()?has_content>[.stack]##<#list target.segments() as part>[.${part.kind()}.p${part.width()}]#${part.count()} ${part.label()}#<#sep> </#list>##</#if></#macro>

<#macro key target><#list target.segments() as part>[.key.${part.kind()}]#${part.count()} ${part.label()}#<#sep> </#list></#macro>

<#macro strict target><#local ratio = target.figures().conformance()>[.small]#Conformance: ${ratio.percent()}, ${ratio.count()} of ${ratio.total()}#</#macro>

<#macro summary target>
[.verdict]#${target.headline().verdict()}# +
<@stack target/> +
<@key target/> +
<#list target.headline().notJudged()[0..*1] as most>
<#local all = target.headline().standings().notJudged()>
[.small]#Not judged<#if most.items() != all> (${most.items()} of the ${all})</#if>: ${most.reason()?truncate_w(140, "…")}# +
</#list>
<@strict target/><#rt>
</#macro>
