// Small comforts. Every page reads in full without a script.
'use strict';

(() => {
  const { element, startFilters } = window.plumbline;
  const COPIED_FOR_MS = 2000;
  const SHORTEST_COMPARED = 30;
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];

  function openLinked() {
    const linked = document.getElementById(location.hash.slice(1));
    const method = linked?.closest('details');
    if (!method) return;
    linked.hidden = method.hidden = false;
    method.open = true;
    // A case is no use without what all inputs of its method share.
    const ending = method.querySelector(':scope > .content > .ending');
    if (ending && linked !== method && !linked.querySelector('.ending')) {
      const copy = ending.cloneNode(true);
      copy.querySelector('.title').textContent = 'The input ends with';
      (linked.matches('.listingblock') ? linked : linked.querySelector('.listingblock'))?.append(
        copy,
      );
    }
    linked.scrollIntoView();
  }

  function addPermalinksToCases() {
    for (const title of all('.test [id] > .title, .test .bare > p')) {
      const link = element('a', 'permalink', '#');
      link.href = `#${title.parentElement.id}`;
      link.ariaLabel = 'Permalink to this case';
      title.append(link);
    }
  }

  // The page has one block with a paragraph for each target, since blocks are slow to convert.
  function splitCommands() {
    for (const block of all('.rerun[class*=" on-"]')) {
      const targets = [...block.classList].filter((name) => name.startsWith('on-'));
      const commands = block.querySelector('pre').textContent.split('\n\n');
      if (commands.length === targets.length) {
        const box = (text, i) => element('div', `content ${targets[i]}`, element('pre', '', text));
        block.querySelector('.content').replaceWith(...commands.map(box));
      }
    }
  }

  function withRealCharacters(text) {
    return text.replace(/‹U\+([\dA-F]{4,6})›/g, (_, hex) => String.fromCodePoint(`0x${hex}`));
  }

  function addCopyButtons() {
    for (const text of all('.bug-report pre, .rerun pre')) {
      const button = element('button', 'copy', 'Copy');
      button.type = 'button';
      button.onclick = async () => {
        try {
          await navigator.clipboard.writeText(withRealCharacters(text.textContent));
          button.textContent = 'Copied';
        } catch {
          // Where a page may not use the clipboard, the reader copies the selection.
          getSelection().selectAllChildren(text);
          button.textContent = 'Selected: now copy it';
        }
        setTimeout(() => (button.textContent = 'Copy'), COPIED_FOR_MS);
      };
      text.before(button);
    }
  }

  // Returns the positions in each list of their longest common subsequence.
  function common(one, other) {
    const lengths = Array.from({ length: one.length + 1 }, () => new Uint16Array(other.length + 1));
    for (let i = one.length - 1; i >= 0; i--) {
      for (let j = other.length - 1; j >= 0; j--) {
        lengths[i][j] =
          one[i] === other[j]
            ? lengths[i + 1][j + 1] + 1
            : Math.max(lengths[i + 1][j], lengths[i][j + 1]);
      }
    }
    const kept = [new Set(), new Set()];
    for (let i = 0, j = 0; i < one.length && j < other.length;) {
      if (one[i] === other[j]) {
        kept[0].add(i++);
        kept[1].add(j++);
      } else if (lengths[i + 1][j] >= lengths[i][j + 1]) i++;
      else j++;
    }
    return kept;
  }

  function markDifferences(details) {
    for (const expected of all('.expected:not(.compared):has(+ .actual)', details)) {
      expected.classList.add('compared');
      const boxes = [expected, expected.nextElementSibling].map((box) => box.querySelector('pre'));
      if (boxes.every((box) => box.textContent.length < SHORTEST_COMPARED)) continue;
      const tokens = boxes.map((box) => box.textContent.match(/\s*(?:[\p{L}\d_]+|\S)|\s+/gu) ?? []);
      const kept = common(...tokens.map((some) => some.map((token) => token.trim())));
      // Marks on values that have little in common would only be noise.
      if (2 * kept[0].size < tokens[0].length) continue;
      boxes.forEach((box, side) => {
        const show = (token, i) => (kept[side].has(i) ? token : element('mark', '', token));
        box.replaceChildren(...tokens[side].map(show));
      });
    }
  }

  function keepFoldsForBack() {
    const key = `plumbline ${location.pathname}`;
    const folds = all('details');
    const open = () => folds.map((fold) => Number(fold.open)).join('');
    try {
      const saved = sessionStorage.getItem(key);
      const isBack = performance.getEntriesByType('navigation')[0]?.type === 'back_forward';
      addEventListener('pagehide', () => sessionStorage.setItem(key, open()));
      if (isBack && saved?.length === folds.length) {
        folds.forEach((fold, i) => (fold.open = saved[i] === '1'));
        return true;
      }
    } catch {
      // The reader has turned storage off, and the page opens as it does the first time.
    }
    return false;
  }

  function letKeyboardScroll() {
    for (const box of all('table, .heat-map .content')) {
      if (box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + 1) {
        box.tabIndex = 0;
      }
    }
  }

  splitCommands();
  addPermalinksToCases();
  addCopyButtons();
  startFilters();
  document.addEventListener('toggle', ({ target }) => target.open && markDifferences(target), true);
  all('details[open]').forEach(markDifferences);
  if (!keepFoldsForBack()) openLinked();
  addEventListener('hashchange', openLinked);
  addEventListener('resize', letKeyboardScroll);
  letKeyboardScroll();
})();
