'use strict';
// Sends recorded requests to the scratch copy, in a thread that can be stopped.

const { setImmediate: idle } = require('node:timers/promises');
const { parentPort, workerData } = require('node:worker_threads');
const { createResponder } = require('../../drivers/graphql-js/operations');
const { loadAnew } = require('./library');

const { progress } = workerData;
let seen = new Set();
globalThis.probe = (site, value) => {
  seen.add(site * 2 + (value ? 1 : 0));
  return value;
};
process.on('unhandledRejection', () => {});

Error.stackTraceLimit = 0;

async function work({ dir, tests, quota, tracing }) {
  const library = loadAnew(dir);
  // These are built on first use, but serve every test.
  library.graphql.introspectionTypes.forEach((type) => type.getFields?.() ?? type.getValues());
  if (tracing) parentPort.postMessage({ seen });
  let respond = createResponder(library);
  let changes = 0;
  for (const [index, test] of tests.entries()) {
    Atomics.store(progress, 0, index);
    if (tracing) {
      // Without the schemas of earlier tests, whose building this one depends on as well.
      respond = createResponder(library);
      seen = new Set();
    }
    const exchanges = [];
    for (const { request } of test.exchanges) {
      exchanges.push({ request, answer: await respond(request) });
    }
    const changed = exchanges.some(({ answer }, i) => answer !== test.exchanges[i].answer);
    if (tracing) parentPort.postMessage({ index, seen, changed });
    else if (changed) parentPort.postMessage({ index, exchanges });
    if (changed && ++changes >= quota) break;
  }
  await idle();
}

parentPort.on('message', (job) => {
  // So that the thread exits if it awaits what nothing will ever settle.
  parentPort.unref();
  work(job)
    .then(
      () => 'done',
      () => 'crash',
    )
    .then((ending) => {
      parentPort.ref();
      parentPort.postMessage({ ending });
    });
});
