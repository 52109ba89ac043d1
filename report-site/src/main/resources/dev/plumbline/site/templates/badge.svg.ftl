<#function room text><#return text?has_content?then((text?length * 6.3)?ceiling + 12, 0)></#function>
<#assign left = room(page.label()) middle = room(page.gate()) right = room(page.value()) width = left + middle + right>
<#assign green = "#1f7a45" red = "#b3141c" grey = "#667085">
<#assign colours = {"good": green, "bad": red, "idle": grey, "holds": green, "in-part": "#48805e", "gap": "#9a5b00", "failed": red, "not-judged": grey, "uncovered": "#3566c4"}>
<#assign words = [page.gate(), page.value()]?filter(it -> it?has_content)?join(", ")>
<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="${page.label()}: ${words}">
<title>${page.label()}: ${words}</title>
<clipPath id="corners"><rect width="${width}" height="20" rx="3"/></clipPath>
<g clip-path="url(#corners)">
<rect width="${width}" height="20" fill="#3b4456"/>
<rect x="${left}" width="${page.segments()?has_content?then(middle - 1, middle + right)}" height="20" fill="${colours[page.shade()]?no_esc}"/>
<#assign x = left + middle total = 0>
<#list page.segments() as part><#assign total += part.width()></#list>
<#list page.segments() as part>
<rect x="${x?round}" width="${(width - x)?ceiling}" height="20" fill="${colours[part.kind()]?no_esc}"/>
<#assign x += right * part.width() / total>
</#list>
</g>
<g fill="#fff" font-family="Verdana, DejaVu Sans, sans-serif" font-size="11">
<text x="6" y="14" textLength="${left - 12}">${page.label()}</text>
<#if page.gate()?has_content>
<text x="${left + 6}" y="14" textLength="${middle - 12}">${page.gate()}</text>
</#if>
<text x="${left + middle + 6}" y="14" textLength="${right - 12}">${page.value()}</text>
</g>
</svg>
