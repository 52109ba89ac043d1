'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { after, test } = require('node:test');
const { loadGraphql } = require('../../drivers/graphql-js/load');
const { createResponder } = require('../../drivers/graphql-js/operations');
const { Library } = require('./library');
const { isRightSection, listFaults, shuffled } = require('./population');
const { REMOVALS, judge, remove } = require('./removals');
const { replay, trace } = require('./replay');
const { report } = require('./report');
const { findSites, plant } = require('./sites');
const { intoLanes } = require('./suite');
const HARMLESS = require('./harmless.json');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'plumbline-faults-test-'));
after(() => fs.rmSync(scratch, { recursive: true }));
const library = new Library(scratch);
const population = listFaults(library);

function faultIn(name, change, code) {
  return population.find(
    (fault) =>
      fault.site.names.includes(name) && fault.change === change && fault.code.includes(code),
  );
}

async function parsing(...sources) {
  const respond = createResponder(loadGraphql(scratch));
  const tests = [];
  for (const source of sources) {
    const request = JSON.stringify({ id: 1, op: 'parse', kind: 'value', source });
    tests.push({ id: source, exchanges: [{ request, answer: await respond(request) }] });
  }
  return tests;
}

test('each error, condition, operand and case gives its faults, and a message none', () => {
  const source = 'if (a && b) throw c ? 1 : 2; switch (d) { case 3: }';
  const planted = findSites(source).flatMap((site) =>
    site.changes.map((c) => plant(source, site, c)),
  );
  assert.deepEqual(planted, [
    source.replace('a && b', '(!(a && b))'),
    source.replace('a && b', '((a && b) || true)'),
    source.replace('(a', '(((a) || true)'),
    source.replace('b)', '((b) || true))'),
    source.replace('throw c ? 1 : 2;', ';'),
    source.replace('3', 'NaN'),
  ]);
});

test('ids are unique, and every label names one fault', () => {
  const ids = new Set(population.map(({ id }) => id));
  assert.equal(ids.size, population.length);
  assert.deepEqual(
    Object.values(HARMLESS)
      .flat()
      .filter((id) => !ids.delete(id)),
    [],
  );
});

test('a sample depends on its seed alone', () => {
  const sample = (faults, seed) => shuffled(faults, seed).slice(0, 5);
  assert.deepEqual(sample(population, 1), sample(population.toReversed(), 1));
  assert.notDeepEqual(sample(population, 1), sample(population, 2));
});

test('2.1 is the right section for 2.1.3 but not for 2.10', () => {
  assert.ok(isRightSection({ sections: ['2.1'] }, '2.1.3'));
  assert.ok(!isRightSection({ sections: ['2.1'] }, '2.10'));
});

test('tracing and replaying find just the test that a fault changes', async () => {
  const tests = await parsing('1', '01', 'name');
  const fault = faultIn('readNumber', 'off', 'unexpected digit');
  assert.deepEqual((await trace(library, [fault], tests)).get(fault), [tests[1]]);
  const { trials, trouble } = await replay(library, fault, tests, Infinity);
  assert.deepEqual(
    trials.map((trial) => trial.test.id),
    ['01'],
  );
  assert.equal(trouble, undefined);
});

test('an endless loop is stopped, and blamed on its test', async () => {
  const tests = await parsing('name', '1');
  const { trouble } = await replay(library, faultIn('readDigits', 'flip', 'charCodeAt'), tests, 9);
  assert.deepEqual(trouble, { how: 'hang', test: tests[1] });
});

test('no lane tries two faults in one test', () => {
  const trials = ['a', 'b', 'a'].map((id) => ({ test: { id } }));
  assert.deepEqual(
    intoLanes(trials).map((lane) => [...lane.keys()]),
    [['a', 'b'], ['a']],
  );
});

test('a label excuses a survivor, and a catch in another section is a miss', () => {
  const by = { how: 'failure' };
  const verdicts = [
    { id: 'a', outcome: 'caught', by },
    { id: 'b', outcome: 'caught-elsewhere', by },
    { id: 'c', outcome: 'survived' },
    { id: 'd', outcome: 'survived' },
  ].map((verdict) => ({ ...verdict, sections: [] }));
  assert.match(report({ verdicts }, { reason: ['b', 'c'] }), /break the spec: 1 of 3 \(33\.3%\)$/);
});

test('each removal finds its places in graphql-js, which still loads', () => {
  for (const name of Object.keys(REMOVALS)) {
    const copy = new Library(path.join(scratch, name));
    remove(name, copy);
    assert.equal(loadGraphql(copy.dir).graphql.versionInfo.major, 17);
  }
});

test('a removal is judged fairly only if its own sections, and no others, are accused', () => {
  const failed = (id, section, more) => ({ id, section, outcome: 'failed', ...more });
  const old = failed('old', '5.3.2');
  const own = failed('own', 'D', { requirements: ['7.1.8/entries'] });
  const isFair = (...after) => judge('extra-key', [old], [old, ...after]).isFair;
  assert.ok(isFair(own, failed('echo', '6.1', { blocked: 'why' })));
  assert.ok(!isFair(own, failed('echo', '6.1')));
  assert.ok(!isFair(failed('own', '7.1.8', { blocked: 'why' })));
});
