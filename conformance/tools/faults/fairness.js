#!/usr/bin/env node
'use strict';
// Takes one feature at a time out of graphql-js, and fails if the suite accuses any other section.

const path = require('node:path');
const { parseArgs } = require('node:util');
const { LAUNCHER, runCommand } = require('./command');
const { Library } = require('./library');
const { REMOVALS, judge, remove } = require('./removals');
const { Suite } = require('./suite');

function describe(name, { accused, accusers, blocked, strays, isFair }) {
  return [
    `${isFair ? 'fair  ' : 'UNFAIR'} ${name}: ${accusers} tests accuse ` +
      `${accused.join(', ') || 'nothing'}; ${blocked} are blocked`,
    ...strays.map(({ section, id }) => `         ${section} ${id}`),
  ].join('\n');
}

runCommand((scratch) => {
  const { values, positionals } = parseArgs({
    options: { launcher: LAUNCHER },
    allowPositionals: true,
  });
  const all = Object.keys(REMOVALS);
  const unknown = positionals.find((name) => !all.includes(name));
  if (unknown) throw new Error(`No change is named "${unknown}". There are: ${all.join(', ')}.`);
  const names = positionals.length > 0 ? positionals : all;
  const libraries = ['unchanged', ...names].map((name) => new Library(path.join(scratch, name)));
  names.forEach((name, index) => remove(name, libraries[index + 1]));
  const [before, ...after] = new Suite(values.launcher, scratch).judge(libraries);
  const verdicts = names.map((name, index) => judge(name, before, after[index]));
  if (!verdicts.every(({ isFair }) => isFair)) process.exitCode = 1;
  return names.map((name, index) => describe(name, verdicts[index])).join('\n');
});
