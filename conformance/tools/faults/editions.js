#!/usr/bin/env node
'use strict';
// Plants a fault against each rule in which editions differ, and fails unless its section notices.

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { LAUNCHER, ROOT, runCommand } = require('./command');
const { RULES } = require('./edition-rules');
const { Library } = require('./library');

const DRIVER = path.join(ROOT, 'conformance/drivers/graphql-js/driver.js');
const SIDES = ['right', 'wrong'];

function driverFor(rule, side, scratch) {
  const library = new Library(path.join(scratch, side));
  for (const [file, pattern, replacement] of rule[side] ?? []) {
    library.rewrite(file, (source) => {
      if (source.search(pattern) < 0) throw new Error(`${rule.name}: ${file} lacks ${pattern}.`);
      return source.replace(pattern, replacement);
    });
  }
  return `--driver=${side}="${process.execPath}" "${DRIVER}" "${library.dir}"`;
}

/** The tests of the rule's section that pass without the fault, and accuse it with the fault. */
function catchers(rule, launcher, scratch) {
  const out = path.join(scratch, 'out');
  const options = [`--edition=${rule.edition}`, `--section=${rule.section}`, `--out=${out}`];
  const drivers = SIDES.map((side) => driverFor(rule, side, scratch));
  const run = spawnSync(launcher, ['run', '--no-site', ...options, ...drivers]);
  if (![0, 1].includes(run.status)) {
    throw new Error(`${rule.name}: there is no verdict: ${run.error ?? run.stderr + run.stdout}`);
  }
  const [before, after] = SIDES.map(
    (side) => JSON.parse(fs.readFileSync(path.join(out, 'results', `${side}.json`))).tests,
  );
  const passed = new Set(before.filter((t) => t.outcome === 'passed').map((t) => t.id));
  const judges = ({ section, requirements }) =>
    section === rule.section || requirements.some((id) => id.startsWith(`${rule.section}/`));
  return after.filter((t) => passed.has(t.id) && t.outcome === 'failed' && !t.blocked && judges(t));
}

runCommand((scratch) => {
  const { values, positionals } = parseArgs({
    options: { launcher: LAUNCHER },
    allowPositionals: true,
  });
  const all = RULES.map(({ name }) => name);
  const unknown = positionals.find((name) => !all.includes(name));
  if (unknown) throw new Error(`No rule is named "${unknown}". There are: ${all.join(', ')}.`);
  const rules = RULES.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
  let caught = 0;
  for (const rule of rules) {
    const { length } = catchers(rule, values.launcher, scratch);
    caught += length > 0 ? 1 : 0;
    const verdict = length > 0 ? 'caught' : 'MISSED';
    console.log(`${verdict} ${rule.edition} ${rule.section} ${rule.name}: ${length} failing`);
  }
  if (caught < rules.length) process.exitCode = 1;
  return `${caught} of ${rules.length} faults fail a test of their section.`;
});
