<#import "parts.adoc.ftl" as p>
<@p.header "Specifications"/>
<#list reports as report>
[#spec-${report.slug()}.figures]
== xref:${report.slug()}/index.adoc[${(report.spec().title() + " " + report.spec().edition()!"")?trim}]

[.cards]
* *Coverage* +
<@p.bar report.coverage() ".cover"/>
<#list report.targets() as target>
* xref:${report.slug()}/${target.page()}.adoc[${target.name()}] +
<@p.bar target.conformance()/><#if target.partial()> +
[.mark.not-run]#… not a full run#</#if><#if target.results().verdict().name() != "AS_EXPECTED"> +
[.mark.failed]#✗ run failed#</#if>
</#list>

</#list>
