#!/usr/bin/env node
'use strict';
// Measures the suite's power by planting faults in graphql-js. See docs/faults.md.

const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { LAUNCHER, ROOT, runCommand } = require('./command');
const { huntAll } = require('./hunt');
const { Library } = require('./library');
const { listFaults, shuffled } = require('./population');
const { report } = require('./report');
const { Suite } = require('./suite');
const HARMLESS = require('./harmless.json');

const OPTIONS = {
  seed: { type: 'string', default: '1' },
  sample: { type: 'string', default: '500' },
  elsewhere: { type: 'string', default: 'all' },
  only: { type: 'string', multiple: true },
  list: { type: 'boolean' },
  report: { type: 'boolean' },
  out: { type: 'string', default: path.join(ROOT, 'target', 'faults.json') },
  launcher: LAUNCHER,
};

async function main(options, scratch) {
  if (!options.report) {
    const library = new Library(path.join(scratch, 'graphql'));
    const population = listFaults(library);
    const faults = choose(population, options);
    if (options.list) return faults.map(({ id, code }) => `${id}\t${code}`).join('\n');
    const found = await huntAll(faults, {
      library,
      suite: new Suite(options.launcher, scratch),
      elsewhere: count(options, 'elsewhere'),
      say: console.error,
    });
    const seed = options.only ? 'none: chosen with --only' : options.seed;
    const results = { seed, population: population.length, ...found };
    fs.mkdirSync(path.dirname(options.out), { recursive: true });
    fs.writeFileSync(options.out, `${JSON.stringify(results, null, 2)}\n`);
  }
  return report(JSON.parse(fs.readFileSync(options.out, 'utf8')), HARMLESS);
}

function count(options, name) {
  if (options[name] === 'all') return Infinity;
  if (/^[1-9]\d*$/.test(options[name])) return Number(options[name]);
  throw new Error(`--${name} takes a positive number or "all", not "${options[name]}".`);
}

function choose(population, options) {
  const { only, seed } = options;
  if (!only) return shuffled(population, seed).slice(0, count(options, 'sample'));
  const unknown = only.find((prefix) => !population.some(({ id }) => id.startsWith(prefix)));
  if (unknown) throw new Error(`No fault's id starts with "${unknown}". See --list --sample all.`);
  return population.filter(({ id }) => only.some((prefix) => id.startsWith(prefix)));
}

runCommand((scratch) => main(parseArgs({ options: OPTIONS }).values, scratch));
