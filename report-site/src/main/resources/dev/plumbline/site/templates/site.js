// Search, filters and small comforts. Every page reads in full without this script.
'use strict';

(() => {
  const FIELDS = ['q', 'kind', 'outcome', 'level', 'target'];
  const PAGE_SIZE = 100;
  const form = document.getElementById('filters');
  const onSearchPage = document.body.classList.contains('search');
  let loadingIndex;

  // Text only ever enters the page as a text node.
  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
  }

  // A script, because fetch() is not allowed on file:// pages.
  function index() {
    loadingIndex ??= new Promise((resolve, reject) => {
      const script = document.createElement('script');
      script.src = 'search-index.js';
      script.onload = () => resolve(unpack(window.plumblineIndex));
      script.onerror = reject;
      document.head.append(script);
    });
    return loadingIndex;
  }

  function unpack({ targets, marks, entries }) {
    return entries.map(([kind, page, anchor, title, section, level, words, ranks]) => ({
      kind,
      page,
      anchor,
      title,
      section,
      level,
      text: `${title} ${section} ${words}`.toLowerCase(),
      standings: targets.map((target, i) => {
        const [status, label] = marks[ranks[i]];
        return { target, status, label, rank: ranks[i] };
      }),
    }));
  }

  function standingsOf(entry, filter) {
    return entry.standings.filter(({ target }) => !filter.target || filter.target === target);
  }

  function matches(entry, filter) {
    const wanted = ({ status }) =>
      filter.outcome === 'not-passed'
        ? !['passed', 'untestable'].includes(status)
        : status === filter.outcome;
    return (
      filter.q
        .toLowerCase()
        .split(/\s+/)
        .every((word) => entry.text.includes(word)) &&
      (!filter.kind || entry.kind === filter.kind) &&
      (!filter.level || entry.level === filter.level) &&
      (!filter.outcome || standingsOf(entry, filter).some(wanted))
    );
  }

  // As on the section pages: targets that fall short are named, and those that pass are counted.
  function marks(standings) {
    const worstFirst = [...standings].sort((a, b) => b.rank - a.rank);
    const statuses = [...new Set(worstFirst.map(({ status }) => status))];
    return statuses.map((status) => {
      const some = standings.filter((each) => each.status === status);
      let text = some[0].label;
      if (status === 'passed' && standings.length > 1)
        text += ` on ${statuses.length === 1 ? 'all ' : ''}${some.length}`;
      else if (statuses.length > 1) text += `: ${some.map(({ target }) => target).join(', ')}`;
      return element('span', `mark ${status}`, text);
    });
  }

  function hit(entry, filter) {
    const link = element('a', '', entry.title);
    link.href = `${entry.page}.html${entry.anchor && '#'}${entry.anchor}`;
    const where = [entry.kind, entry.level, entry.kind !== 'section' && entry.section];
    return element(
      'li',
      '',
      element('div', '', link, element('small', '', where.filter(Boolean).join(' · '))),
      element('div', 'marks', ...marks(standingsOf(entry, filter))),
    );
  }

  function listHits(filter, entries) {
    const found = entries.filter((entry) => matches(entry, filter));
    const list = document.getElementById('hits');
    const more = document.getElementById('more');
    more.onclick = () => {
      const next = found.slice(list.children.length, list.children.length + PAGE_SIZE);
      list.append(...next.map((entry) => hit(entry, filter)));
      more.hidden = list.children.length >= found.length;
    };
    list.replaceChildren();
    more.onclick();
    return `${found.length} found`;
  }

  function hideOtherTests(filter, entries) {
    const page = document.body.dataset.page;
    const tests = entries.filter((entry) => entry.page === page && entry.kind === 'test');
    const shown = tests.filter((entry) => matches(entry, filter));
    const boxes = (some) => some.map((entry) => document.getElementById(entry.anchor));
    const withMethods = (some) => boxes(some).flatMap((box) => [box, box.closest('details')]);
    withMethods(tests).forEach((box) => (box.hidden = true));
    withMethods(shown).forEach((box) => (box.hidden = false));
    return `${shown.length} of ${tests.length} shown`;
  }

  async function applyFilter() {
    const entries = await index();
    const filter = Object.fromEntries(
      FIELDS.map((name) => [name, form.elements[name].value.trim()]),
    );
    form.querySelector('output').textContent = (onSearchPage ? listHits : hideOtherTests)(
      filter,
      entries,
    );
  }

  function keepFilterInUrl() {
    const url = new URL(location.href);
    url.search = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
    history.replaceState(null, '', url);
  }

  function startFilters() {
    const query = new URLSearchParams(location.search);
    FIELDS.forEach((name) => (form.elements[name].value = query.get(name) ?? ''));
    document.getElementById('tests')?.after(form);
    form.hidden = false;
    form.addEventListener('submit', (event) => event.preventDefault());
    for (const type of ['input', 'change']) {
      form.addEventListener(type, () => applyFilter().then(keepFilterInUrl));
    }
    if (onSearchPage || FIELDS.some((name) => query.get(name))) applyFilter();
  }

  function openLinkedTest() {
    const linked = document.getElementById(location.hash.slice(1));
    const method = linked?.closest('details');
    if (method) {
      linked.hidden = method.hidden = false;
      method.open = true;
      linked.scrollIntoView();
    }
  }

  function addPermalinksToCases() {
    for (const title of document.querySelectorAll('.test [id] > .title')) {
      const link = element('a', 'permalink', '#');
      link.href = `#${title.parentElement.id}`;
      link.ariaLabel = 'Permalink to this case';
      title.append(link);
    }
  }

  function addCopyButtons() {
    for (const report of document.querySelectorAll('.bug-report pre')) {
      const button = element('button', '', 'Copy');
      button.type = 'button';
      button.onclick = async () => {
        // Where a page may not use the clipboard, the reader copies the selection.
        getSelection().selectAllChildren(report);
        try {
          await navigator.clipboard.writeText(report.textContent);
          button.textContent = 'Copied';
        } catch {
          button.textContent = 'Selected: now copy it';
        }
      };
      report.before(button);
    }
  }

  function letKeyboardScroll() {
    for (const box of document.querySelectorAll('table, .heat-map .content')) {
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    }
  }

  if (form) startFilters();
  addEventListener('hashchange', openLinkedTest);
  addEventListener('resize', letKeyboardScroll);
  addPermalinksToCases();
  addCopyButtons();
  openLinkedTest();
  letKeyboardScroll();
})();
