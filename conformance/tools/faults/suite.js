'use strict';
// Runs the real suite: once to record it, and then to judge answers that a fault has changed.

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { plant } = require('./sites');

const quoted = (word) => `"${word}"`;
const commandFor = (script, ...args) =>
  [process.execPath, path.join(__dirname, script), ...args].map(quoted).join(' ');

// Tests for any schema share one reading of it, so a fault in one would leak into the others.
const canCatch = ({ id, outcome, advice }) =>
  outcome === 'passed' && !advice && !id.includes('OnAnySchema');

class Suite {
  #hello;

  constructor(launcher, dir) {
    this.launcher = launcher;
    this.dir = dir;
  }

  /** The results of the whole suite on each of these copies of graphql-js. */
  judge(libraries) {
    return this.#run(
      libraries.map(({ dir }) => commandFor('../../drivers/graphql-js/driver.js', dir)),
    );
  }

  /** The tests that pass on the unchanged library, each with its section and exchanges. */
  record(library) {
    const log = path.join(this.dir, 'recording.jsonl');
    const [results] = this.#run([commandFor('recording-driver.js', library.dir, log)]);
    const broken = results.find((test) => test.outcome === 'error');
    if (broken) throw new Error(`The unchanged graphql-js gave no answer: ${broken.message}`);
    const passed = results.filter(canCatch);
    const tests = new Map(passed.map(({ id, section }) => [id, { id, section, exchanges: [] }]));
    for (const line of fs.readFileSync(log, 'utf8').trimEnd().split('\n')) {
      const exchange = JSON.parse(line);
      const { op, test } = JSON.parse(exchange.request);
      if (op === 'hello') this.#hello = exchange.answer;
      else tests.get(test)?.exchanges.push(exchange);
    }
    const recorded = [...tests.values()].filter((test) => test.exchanges.length > 0);
    if (recorded.length === 0) throw new Error('No test passed on the unchanged graphql-js.');
    return recorded;
  }

  /**
   * The trials, each a `test` with changed `exchanges`, that the suite fails. Tests are independent,
   * so one run (a lane) can try a different fault in each of them.
   */
  failures(trials, { dir }) {
    const lanes = intoLanes(trials);
    const commands = lanes.map((lane, index) => {
      const file = path.join(this.dir, `lane-${index}.json`);
      const exchanges = [...lane.values()].flatMap((trial) => trial.exchanges);
      const faults = Object.fromEntries(
        [...lane].map(([test, { fault }]) => [test, planted(fault, dir)]),
      );
      fs.writeFileSync(file, JSON.stringify({ hello: this.#hello, exchanges, dir, faults }));
      return commandFor('replaying-driver.js', file);
    });
    const sections = new Set(trials.map((trial) => trial.test.section));
    const runs = this.#run(commands, [...sections]);
    return runs.flatMap((results, index) => failuresIn(lanes[index], results));
  }

  #run(commands, sections = []) {
    if (commands.length === 0) return [];
    const out = fs.mkdtempSync(path.join(this.dir, 'run-'));
    const drivers = commands.flatMap((command, index) => ['--driver', `lane-${index}=${command}`]);
    const { error, status, stderr } = spawnSync(
      this.launcher,
      ['run', '--no-site', '--out', out, ...drivers, ...sections.map((s) => `--section=${s}`)],
      { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8', maxBuffer: Infinity },
    );
    if (![0, 1, 3].includes(status)) {
      throw new Error(`${this.launcher} gave no verdict (exit code ${status}): ${error ?? stderr}`);
    }
    const results = commands.map((_, index) => {
      const file = path.join(out, 'results', `lane-${index}.json`);
      if (!fs.existsSync(file)) throw new Error(`${this.launcher} wrote no ${file}: ${stderr}`);
      const { tests } = JSON.parse(fs.readFileSync(file, 'utf8'));
      return tests.map(({ id, section, requirements, outcome, blocked, advice, message }) => ({
        id,
        section,
        requirements,
        outcome,
        blocked,
        advice,
        message,
      }));
    });
    fs.rmSync(out, { recursive: true });
    return results;
  }
}

function planted(fault, dir) {
  const file = path.join(dir, fault.file);
  return { file, source: plant(fs.readFileSync(file, 'utf8'), fault.site, fault.change) };
}

// An `error` in a trial is the fault's doing: its answer is not even one of the protocol's.
function failuresIn(lane, results) {
  const stray = results.find(({ id, outcome }) => outcome === 'error' && !lane.has(id));
  if (stray) throw new Error(`A run broke off, so it judges nothing: ${stray.message}`);
  return results
    .filter(({ id, outcome }) => lane.has(id) && ['failed', 'error'].includes(outcome))
    .map(({ id, outcome, blocked }) => ({
      ...lane.get(id),
      how: outcome === 'error' ? 'crash' : blocked ? 'blocked' : 'failure',
    }));
}

/** As few maps from a test's id to its trial as hold them all. */
function intoLanes(trials) {
  const lanes = [];
  for (const trial of trials) {
    const free = lanes.find((lane) => !lane.has(trial.test.id));
    if (free) free.set(trial.test.id, trial);
    else lanes.push(new Map([[trial.test.id, trial]]));
  }
  return lanes;
}

module.exports = { Suite, intoLanes };
