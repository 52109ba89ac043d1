// The filters of the search page and of a section's page, and a requirement's tests in its place.
'use strict';

(() => {
  const { load, find, statesOf, mistakeIn } = window.plumbline;
  const FIELDS = ['q', 'kind', 'outcome', 'level', 'target', 'section', 'list'];
  const PAGE_SIZE = 100;
  const TESTS_IN_PLACE = 8;
  const NOTHING = 'Nothing is found. Try fewer words or filters.';
  const NO_INDEX = 'The file search-index.js did not load, so search and filters cannot work.';
  const form = document.getElementById('filters');
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  let filter;

  // Text only ever enters the page as a text node.
  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
  }

  function filterOf(search) {
    const query = new URLSearchParams(search);
    return Object.fromEntries(FIELDS.map((name) => [name, query.get(name)?.trim() ?? '']));
  }

  // As on the pages: only the targets that fall short are named.
  function marks(states) {
    const labels = new Set(states.toSorted((a, b) => b.rank - a.rank).map(({ label }) => label));
    return [...labels].map((label) => {
      const some = states.filter((state) => state.label === label);
      const isGood = ['passed', 'holds'].includes(some[0].kind);
      let text = label;
      if (isGood && some.length > 1) text += labels.size === 1 ? ' on all' : ' on the others';
      else if (labels.size > 1) text += `: ${some.map(({ target }) => target).join(', ')}`;
      return element('span', `mark ${some[0].kind}`, text);
    });
  }

  function hit(index, entry) {
    const link = element('a', '', entry.title);
    link.href = `${entry.page}.html${entry.anchor && '#'}${entry.anchor}`;
    if (filter.target && entry.kind !== 'cause' && index.targets.length > 1) {
      link.search = new URLSearchParams({ target: filter.target });
    }
    const where = [entry.kind, entry.level, entry.kind !== 'section' && entry.place];
    return element(
      'li',
      '',
      element('div', '', link, element('small', '', where.filter(Boolean).join(' · '))),
      element('div', 'marks', ...marks(statesOf(index, entry, filter))),
    );
  }

  function listHits(index) {
    const found = find(index, filter);
    const list = document.getElementById('hits');
    const more = document.getElementById('more');
    more.onclick = () => {
      const next = found.slice(list.children.length, list.children.length + PAGE_SIZE);
      list.append(...next.map((entry) => hit(index, entry)));
      more.hidden = list.children.length >= found.length;
    };
    list.replaceChildren();
    more.onclick();
    return [`${found.length} found`, found.length ? '' : NOTHING];
  }

  function showOnly(state, holder) {
    all('.mark.chosen', holder).forEach((mark) => mark.remove());
    const own = all('.mark', holder);
    own.forEach((mark) => (mark.hidden = Boolean(state)));
    if (state && state.kind !== 'none') {
      const mark = element('span', `mark chosen ${state.kind}`, state.label);
      if (own.length) own[0].before(mark);
      else holder.append(' ', mark);
    }
  }

  function remarkText(state, anchor) {
    for (const pin of all(`.pin > a[href="#${anchor}"]`)) {
      pin.dataset.text ??= pin.textContent;
      pin.textContent = state?.label ?? pin.dataset.text;
    }
    for (const box of all(`.pin:has(> a[href="#${anchor}"]), .of-${anchor}`)) {
      const last = box.matches('.pin') ? -1 : -2;
      box.dataset.kind ??= [...box.classList].at(last);
      box.classList.replace([...box.classList].at(last), state?.kind ?? box.dataset.kind);
    }
  }

  // Shows the marks and the findings of the chosen target alone, or else of all.
  function showTarget(index, entries) {
    const column = index.targets.length > 1 ? index.targets.indexOf(filter.target) : -1;
    const worstOfMethod = new Map();
    for (const { kind, anchor, states } of entries.filter((entry) => entry.anchor)) {
      const box = document.getElementById(anchor);
      const state = states[column];
      if (kind !== 'test') remarkText(state, anchor);
      if (box && !box.matches('details')) showOnly(state, box.querySelector('.title, p'));
      const method = box?.closest('details');
      if (method && !(worstOfMethod.get(method)?.rank > state?.rank)) {
        worstOfMethod.set(method, state);
      }
    }
    worstOfMethod.forEach((state, method) => showOnly(state, method.querySelector('summary')));
    for (const box of all('.test [class*=" on-"]')) {
      box.hidden = column >= 0 && !box.classList.contains(`on-${column}`);
    }
  }

  function filterSection(index) {
    const entries = index.entries.filter(({ page }) => page === document.body.dataset.page);
    const tests = entries.filter(({ kind }) => kind === 'test');
    const found = new Set(find(index, filter));
    const shown = tests.filter((entry) => found.has(entry));
    const boxes = (some) => some.map(({ anchor }) => document.getElementById(anchor));
    const withMethods = (some) => boxes(some).flatMap((box) => [box, box.closest('details')]);
    withMethods(tests).forEach((box) => (box.hidden = true));
    withMethods(shown).forEach((box) => (box.hidden = false));
    showTarget(index, entries);
    all('.in-place').forEach((panel) => panel.remove());
    return [
      `${shown.length} of ${tests.length} shown`,
      shown.length || !tests.length ? '' : NOTHING,
    ];
  }

  // What the address narrows the search to, and no field shows.
  function scope(index) {
    const words = [
      index.lists.get(filter.list)?.label,
      filter.section && `In section ${filter.section} and below it`,
    ].filter(Boolean);
    const button = element('button', '', 'Search everywhere');
    button.type = 'button';
    button.onclick = () => change({ list: '', section: '' });
    return words.length ? [element('p', 'scope', words.join(' · '), ' ', button)] : [];
  }

  async function apply() {
    const status = document.getElementById('status');
    const index = await load().catch(() => null);
    if (!index) {
      status.replaceChildren(element('p', 'notice', NO_INDEX));
      return;
    }
    const [count, remark] = (document.getElementById('hits') ? listHits : filterSection)(index);
    const notice = mistakeIn(index, filter) ?? remark;
    status.replaceChildren(...scope(index), ...(notice ? [element('p', 'notice', notice)] : []));
    form.querySelector('output').textContent = count;
  }

  function fillFields() {
    for (const field of all('#filters [name], #viewed select')) {
      const value = filter[field.name];
      if (field.options && ![...field.options].some((option) => option.value === value)) {
        field.append(new Option(field.name === 'target' ? value : value.replace('-', ' '), value));
      }
      if (field.value.trim() !== value) field.value = value;
    }
  }

  function change(fields) {
    // A field reports a change once more as it loses the focus. A new list would swallow the click.
    if (Object.keys(fields).every((name) => filter[name] === fields[name])) return;
    filter = { ...filter, ...fields };
    const url = new URL(location.href);
    url.search = new URLSearchParams(Object.entries(filter).filter(([, value]) => value));
    history.replaceState(null, '', url);
    fillFields();
    apply();
  }

  function listenTo(box) {
    for (const type of ['input', 'change']) {
      box.addEventListener(type, ({ target }) => change({ [target.name]: target.value.trim() }));
    }
  }

  async function toggleTests(pin, block) {
    const isOpen = block.nextElementSibling?.dataset.of === pin.hash;
    all('.in-place').forEach((panel) => panel.remove());
    if (isOpen) return;
    const entry = document.getElementById(pin.hash.slice(1)).cloneNode(true);
    const panel = element('div', 'in-place', ...entry.children);
    panel.dataset.of = pin.hash;
    block.after(panel);
    const count = panel.querySelector('a.tests');
    const index = count && (await load().catch(() => null));
    if (index) {
      const tests = find(index, { ...filterOf(count.search), target: filter.target });
      const first = tests.slice(0, TESTS_IN_PLACE).map((test) => hit(index, test));
      panel.append(element('ul', 'hits', ...first));
      if (tests.length > first.length)
        panel.append(element('p', '', 'All ', count.cloneNode(true)));
    }
  }

  function openTestsInPlace(event) {
    const said = event.target.closest('.said');
    const anchor = said && [...said.classList].at(-1).replace('of-', '');
    const pin = event.target.closest('.pin > a') ?? all(`.pin > a[href="#${anchor}"]`)[0];
    if (pin && !event.ctrlKey && !event.metaKey && getSelection().isCollapsed) {
      event.preventDefault();
      toggleTests(pin, event.target.closest('table, .paragraph, .listingblock, li > p:not(td *)'));
    }
  }

  function start() {
    if (!form) return;
    const tests = document.getElementById('tests');
    const status = element('div', '');
    status.id = 'status';
    status.role = 'status';
    tests?.after(form);
    form.after(status);
    form.hidden = !tests && !document.getElementById('hits');
    const chooser = form.querySelector('select[name=target]');
    if (chooser && document.querySelector('.requirement')) {
      const viewed = element('label', '', 'Show the marks of ', chooser.cloneNode(true));
      viewed.id = 'viewed';
      viewed.querySelector('option').textContent = 'all targets';
      document.querySelector('.meta').after(viewed);
      listenTo(viewed);
    }
    listenTo(form);
    form.addEventListener('submit', (event) => event.preventDefault());
    document.getElementById('text')?.addEventListener('click', openTestsInPlace);
    const readAddress = () => {
      const before = JSON.stringify(filter ?? filterOf(''));
      filter = filterOf(location.search);
      fillFields();
      if (document.getElementById('hits') || JSON.stringify(filter) !== before) apply();
    };
    addEventListener('popstate', readAddress);
    readAddress();
  }

  Object.assign(window.plumbline, { element, filterOf, startFilters: start });
})();
