// The search index, and what a filter finds in it.
'use strict';

(() => {
  let loading;

  // Readers type neither typographic quotes nor accents.
  function fold(text) {
    return text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[‘’]/g, "'")
      .replace(/[“”]/g, '"')
      .toLowerCase();
  }

  function unpack({ targets, marks, entries, lists }) {
    const states = marks.map(([kind, label, filters], rank) => ({ kind, label, filters, rank }));
    const all = entries.map(([kind, page, anchor, title, place, level, words, ranks, section]) => ({
      kind,
      page,
      anchor,
      title,
      place,
      level,
      words,
      section,
      states: ranks.map((rank) => states[rank]),
    }));
    const named = Object.entries(lists).map(([name, [label, members]]) => [
      name,
      { label, entries: members.map((position) => all[position]) },
    ]);
    return { targets, states, entries: all, lists: new Map(named) };
  }

  // A script, because fetch() is not allowed on file:// pages.
  function load() {
    loading ??= new Promise((resolve, reject) => {
      const script = document.createElement('script');
      script.src = 'search-index.js';
      script.onload = resolve;
      script.onerror = reject;
      document.head.append(script);
    }).then(() => unpack(window.plumblineIndex));
    return loading;
  }

  // A name is found however it is joined: @oneOf finds "one of", and "one_of" too.
  function finder(word) {
    const letters = /^[@$_]*[\p{L}'_-]+$/u.test(word) ? word.match(/\p{L}/gu) : null;
    const loose = letters && new RegExp(`(?<!\\p{L})${letters.join("[ '_-]?")}`, 'u');
    return (text) => text.includes(word) || Boolean(loose?.test(text));
  }

  function statesOf(index, entry, filter) {
    return entry.states
      .map((state, position) => ({ ...state, target: index.targets[position] }))
      .filter(
        ({ kind, target }) => kind !== 'none' && (!filter.target || filter.target === target),
      );
  }

  // Says which part of an address names nothing on this site, if any does.
  function mistakeIn(index, filter) {
    const isKnown = {
      target: (name) => index.targets.includes(name),
      outcome: (name) => index.states.some(({ filters }) => filters.includes(name)),
      level: (name) => ['must', 'should', 'may'].includes(name),
      kind: (name) => ['section', 'requirement', 'cause', 'test'].includes(name),
      list: (name) => index.lists.has(name),
    };
    const wrong = Object.keys(isKnown).find((key) => filter[key] && !isKnown[key](filter[key]));
    return wrong && `This site has no ${wrong} “${filter[wrong]}”.`;
  }

  function find(index, filter) {
    if (mistakeIn(index, filter)) return [];
    const words = fold(filter.q).replaceAll('§', ' ').split(/\s+/).filter(Boolean).map(finder);
    const hasWords = (text) => words.every((isIn) => isIn(text));
    const column = index.targets.indexOf(filter.target);
    const isWanted = ({ filters }) => filters.includes(filter.outcome);
    const found = (filter.list ? index.lists.get(filter.list).entries : index.entries).filter(
      (entry) =>
        (!filter.kind || entry.kind === filter.kind) &&
        (!filter.level || entry.level === filter.level) &&
        (!filter.section || `${entry.section}.`.startsWith(`${filter.section}.`)) &&
        (column < 0 || entry.kind === 'section' || entry.states[column].kind !== 'none') &&
        (!filter.outcome ||
          (column < 0 ? entry.states.some(isWanted) : isWanted(entry.states[column]))) &&
        (!words.length ||
          hasWords((entry.text ??= fold(`${entry.title} ${entry.place} ${entry.words}`)))),
    );
    // Words that were typed are looked for in titles first. Otherwise what fails comes first.
    const rank = words.length
      ? (entry) => (hasWords(fold(entry.title)) ? 0 : 2) + (entry.kind === 'test' ? 1 : 0)
      : (entry) =>
          (column < 0 ? entry.states : [entry.states[column]]).some(({ filters }) =>
            filters.some((name) => name === 'failed' || name === 'error'),
          )
            ? 0
            : 1;
    return found
      .map((entry) => [rank(entry), entry])
      .sort(([one], [other]) => one - other)
      .map(([, entry]) => entry);
  }

  window.plumbline = { load, find, statesOf, mistakeIn };
})();
