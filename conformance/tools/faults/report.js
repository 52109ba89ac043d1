'use strict';
// Turns verdicts and the labels of harmless faults into the figure, and the lists behind it.

const KINDS = {
  off: 'error switched off',
  flip: 'condition flipped',
  true: 'condition forced true',
  false: 'condition forced false',
  and: 'operand of && dropped',
  or: 'operand of || dropped',
  case: 'case dropped',
};

/** `harmless` maps each reason why a fault does not break the spec to the ids that it covers. */
function report({ seed, population, tests, verdicts }, harmless) {
  const labelled = new Set(Object.values(harmless).flat());
  const having = (outcome) => verdicts.filter((verdict) => verdict.outcome === outcome);
  const excused = having('survived').filter(({ id }) => labelled.has(id));
  const breaking = verdicts.filter((verdict) => !excused.includes(verdict));
  const troubled = having('caught').filter(({ by }) => by.how !== 'failure');
  const byKind = ([change, kind]) =>
    `  ${kind}: ${share(breaking.filter((v) => v.change === change))}`;
  return [
    ...list(
      'Survived',
      breaking.filter(({ outcome }) => outcome === 'survived'),
    ),
    ...list('Caught only in another section, or by a blocked test', having('caught-elsewhere')),
    ...list('Caught by a hang or a crash', troubled),
    ...list(
      'Labelled harmless, yet caught',
      breaking.filter(({ id }) => labelled.has(id)),
    ),
    `${verdicts.length} of ${population} faults (seed ${seed}), against ${tests} tests.`,
    `${excused.length} survivors do not break the spec (model-labelled).`,
    ...Object.entries(KINDS).map(byKind),
    `Caught in the right section, of the faults that break the spec: ${share(breaking)}`,
  ].join('\n');
}

// Rounded down, so that a goal is never met by rounding.
function share(verdicts) {
  const caught = verdicts.filter(({ outcome }) => outcome === 'caught').length;
  const percent = (Math.floor((1000 * caught) / verdicts.length) / 10).toFixed(1);
  return verdicts.length === 0 ? 'none' : `${caught} of ${verdicts.length} (${percent}%)`;
}

function list(title, verdicts) {
  if (verdicts.length === 0) return [];
  const sorted = verdicts.toSorted((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
  return [`${title} (${verdicts.length}):`, ...sorted.map(describe), ''];
}

function describe({ id, within, code, sections, by, touchedTests, changedTests }) {
  const finding = by
    ? `${by.how} in ${by.section} ${by.test}`
    : `touches ${touchedTests} tests, changes ${changedTests}`;
  return `  ${id} in ${within}: ${code}\n    right sections ${sections.join(' ')}; ${finding}`;
}

module.exports = { report };
