<#-- What the pages share. A macro on one line is for use inside a line. -->

<#macro header title>
= ${title}
:nofooter:
:!sectids:
:!webfonts:

<#nested>

<#if site?? && site.partial()?has_content>
[.partial]
WARNING: This is not a full run, and what did not run does not count as passing. +
<#list site.partial() as target>
${target.name()}: ${whyPartial(target.results().run())}${target?has_next?then(" +", "")?no_esc}
</#list>

</#if>
</#macro>

<#function whyPartial run>
  <#if run.isBrokenOff()>
    <#return "broken off (" + shortened(run.brokenOff(), 300) + ").">
  <#elseif run.notRun()?has_content>
    <#return "filtered, with " + count(run.notRun()?size, "test method") + " left out.">
  </#if>
  <#return "filtered, with the coverage check left out.">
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

<#macro filtered page query label anchor="">link:++${page}.html?<#list query as name, value>${name}=${value?url("UTF-8")?no_esc}<#sep>&</#list>${anchor?no_esc}++[${label}]</#macro>

<#macro marks all><#list all as mark>[.mark.${mark.kind()}]#${mark.text()}#<#sep> </#list></#macro>

<#macro level label>[.level.${label}]#${label?upper_case}#</#macro>

<#macro fraction ratio>${ratio.count()} of ${ratio.total()}</#macro>

<#macro bar score kind=""><#if score.ratio().total() == 0>[.none]#–#<#else>[.bar${kind?no_esc}.p${score.width()}]#${score.ratio().percent()}#</#if></#macro>

<#macro cell score><#if score.ratio().total() == 0 && score.worst().label() == "untestable">[.none]#–#<#else>[.cell.${score.shade()}]#${score.symbol()}<#if (score.ratio().total() > 0)> ${score.ratio().count()}/${score.ratio().total()}</#if>#</#if></#macro>

<#macro block title text role="">
<#if text?has_content>
.${title}
<#if role?has_content>
[.${role}]
</#if>
${listing(shortened(text, 4000))}

</#if>
</#macro>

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
|xref:${node.page()}.adoc[${node.heading()}<#if indent>,role=depth${[node.depth(), 5]?min}</#if>] |<@cell row.coverage()/><#list row.conformance() as score> |<@cell score/></#list>
</#list>
</@matrix>
</#macro>

<#macro legend>
[.legend]
A cell counts what passes, in a section and those below it, and shows the worst outcome there: <@marks site.legend()/>.
A full count beside another mark than ✓ means that only a “should” or a “may” is missed.

</#macro>
