<#-- Conversion time follows the number of blocks, so a case that went well takes just one. -->
<#import "parts.adoc.ftl" as p>
<#assign mostSteps = 6>

<#macro detail method>
<#local first = method.first() cases = method.cases() ending = method.ending() marks = method.marks()>
<#local single = cases?size == 1 && !cases[0].label()?has_content>
.${method.title()} <#if !single>[.hint]#(${p.count(cases?filter(it -> it.label()?has_content)?size, "case")})# </#if><#if first.marks().emptyBody()>[.hint]#(its body is empty, so it proves nothing)# </#if><@p.marks marks/>
[#${method.anchor()}.test%collapsible<#if method.urgent()>%open</#if>]
====
<@p.level first.marks().advice()?then("advice", first.level().label())/> <#list method.requirements() as cited><@p.ref cited/> · </#list><#if first.source()?? && first.source().file()?has_content><@source first.source()/> · </#if><<${method.anchor()},Permalink>><#if single><@origin cases[0]/>{empty}</#if><#if method.since()?has_content> · [.small]#${method.since()}#</#if>

<#list method.skips() as skip>
[.skip${on(skip.on())?no_esc}]
<@p.marks [skip.mark()]/> ${skip.reason()}

</#list>
<@p.block "Every input below ends with" ending?remove_beginning("\n\n") "ending"/>
<#list cases as case>
<#if !case.label()?has_content>
<@p.block "Input" steps(case, ending)/>
<@findings case/>
<#elseif case.findings()?has_content>
.${case.label()}<@origin case/><#if case.since() != method.since()> [.hint]#${case.since()}#</#if> <@p.marks case.marks()/>
[#${case.anchor()}.case]
--
<#if case.steps()?has_content>
${listing(p.shortened(steps(case, ending), 4000))}

</#if>
<@findings case/>
--

<#elseif !case.steps()?has_content>
[#${case.anchor()}.bare]
${case.label()}<@origin case/><#if !method.isTypical(case)> <@p.marks case.marks()/></#if>

<#else>
.${case.label()}<@origin case/><#if !method.isTypical(case)> <@p.marks case.marks()/></#if>
[[${case.anchor()}]]
${listing(p.shortened(steps(case, ending), 4000))}

</#if>
</#list>
<#if !single || !cases[0].findings()?has_content>
<@p.block single?then("Run only this test", "Run only these cases") method.rerun() "rerun"/>
</#if>
====

</#macro>

<#function steps case ending>
  <#local all = case.steps() text = "">
  <#list all[0..*mostSteps] as step>
    <#local text += step.input()?remove_ending(ending)>
    <#if step.expected()?has_content>
      <#local text += (step.input()?has_content)?then("\n", "") + "→ expected" + ofInput(case, step?counter) + ": " + step.expected()>
    </#if>
    <#local text += "\n\n">
  </#list>
  <#return text + (all?size > mostSteps)?then("… and " + (all?size - mostSteps) + " more in the results file", "")>
</#function>

<#function ofInput case number>
  <#return (case.steps()?size > 1 && number > 0)?then(" for input " + number, "")>
</#function>

<#macro findings case>
<#list case.findings() as finding>
<#local evidence = finding.evidence() shown = finding.step() gt 0 && finding.step() lte mostSteps>
[.finding${on(finding.on())?no_esc}]
<@p.marks [finding.mark()]/> ${finding.reason()}

<#if !shown>
<@p.block "Input that went wrong", evidence.input(), "input" + on(finding.on())/>
</#if>
<#if evidence.expected()?has_content || evidence.actual()?has_content>
<@p.block "Expected" + ofInput(case, finding.step()), evidence.expected()?has_content?then(evidence.expected(), "(nothing)"), "expected" + on(finding.on())/>
<@p.block "Actual", evidence.actual()?has_content?then(evidence.actual(), "(nothing)"), "actual" + on(finding.on())/>
</#if>
<@p.block "Message", finding.message(), "message" + on(finding.on())/>
</#list>
<@p.block "Run only this test", case.rerun(), "rerun" + on(case.rerunOn())/>
</#macro>

<#-- Roles by which the script shows only what concerns the chosen target. -->
<#function on targets>
  <#return (site.targets()?size == 1)?then("", targets?map(it -> ".on-" + it)?join(""))>
</#function>

<#macro origin case><#if case.link()?has_content> · ${link(case.link(), case.link()?matches("(?i)https?://.*")?then("Where it comes from", case.link()))}</#if></#macro>

<#-- A feature file is not below the root of the tests' sources. -->
<#macro source at>
<#local line = at.line()>
<#local url = sourceUrl?ensure_ends_with("/") + at.file()?url_path("UTF-8") + (line > 0)?then("#L" + line, "")>
${link((sourceUrl?has_content && !at.file()?ends_with(".feature"))?then(url, ""), ("/" + at.file())?keep_after_last("/") + (line > 0)?then(":" + line, ""))}<#t>
</#macro>
