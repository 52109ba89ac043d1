<#import "parts.adoc.ftl" as p>
<#import "marks.adoc.ftl" as m>
<#import "answer.adoc.ftl" as a>
<#assign spec = site.spec() targets = site.targets() sections = site.tree().sections() chapters = site.tree().chapters()>
<@p.header spec.title()>
[.meta]
How <#if targets?size == 1><@a.name targets[0]/> does<#else>each target, or implementation, does</#if> on the tests of <#if spec.url()??>${link(spec.url(), "this specification")}<#else>this specification</#if><#if spec.edition()??>, in its edition ${site.edition()}</#if>.<#if hasChanges> See xref:changes.adoc[what changed].</#if>
</@p.header>
<@a.gate site.gate()/>
[[coverage]][[conformance]]{empty}

<#if targets?size == 1>
<@a.tiles targets[0] 2/>
<@a.coverage site/>
<#if site.pageOf(targets[0]).failures()?has_content>
[#failures]
== What fails

<@m.explained after=true><@a.failures site targets[0]/></@m.explained>
</#if>
<#else>
<@a.coverage site/>
<@m.explained after=true><@a.targets site/></@m.explained>
</#if>
<#if site.heatMap().isWorthShowing()>
[#heat-map.heat-map]
== Heat map [.hint]#(a column for each section)#

image::heat-map.svg[Heat map of sections by targets]

<#if (chapters?size > 1) && (sections?size > chapters?size)>
[#chapters]
== By chapter

<@m.explained after=true><@m.sectionTable chapters "chapters" "Chapter" true/></@m.explained>
</#if>
</#if>
<#if sections?has_content>
[#sections]
== By section<#if (sections?size > chapters?size)> [.hint]#(the requirements in each and in those below it)#</#if>

<@m.explained after=(sections?size < 20)><@m.sectionTable sections "sections"/></@m.explained>
</#if>
[#figures]
== What the numbers count

A *requirement* is something that the spec demands or allows with “must”, “should” or “may”, and that a test can check.
A section counts as one too, if it is tested as a whole.
A requirement is *judged* if one of its tests gave a verdict, and then it either *holds* or *fails*.
Every number is a link to the things that it counts.

image:badge-coverage.svg[Coverage badge]
