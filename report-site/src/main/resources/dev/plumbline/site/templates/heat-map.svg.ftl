<#assign left = 124 top = 22 pitch = 19 cellHeight = 17 gutter = 8 targets = site.targets()>
<#assign room = 1194 - left - gutter * [page.chapters()?size - 1, 30]?min>
<#assign step = [room / [page.columns(), 1]?max, 72]?min gap = (page.chapters()?size > 31)?then(0, gutter)>
<#assign height = top + pitch * (targets?size + 1) + 27 roomy = (step >= 36)>
<#function n number><#return number?string("0.##")></#function>
<#macro cell score row tint>
<#local ratio = score.ratio() y = top + pitch * row + (row > 0)?then(6, 0) width = n((step > 3)?then(step - 1, step))>
<#if (ratio.total() > 0) || score.worst().label() != "untestable"><rect class="${tint}" x="${n(x)}" y="${y}" width="${width}" height="${cellHeight}"/></#if><#t>
<#if (ratio.count() < ratio.total()) || !["passed", "untestable"]?seq_contains(score.worst().label())><rect class="${score.shade()}" x="${n(x)}" y="${y}" width="${width}" height="${n((ratio.count() == ratio.total())?then(2, [4, cellHeight * (100 - score.width()) / 100]?max))}"/></#if><#t>
</#macro>
<svg xmlns="http://www.w3.org/2000/svg" class="map" viewBox="0 0 1200 ${height}" role="group" aria-label="Heat map of sections by targets. The table by section has the same figures.">
<style>
.map text { font: 12px var(--sans, sans-serif); fill: var(--muted, #566072) }
.map .cover { fill: var(--cover-map, #b1c9f5) }
.map .good { fill: var(--good-map, #a5dcb9) }
.map .warn, .map .near { fill: var(--warn-map, #cc6a00) }
.map .bad { fill: var(--bad-map, #b3141c) }
.map .idle { fill: var(--idle-map, #727d90) }
.map a:hover { opacity: .6 }
</style>
<g aria-hidden="true">
<text x="0" y="${top + 13}">Coverage</text>
<#list targets as target>
<text x="0" y="${top + 19 + pitch * target?counter}">${target.name()?truncate_c(18, "…")}</text>
</#list>
<#assign x = left>
<#list page.chapters() as chapter>
<#assign letters = ((step * chapter.sections()?size + gap) / 7)?floor>
<#if !roomy && (letters >= chapter.node().number()?length)>
<text x="${n(x)}" y="13">${(letters < 8)?then(chapter.node().number(), chapter.node().heading()?truncate_c(letters, "…"))}</text>
</#if>
<#list chapter.sections() as section>
<a href="${section.node().page()}.html" tabindex="-1"><title>${section.node().heading()}&#10;covered: ${section.coverage().ratio().count()}/${section.coverage().ratio().total()}<#list section.conformance() as score>&#10;${targets[score?index].name()}: ${score.ratio().count()}/${score.ratio().total()}</#list></title><#rt>
<#if roomy><text x="${n(x)}" y="13">${section.node().number()}</text></#if><#t>
<@cell section.coverage() 0 "cover"/><#list section.conformance() as score><@cell score score?counter "good"/></#list></a>
<#assign x += step>
</#list>
<#assign x += gap>
</#list>
<#assign x = left>
<#list {"good": "passed", "warn": "known gap", "bad": "failed", "idle": "blocked, unsupported, uncovered or not run"} as shade, meaning>
<rect class="${shade}" x="${x}" y="${height - 13}" width="11" height="11"/><text x="${x + 16}" y="${height - 3}">${meaning}</text>
<#assign x += 32 + 7 * meaning?length>
</#list>
</g>
</svg>
