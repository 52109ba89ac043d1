'use strict';
// Replays recorded tests in Node alone: to trace which a fault can touch, and to see what it changes.

const { CHANGES, instrument, plant } = require('./sites');
const { runInThread } = require('./thread');

/** A map from each fault to the tests in which its site yields a value that the fault alters. */
async function trace(library, faults, tests) {
  const sites = [...new Set(faults.map((fault) => fault.site))];
  sites.forEach((site, number) => (site.number = number));
  const sitesIn = (file) => new Set(faults.filter((f) => f.file === file).map((f) => f.site));
  const { ending, messages } = await library.changed(
    [...new Set(faults.map((fault) => fault.file))],
    (source, file) => instrument(source, [...sitesIn(file)]),
    () => runInThread({ dir: library.dir, tests, quota: Infinity, tracing: true }),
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
    () => runInThread({ dir: library.dir, tests, quota }),
  );
  return {
    trials: messages.map(({ index, exchanges }) => ({ fault, test: tests[index], exchanges })),
    trouble: ending === 'done' ? undefined : { how: ending, test: tests[last] },
    tried: last + 1,
  };
}

module.exports = { replay, trace };
