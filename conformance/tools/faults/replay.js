'use strict';
// Replays recorded tests in Node alone: to trace which a fault can touch, and to see what it changes.

const path = require('node:path');
const { Worker } = require('node:worker_threads');
const { CHANGES, instrument, plant } = require('./sites');

// Processor time, so that a busy machine is not taken for an endless loop.
const HANG_MICROSECONDS = 4e6;

/** A map from each fault to the tests in which its site yields a value that the fault alters. */
async function trace(library, faults, tests) {
  const sites = [...new Set(faults.map((fault) => fault.site))];
  sites.forEach((site, number) => (site.number = number));
  const sitesIn = (file) => new Set(faults.filter((f) => f.file === file).map((f) => f.site));
  const { ending, messages } = await library.changed(
    [...new Set(faults.map((fault) => fault.file))],
    (source, file) => instrument(source, [...sitesIn(file)]),
    () => runWorker({ dir: library.dir, tests, quota: Infinity, tracing: true }),
  );
  if (ending !== 'done' || messages.some(({ changed }) => changed)) {
    throw new Error('graphql-js with probes but no fault does not repeat its recorded answers.');
  }
  const [loading, ...running] = messages;
  return new Map(
    faults.map((fault) => {
      const marks = CHANGES[fault.change].actsOn.map((value) => fault.site.number * 2 + +value);
      const touches = ({ seen }) => marks.some((mark) => seen.has(mark));
      return [fault, touches(loading) ? tests : running.filter(touches).map((m) => tests[m.index])];
    }),
  );
}

/** Replays tests under the fault until `quota` of them have changed, or one hangs or crashes. */
async function replay(library, fault, tests, quota) {
  const { ending, last, messages } = await library.changed(
    [fault.file],
    (source) => plant(source, fault.site, fault.change),
    () => runWorker({ dir: library.dir, tests, quota }),
  );
  return {
    trials: messages.map(({ index, exchanges }) => ({ fault, test: tests[index], exchanges })),
    trouble: ending === 'done' ? undefined : { how: ending, test: tests[last] },
    rest: ending === 'done' ? tests.slice(last + 1) : [],
  };
}

async function runWorker(job) {
  const progress = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(path.join(__dirname, 'worker.js'), {
    workerData: { ...job, progress },
    resourceLimits: { maxOldGenerationSizeMb: 512 },
  });
  const messages = [];
  let watchdog;
  const ending = await new Promise((end) => {
    worker.on('message', (message) => (message.ending ? end(message.ending) : messages.push(message)));
    worker.on('error', () => end('crash'));
    // A worker exits unasked when it awaits what nothing will ever settle.
    worker.on('exit', () => end('hang'));
    watchdog = whenStuck(progress, () => end('hang'));
  });
  clearInterval(watchdog);
  await worker.terminate();
  return { ending, messages, last: Atomics.load(progress, 0) };
}

function whenStuck(progress, stop) {
  let test;
  let since;
  return setInterval(() => {
    if (Atomics.load(progress, 0) !== test) {
      test = Atomics.load(progress, 0);
      since = process.cpuUsage();
    } else if (process.cpuUsage(since).user > HANG_MICROSECONDS) {
      stop();
    }
  }, 100);
}

module.exports = { replay, trace };
