<#-- How a target's requirements stand. A macro on one line is for use inside a line. -->
<#import "marks.adoc.ftl" as m>

<#macro stack target><@m.bar target.segments()/></#macro>

<#-- The built-in pages no longer use the rest, and copies of earlier ones do. -->

<#macro key target><#list target.segments() as part>[.key.${part.kind()}]#${part.count()} ${part.label()}#<#sep> </#list></#macro>

<#macro summary target>
[.verdict]#${target.headline().verdict()}# +
<@stack target/> +
<@key target/><#rt>
</#macro>
