<#import "parts.adoc.ftl" as p>
<#import "standings.adoc.ftl" as s>
<@p.header "Specifications"/>
<#list reports as report>
== xref:${report.slug()}/index.adoc[${report.spec().title()}<#if report.spec().edition()??> ${report.spec().edition()}</#if>]

[.cards.targets]
* *Coverage* +
<@p.bar report.coverage() ".cover"/> +
[.small]#<@p.fraction report.figures().coverage()/> covered#
<#list report.targets() as target>
* xref:${report.slug()}/${target.page()}.adoc[${target.name()}] +
<@s.summary target/><#if target.partial()> +
[.mark.not-run]#… not a full run#</#if><#if target.results().verdict().name() != "AS_EXPECTED"> +
[.mark.failed]#✗ run failed#</#if>
</#list>

</#list>
