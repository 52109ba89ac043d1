'use strict';
// Sends recorded requests to the scratch copy, in a thread that can be stopped.

const { parentPort, workerData } = require('node:worker_threads');
const { loadGraphql } = require('../../drivers/graphql-js/load');
const { createResponder } = require('../../drivers/graphql-js/operations');

const { dir, tests, quota, tracing, progress } = workerData;
let seen = new Set();
globalThis.probe = (site, value) => {
  seen.add(site * 2 + (value ? 1 : 0));
  return value;
};
process.on('unhandledRejection', () => {});

async function main() {
  const library = loadGraphql(dir);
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
}

main().then(
  () => parentPort.postMessage({ ending: 'done' }),
  () => parentPort.postMessage({ ending: 'crash' }),
);
