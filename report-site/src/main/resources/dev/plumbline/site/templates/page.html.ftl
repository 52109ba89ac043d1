<#macro link name label class=""><a href="${name}.html"<#if class?has_content> class="${class}"</#if><#if name == page.name()> aria-current="page"</#if>>${label}</a></#macro>
<#macro choice name label options>
<label>${label} <select name="${name}"><option value="">all</option><#if options?is_sequence><#list options as option><option value="${option}">${option}</option></#list><#else><#list options as value, words><option value="${value}">${words}</option></#list></#if></select></label>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title()}<#if site??> · ${site.spec().title()}</#if></title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="site.css">
<script src="site.js" defer></script>
</head>
<body class="${page.kind()}" data-page="${page.name()}">
<header>
<#if site??>
<a class="brand" href="index.html">${site.spec().title()} <span>${(hasSiblings && site.edition()?has_content)?then(site.edition(), "conformance")}</span></a>
<nav aria-label="Site">
<#if hasSiblings><a href="../index.html">All</a> </#if><@link "index" "Overview"/> <@link "missing" "Missing"/> <#if hasChanges><@link "changes" "Changes"/> </#if><@link "search" "Search"/> <#if page.tree()?has_content><a class="narrow" href="#tree">Sections</a></#if>
</nav>
<#if page.kind() != "search">
<form role="search" action="search.html"><input type="search" name="q" aria-label="Search the site" placeholder="Search the spec and the tests"></form>
</#if>
<#else>
<a class="brand" href="index.html">Conformance</a>
</#if>
</header>
<div class="columns">
<main>
${body}
<#if page.kind() == "search" || page.kind() == "section">
<form id="filters" aria-label="Filters" hidden>
<label>Words <input type="search" name="q"></label>
<#if page.kind() == "search">
<@choice "kind" "Kind", ["section", "requirement", "cause", "test"]/>
<#else>
<input type="hidden" name="kind">
</#if>
<@choice "outcome" "Outcome", site.index().outcomes()/>
<@choice "level" "Level", ["must", "should", "may"]/>
<#if (site.targets()?size > 1)>
<@choice "target" "Target" site.targets()?map(it -> it.name())/>
<#else>
<input type="hidden" name="target">
</#if>
<output></output>
</form>
</#if>
<#if page.kind() == "search">
<noscript><p>Search needs JavaScript. Without it, start from the <a href="index.html#sections">list of sections</a>.</p></noscript>
<ul id="hits"></ul>
<button id="more" type="button" hidden>Show more</button>
</#if>
</main>
<#list page.tree()>
<nav id="tree" aria-label="Sections and targets">
<h2>Sections</h2>
<#items as node>
<@link node.page() node.heading() "depth" + [node.depth(), 5]?min/><#lt>

</#items>
<a href="index.html#sections">All sections…</a>
<h2>Targets</h2>
<#list site.targets() as target><@link target.page() target.name()/> </#list>
</nav>
</#list>
</div>
<footer>Made with Plumbline · <a href="${page.name()}.adoc">AsciiDoc source of this page</a></footer>
</body>
</html>
