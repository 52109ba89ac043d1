<#list ["theme", "layout", "content", "released", "marks", "answer", "text"] as part>
<#include part + ".css" parse=false>
</#list>
/* AsciiDoc can give a span a class but no style, so each length of bar has one. */
<#list 0..100 as percent>
.p${percent} { --length: ${percent}%; }
</#list>
