'use strict';
// Usage: node replaying-driver.js LANE. Gives each test the answers that LANE stores for it. What
// else a test asks, such as the experiments after a failure, goes to graphql-js with its fault.

const fs = require('node:fs');
const Module = require('node:module');
const { createResponder } = require('../../drivers/graphql-js/operations');
const { serve } = require('../../drivers/graphql-js/wire');
const { loadAnew } = require('./library');

const MOST_LOADED = 20;
const { hello, exchanges, dir, faults } = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'));
const keyOf = (request) => JSON.stringify({ ...JSON.parse(request), id: undefined });
const answers = new Map(exchanges.map(({ request, answer }) => [keyOf(request), answer]));
const greeting = JSON.stringify({ ...JSON.parse(hello), settings: { 'varies by test': 'yes' } });
const responders = new Map();

// A test that has no fault in this lane is skipped.
const SKIP = '{"id":0,"unsupported":"No answer is stored for this request"}';

process.on('unhandledRejection', () => {});

// In memory, since the lanes share one copy of graphql-js.
function loadWith({ file, source }) {
  const usual = Module._extensions['.js'];
  Module._extensions['.js'] = (module, name) =>
    name === file ? module._compile(source, name) : usual(module, name);
  try {
    return createResponder(loadAnew(dir));
  } finally {
    Module._extensions['.js'] = usual;
  }
}

function responderFor(test) {
  if (!responders.has(test)) {
    if (responders.size === MOST_LOADED) responders.delete(responders.keys().next().value);
    responders.set(test, loadWith(faults[test]));
  }
  return responders.get(test);
}

serve((request) => {
  const { id, op, test } = JSON.parse(request);
  const stored = op === 'hello' ? greeting : answers.get(keyOf(request));
  if (stored === undefined && Object.hasOwn(faults, test)) return responderFor(test)(request);
  return (stored ?? SKIP).replace(/^\{"id":\d+/, `{"id":${id}`);
});
