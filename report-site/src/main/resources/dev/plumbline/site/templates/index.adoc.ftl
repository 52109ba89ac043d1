<#import "parts.adoc.ftl" as p>
<#import "standings.adoc.ftl" as s>
<#assign spec = site.spec() figures = site.figures()>
<@p.header spec.title()>
[.meta]
<#if spec.edition()??>Edition ${spec.edition()} · </#if>${p.count(site.targets()?size, "target")} · xref:missing.adoc[What is missing]<#if hasChanges> · xref:changes.adoc[What changed]</#if><#if spec.url()??> · ${link(spec.url(), "Read the spec")}</#if>
</@p.header>
[#coverage.figures]
== Coverage [.hint]#(tested)#

[.cards]
* xref:missing.adoc[The test suite] +
[.small]#sections and musts# +
<@p.bar site.coverage() ".cover"/> +
[.small]#<@p.fraction figures.coverage()/> covered#<#if (figures.should().covered().total() > 0)> +
[.small]#should: <@p.fraction figures.should().covered()/>#</#if><#if (figures.must().untestable() > 0)> +
[.small]#untestable musts: ${figures.must().untestable()}#</#if>

[#conformance.figures]
== Conformance [.hint]#(how each target stands)#

[.cards.targets]
<#list site.targets() as target>
<#assign should = target.figures().should().passed() verdict = target.results().verdict().name()>
* xref:${target.page()}.adoc[${target.name()}] [.small]#${target.results().target().version()?has_content?then(target.results().target().version(), "version unknown")}# +
<@s.summary target/><#if (should.total() > 0)> [.small]#· should: <@p.fraction should/>#</#if> +
<#if verdict == "NO_ANSWER">
[.mark.error]#‼ run had errors#
<#elseif verdict == "FAILED">
[.mark.failed]#✗ run failed#
<#elseif target.partial()>
[.mark.not-run]#… partial run#
<#else>
[.small]#No new failures#
</#if>
</#list>

[#heat-map.heat-map]
== Heat map [.hint]#(a column for each section, filled by how much does not pass)#

image::heat-map.svg[Heat map of sections by targets]

[#chapters]
== By chapter

<@p.matrix role="chapters" first="Chapter">
<#list site.tree().chapters() as node>
<#assign row = site.row(node)>
<#if (row.coverage().ratio().total() > 0) || row.conformance()?filter(it -> it.ratio().total() != 0)?has_content>
|<@p.section node/> |<@p.bar row.coverage() ".cover"/><#list row.conformance() as score> |<@p.bar score/></#list>
</#if>
</#list>
</@p.matrix>
[#sections]
== By section

<@p.legend/>
<@p.sectionTable site.tree().sections() true/>
[#figures]
== What the figures count

*Coverage* counts the sections and the testable “must” requirements that have a test.

An *item* is a testable “must”, or a section that is judged by tests which cite no requirement.
It has *passed* if all its tests ran and passed, and *failed* if one of them fails it, as a known gap or not.
It has *passed in part* if some passed and the others gave no verdict, and is *not judged* if none gave one.
A *blocked* test fails on something that it only uses in passing, so it gives no verdict.
*Conformance* is the share of all items that have passed.

image:badge-coverage.svg[Coverage badge]
