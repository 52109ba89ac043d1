<#import "parts.adoc.ftl" as p>
<#import "marks.adoc.ftl" as m>
<#import "test.adoc.ftl" as t>
<#import "text.adoc.ftl" as x>
<#assign node = page.node() requirements = page.requirements() methods = page.methods() whole = page.whole()!"">
<@p.header node.heading()>
[.meta]
<@p.overview/><#list page.above() as above> › <@p.section above/></#list><#if page.url()?has_content> · ${link(page.url(), "Read this section in the spec")}</#if>
</@p.header>
<#if !page.normative()>
[.notice]
This section is not normative, so it needs no test.

<#elseif page.planned()?has_content>
[.notice]
[.mark.uncovered]#○ no test# Tests are planned: ${page.planned()}

<#elseif page.uncovered()>
[.notice]
[.mark.uncovered]#○ no test# No test is declared in this section.

</#if>
<#if page.note()?has_content>
[.notice]
*A note on the tests:* ${page.note()}

</#if>
<#if page.hasDrifted()>
[.notice]
This text is not the one that the tests were written for: some requirements below are not in it.

</#if>
<#if page.text()?has_content>
<@m.explained after=true>
[#text.spec-text]
--
<@x.blocks page.text()/>
--

</@m.explained>
</#if>
<#if page.below()?has_content || (site.targets()?size > 1 && node.depth() > 0 && !site.row(node).isEmpty())>
<@m.explained after=true><@m.sectionTable [node] + page.below() "sections"/></@m.explained>
</#if>
<#if requirements?has_content || whole?has_content>
[#requirements]
== Requirements

<@m.explained after=true>
<#list requirements as demand>
<@entry demand/>
</#list>
<#if whole?has_content>
[#${whole.ref().anchor()}.requirement]
<@p.level "section"/> The section as a whole, which is judged by the tests that name no requirement. +
<@p.marks whole.marks()/><#if whole.count()??> <@m.count whole.count()/></#if>{empty}

</#if>
</@m.explained>
</#if>
<#if methods?has_content>
[#tests]
== Tests

<@m.explained after=true>
<#list methods as method>
<@t.detail method/>
</#list>
</@m.explained>
</#if>
<#if page.previous()?? || page.next()??>
[.onward]
<#if page.previous()??>xref:${page.previous().page()}.adoc["← ${page.previous().heading()}",role=previous] </#if><#if page.next()??>xref:${page.next().page()}.adoc["${page.next().heading()} →",role=next]</#if>
</#if>
<#macro entry demand>
<#local requirement = demand.requirement()>
[#${demand.ref().anchor()}.requirement]
<@p.level requirement.level().label()/> ${demand.ref().text()} +
<@p.marks demand.marks()/> [.small]##<#if demand.count()??><@m.count demand.count()/> · </#if><#if demand.url()?has_content>${link(demand.url(), "Spec")} · </#if><<${demand.ref().anchor()},${demand.citation()}>><#if demand.place()?has_content> · ${demand.place()}</#if><#if demand.since()?has_content> · ${demand.since()}</#if>##<#if requirement.sameAs()??> +
[.small]#The spec states this rule twice. It counts once, as ${requirement.sameAs()}.#</#if><#if requirement.untestable()??> +
[.small]#Why it cannot be tested: ${requirement.untestable()}#</#if><#if requirement.note()??> +
[.small]#Note: ${requirement.note()}#</#if>

<#if demand.quote()?has_content>
[.words]
--
<@x.blocks demand.quote()/>
--

</#if>
</#macro>
