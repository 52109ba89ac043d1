<#import "parts.adoc.ftl" as p>
<#import "test.adoc.ftl" as t>
<#assign node = page.node() requirements = page.requirements() methods = page.methods()>
<@p.header node.heading()>
[.meta]
<@p.overview/><#list page.above() as above> › <@p.section above/></#list><#if page.url()?has_content> · ${link(page.url(), "Read this section in the spec")}</#if>
</@p.header>
<#if !page.normative()>
[.notice]
This section is not normative, so it needs no test.

<#elseif page.planned()?has_content>
[.notice]
*Planned:* ${page.planned()}

<#elseif page.uncovered()>
[.notice]
[.mark.uncovered]#○ uncovered# No test is declared in this section.

</#if>
<#if page.note()?has_content>
[.notice]
*Note:* ${page.note()}

</#if>
<#if (node.depth() > 0) && (page.normative() || page.below()?has_content)>
<@p.sectionTable [node] + page.below() false/>
</#if>
<#list requirements>
[#requirements]
== Requirements [.hint]#(${requirements?size})#

<#items as demand>
<#assign requirement = demand.requirement()>
[#${demand.ref().anchor()}.requirement]
<@p.level requirement.level().label()/> ${demand.ref().text()} +
<@p.marks demand.marks()/> <@testsOf demand/><#if demand.url()?has_content>${link(demand.url(), "Spec")} · </#if><<${demand.ref().anchor()},${requirement.id()}>><#if requirement.sameAs()??> +
[.small]#The spec states this rule twice. It counts once, as ${requirement.sameAs()}.#</#if><#if requirement.untestable()??> +
[.small]#Why it cannot be tested: ${requirement.untestable()}#</#if><#if requirement.note()??> +
[.small]#Note: ${requirement.note()}#</#if>

<@p.block "The spec says" demand.words() "words"/>
</#items>
</#list>
<#list methods>
[#tests]
== Tests

<#items as method>
<@t.detail method/>
</#items>
</#list>
<#macro testsOf demand><#if demand.tests()?has_content><#local here = !demand.tests()?filter(it -> it.node().page() != node.page())?has_content><@p.filtered here?then(node.page(), "search") {"q": node.number() + "/" + demand.requirement().id() + ";"} p.count(demand.tests()?size, "test") here?then("#tests", "")/> · </#if></#macro>
