<#import "parts.adoc.ftl" as p>
<@p.header "Search">
[.meta]
<@p.overview/> · Finds sections, requirements, causes of failure and tests. The address of this page keeps the filters.
</@p.header>
