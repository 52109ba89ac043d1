<#import "parts.adoc.ftl" as p>
<#macro detail test>
<#local result = test.result() anchor = test.ref().anchor()>
.${test.ref().text()} <@p.marks test.marks()/>
[#${anchor}.test%collapsible<#if test.urgent()>%open</#if>]
====
<@p.level result.level().label()/> <#list test.requirements() as cited><@p.ref cited/> · </#list><#if result.source()??><@source result.source()/> · </#if><<${anchor},Permalink>>

<#list test.steps()[0..*6] as step>
<@p.block "Input", step.input(), (step.expected()?has_content && !isShownBelow(test))?then("", "wide")/>
<#if !isShownBelow(test)>
<@p.block "Expected" step.expected() step.input()?has_content?then("", "wide")/>
</#if>
</#list>
<#if (test.steps()?size > 6)>
The results file has ${p.count(test.steps()?size - 6, "more input")}.

</#if>
<#list test.findings() as finding>
<#local evidence = finding.evidence()>
[.finding]
<@p.marks [finding.mark()]/> ${finding.reason()}

<@p.block "Input that went wrong" evidence.input() "wide"/>
<#if evidence.expected()?has_content || evidence.actual()?has_content>
<@p.block "Expected" evidence.expected()?has_content?then(evidence.expected(), "(nothing)") "expected"/>
<@p.block "Actual" evidence.actual()?has_content?then(evidence.actual(), "(nothing)") "actual"/>
</#if>
<@p.block "Message" finding.message() "wide"/>
</#list>
<@p.block "Run only this test" test.rerun() "wide"/>
====

</#macro>

<#function isShownBelow test>
  <#return test.steps()?size == 1 && test.findings()?filter(it -> it.evidence().expected()?has_content)?has_content>
</#function>

<#macro source at><#local label = at.file()?keep_after_last("/")?has_content?then(at.file()?keep_after_last("/"), at.file()) + (at.line() > 0)?then(":" + at.line(), "")>${link(sourceUrl?has_content?then(sourceUrl?ensure_ends_with("/") + at.file()?url_path("UTF-8") + (at.line() > 0)?then("#L" + at.line(), ""), ""), label)}</#macro>
