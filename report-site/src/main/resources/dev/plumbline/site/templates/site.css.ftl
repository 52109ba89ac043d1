<#include "theme.css" parse=false>
<#include "layout.css" parse=false>
<#include "content.css" parse=false>
/* AsciiDoc can give a span a class but no style, so each length of bar has one. */
<#list 0..100 as percent>
.p${percent} { --length: ${percent}%; }
</#list>
