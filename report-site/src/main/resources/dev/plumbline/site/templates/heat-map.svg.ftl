<#assign left = 124 top = 20 gutter = 8 targets = site.targets()>
<#assign pitch = (targets?size > 6)?then(16, (targets?size > 2)?then(19, 30)) cellHeight = pitch - 2 thinnest = 3>
<#assign room = 1194 - left - gutter * [page.chapters()?size - 1, 30]?min>
<#assign step = [room / [page.columns(), 1]?max, 72]?min gap = (page.chapters()?size > 31)?then(0, gutter)>
<#assign height = top + pitch * targets?size + 21 roomy = (step >= 36) used = {}>
<#function n number><#return number?string("0.##")></#function>
<#-- The best part is at the bottom. Each worse one covers it from the top, and is never too thin to see. -->
<#macro draw cell row>
<#local parts = cell.segments() rest = cell.tally().total() width = n((step > 3)?then(step - 1, step))>
<#list parts?filter(it -> !["gap", "failed"]?seq_contains(it.kind())) + parts?filter(it -> ["gap", "failed"]?seq_contains(it.kind())) as part>
<rect class="${part.kind()}" x="${n(x)}" y="${top + pitch * row}" width="${width}" height="${n([cellHeight * rest / cell.tally().total(), thinnest * (parts?size - part?index)]?max?floor)}"/><#t>
<#local rest -= part.count()>
<#assign used += {part.kind(): part.label()}>
</#list>
</#macro>
<svg xmlns="http://www.w3.org/2000/svg" class="map" viewBox="0 0 1200 ${height}" role="group" aria-label="Heat map of sections by targets. The table by section has the same figures.">
<style>
.map text { font: 12px var(--sans, sans-serif); fill: var(--muted, #566072) }
.map .holds { fill: var(--good-map, #a5dcb9) }
.map .in-part { fill: url(#in-part) }
.map .stripe { fill: var(--good-tint, #dcf3e4) }
.map .not-judged { fill: color-mix(in srgb, var(--idle-map, #727d90) 55%, var(--card, #fff)) }
.map .uncovered { fill: var(--cover-bar, #3c73dd) }
.map .gap { fill: var(--warn-map, #cc6a00) }
.map .failed { fill: var(--bad-map, #b3141c) }
.map a:hover { opacity: .6 }
</style>
<pattern id="in-part" width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect class="holds" width="4" height="4"/><rect class="stripe" width="2" height="4"/></pattern>
<g aria-hidden="true">
<#list targets as target>
<text x="0" y="${top + pitch * target?index + (cellHeight / 2)?floor + 4}">${target.name()?truncate_c(18, "…")}</text>
</#list>
<#assign x = left>
<#list page.chapters() as chapter>
<#assign letters = ((step * chapter.sections()?size + gap) / 7)?floor>
<#if !roomy && (letters >= chapter.node().number()?length)>
<text x="${n(x)}" y="13">${(letters < 8)?then(chapter.node().number(), chapter.node().heading()?truncate_c(letters, "…"))}</text>
</#if>
<#list chapter.sections() as section>
<a href="${section.node().page()}.html" tabindex="-1"><title>${section.node().heading()}<#list section.cells() as cell>&#10;${cell.target().name()}: ${cell.segments()?map(it -> it.label() + " (" + it.count() + ")")?join(", ")}</#list></title><#rt>
<#if roomy><text x="${n(x)}" y="13">${section.node().number()}</text></#if><#t>
<#list section.cells() as cell><@draw cell cell?index/></#list></a>
<#assign x += step>
</#list>
<#assign x += gap>
</#list>
<#assign x = left>
<#list ["holds", "in-part", "gap", "failed", "not-judged", "uncovered"]?filter(it -> used[it]??) as kind>
<rect class="${kind}" x="${x}" y="${height - 13}" width="11" height="11"/><text x="${x + 16}" y="${height - 3}">${used[kind]}</text>
<#assign x += 32 + 7 * used[kind]?length>
</#list>
</g>
</svg>
