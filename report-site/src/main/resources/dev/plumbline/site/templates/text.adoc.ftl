<#-- The spec's own text. {empty} keeps one piece of markup from running into the next. -->
<#assign deepest = 12>

<#macro blocks all depth=0>
<#list all as it>
<#switch it.kind()>
<#on "paragraph">
<#if it.runs()?has_content>
<@line it/><#nt>

</#if>
<#on "heading">
[discrete]
=== <@line it/>

<#on "code">
<#list it.runs() as run>
<#list run.pins()>
.<#items as it><@pin it/><#sep> </#items>
</#list>
<#if run.of()??>
[${roles(run.of())}]
</#if>
${listing(run.spans()[0].text())}

</#list>
<#on "note">
<@inside it.parts()[0] "aside" depth/>

<#on "table">
<@table it.parts()[0]/>
<#default>
<@items it depth/>
</#switch>
</#list>
</#macro>

<#-- Inside a delimited block, a list starts anew and may be followed by any other block. -->
<#macro inside all role depth>
<#local delimiter = ""?right_pad(4 + depth, "=")?no_esc>
[.${role}]
${delimiter}
<@blocks all depth + 1/>
${delimiter}
</#macro>

<#macro items list depth>
<#list list.parts() as item>
<#if (depth > deepest)>
<@blocks item depth/>
<#else>
<#local hasLine = item?has_content && item[0].kind() == "paragraph" rest = hasLine?then(item[1..], item)>
${(list.kind() == "steps")?then(".", "*")?no_esc} {empty}<#if hasLine><@line item[0]/></#if>
<#if rest?has_content>
+
<@inside rest "inner" depth/>
</#if>
</#if>
</#list>

//

</#macro>

<#macro table rows>
<#local columns = rows?map(it -> it.parts()?size)?max!0>
<#if (columns > 0)>
[%autowidth<#if rows[0].kind() == "header">%header<#else>%noheader</#if>,cols="${columns}*"]
|===
<#list rows as row>
<#list 0..<columns as column>
|<#if row.parts()[column]??><@line row.parts()[column][0]/></#if>
</#list>
</#list>
|===

</#if>
</#macro>

<#function roles of><#return (".said." + of.mark().kind() + ".of-" + of.anchor())?no_esc></#function>

<#macro line block><#list block.runs() as run><#if run.of()??>[${roles(run.of())}]##<@spans run/>##<#else><@spans run/></#if><#list run.pins() as it> <@pin it/></#list></#list></#macro>

<#macro spans run><#list run.spans() as span><#if span.code()>{empty}``${span.text()}``<#else>${span.text()}</#if></#list></#macro>

<#macro pin it>[.pin.mark.${it.mark().kind()}]##<<${it.anchor()},${it.mark().text()}>>##</#macro>
