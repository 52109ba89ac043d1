<#assign left = (page.label()?length * 6.4)?ceiling + 12 right = (page.value()?length * 6.8)?ceiling + 12>
<#assign colours = {"good": "#1f7a45", "warn": "#9a5b00", "bad": "#b3141c", "idle": "#667085"}>
<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${page.label()}: ${page.value()}">
<title>${page.label()}: ${page.value()}</title>
<clipPath id="corners"><rect width="${left + right}" height="20" rx="3"/></clipPath>
<g clip-path="url(#corners)">
<rect width="${left}" height="20" fill="#3b4456"/>
<rect x="${left}" width="${right}" height="20" fill="${colours[page.shade()]?no_esc}"/>
</g>
<g fill="#fff" font-family="Verdana, DejaVu Sans, sans-serif" font-size="11">
<text x="6" y="14" textLength="${left - 12}">${page.label()}</text>
<text x="${left + 6}" y="14" textLength="${right - 12}">${page.value()}</text>
</g>
</svg>
