<#import "parts.adoc.ftl" as p>
<#assign longestList = 20>
## ${site.title()}: what changed

<#list site.partial() as target>
> **Not a full run.** ${target.name()}: ${p.whyPartial(target.results().run())}

</#list>
<#list page.targets()?filter(it -> it.before().partial()) as target>
> The baseline is not a full run for ${target.before().name()}.

</#list>
<#if page.targets()?has_content>
| Target | Coverage | Requirements that hold, of those judged both times |<#list page.targets()[0].byKind() as group> ${group.title()} |</#list>
| --- | --- | --- |<#list page.targets()[0].byKind() as group> ---: |</#list>
<#list page.targets() as target>
<#assign before = target.before().figures() now = target.now().figures()>
| ${target.now().name()} | ${before.coverage().percent()} → ${now.coverage().percent()} | ${target.holding()?map(it -> it.text())?join("")} |<#list target.byKind() as group> ${group.changes()?size} |</#list>
</#list>

</#if>
<#list page.newTargets()>
Not in the baseline: <#items as name>${name}<#sep>, </#items>.

</#list>
<#list page.goneTargets()>
Only in the baseline: <#items as name>${name}<#sep>, </#items>.

</#list>
<#list page.targets() as target>
<#list target.byKind()?filter(it -> it.changes()?has_content) as group>
### ${group.title()} on ${target.now().name()}

<#list group.changes()[0..*longestList] as change>
- §${change.test().section()} ${p.shortened(change.name(), 200)}: ${change.outcomes()?map(it -> it.text())?join(" → ")}
</#list>
<#if (group.changes()?size > longestList)>
- and ${group.changes()?size - longestList} more
</#if>

</#list>
</#list>
