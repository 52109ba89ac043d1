'use strict';
// Runs one job at a time in worker.js, and replaces that thread when it hangs or crashes.

const path = require('node:path');
const { Worker } = require('node:worker_threads');

// Processor time, so that a busy machine is not taken for an endless loop.
const HANG_MICROSECONDS = 2e6;
const JOBS_PER_THREAD = 40;

const progress = new Int32Array(new SharedArrayBuffer(4));
let worker;
let jobs = 0;

/** The job's `ending` (done, hang or crash), its `messages`, and the `last` test that it began. */
async function runInThread(job) {
  worker ??= new Worker(path.join(__dirname, 'worker.js'), {
    workerData: { progress },
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });
  Atomics.store(progress, 0, 0);
  const messages = [];
  let watchdog;
  const ending = await new Promise((end) => {
    worker.on('message', (message) =>
      message.ending ? end(message.ending) : messages.push(message),
    );
    worker.on('error', () => end('crash'));
    worker.on('exit', () => end('hang'));
    watchdog = whenStuck(() => end('hang'));
    worker.postMessage(job);
  });
  clearInterval(watchdog);
  if (ending !== 'done' || ++jobs % JOBS_PER_THREAD === 0) {
    await worker.terminate();
    worker = undefined;
  } else {
    ['message', 'error', 'exit'].forEach((event) => worker.removeAllListeners(event));
    worker.unref();
  }
  return { ending, messages, last: Atomics.load(progress, 0) };
}

function whenStuck(stop) {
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

module.exports = { runInThread };
