'use strict';
// Both ends of a subscription.

const DONE = { done: true, value: undefined };

class SourceStream {
  cancelled = false;
  #events;
  #ending;

  constructor(events, ending = 'complete') {
    this.#events = [...events];
    this.#ending = ending;
  }

  [Symbol.asyncIterator]() {
    return this;
  }

  async next() {
    if (this.cancelled) return DONE;
    if (this.#events.length > 0) return { done: false, value: this.#events.shift() };
    if (this.#ending === 'error') throw new Error('The source stream failed');
    return this.#ending === 'wait' ? new Promise(() => {}) : DONE;
  }

  async return() {
    this.cancelled = true;
    return DONE;
  }
}

/** Reads a response stream to its end, or cancels it after `take` events. */
async function drain(stream, { take = Infinity, midEvent }, clock) {
  const iterator = stream[Symbol.asyncIterator]();
  const events = [];
  while (events.length < take) {
    const step = await iterator.next().catch(() => undefined);
    if (!step) return { events, end: 'error' };
    if (step.done) return { events, end: 'complete' };
    events.push(step.value);
  }
  if (midEvent) {
    return { events, end: 'cancelled', midEvent: await cancelMidEvent(iterator, clock) };
  }
  await iterator.return();
  return { events, end: 'cancelled' };
}

/** Cancels while the next event waits for a late value, and tells what becomes of that event. */
async function cancelMidEvent(iterator, clock) {
  let moment = 'before-end';
  const fate = iterator.next().then(
    (step) => (step.done ? 'dropped' : moment),
    () => 'dropped',
  );
  await clock.after(0);
  await iterator.return();
  moment = 'after-end';
  return Promise.race([fate, clock.after(Number.MAX_SAFE_INTEGER).then(() => 'dropped')]);
}

module.exports = { SourceStream, drain };
