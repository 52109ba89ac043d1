<#list ["search.js", "filters.js", "site.js"] as part>
<#include part parse=false>
</#list>
