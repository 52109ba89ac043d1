<#-- What the pages share. A macro on one line is for use inside a line. -->
<#include "released.adoc.ftl">

<#macro header title>
<#local only = .main.onlyAbout!"">
= ${title}
:nofooter:
:!sectids:
:!webfonts:

<#nested>

<#local partial = site???then(site.partial(), [])?filter(it -> !only?has_content || it.name() == only)>
<#if partial?has_content>
[.partial]
*This is not a full run,* and what did not run is not judged.<#list partial as target><#if (site.targets()?size > 1) || target.results().run().isBrokenOff()> ${target.name()}: ${whyPartial(target.results().run())}</#if></#list>

</#if>
</#macro>

<#function whyPartial run>
  <#if run.isBrokenOff()>
    <#return "broken off (" + shortened(run.brokenOff(), 160) + ").">
  </#if>
  <#return run.notRun()?has_content?then("tests were left out.", "the coverage check was left out.")>
</#function>

<#function count n noun>
  <#return n + " " + noun + (n == 1)?then("", "s")>
</#function>

<#function shortened text limit>
  <#if (text?length <= limit)><#return text></#if>
  <#return text[0..<limit] + "… (" + count(text?length - limit, "more character") + " in the results file)">
</#function>

<#macro overview>xref:index.adoc[Overview]</#macro>

<#macro section node>xref:${node.page()}.adoc[${node.heading()}]</#macro>

<#macro ref to>xref:${to.node().page()}.adoc<#if to.anchor()?has_content>#${to.anchor()}</#if>[${to.text()}]</#macro>

<#macro marks all><#list all as mark>[.mark.${mark.kind()}]#${mark.text()}#<#sep> </#list></#macro>

<#macro level label>[.level.${label}]#${label?upper_case}#</#macro>

<#macro block title text role="">
<#if text?has_content>
.${title}
<#if role?has_content>
[.${role?no_esc}]
</#if>
${listing(shortened(text, 4000))}

</#if>
</#macro>
