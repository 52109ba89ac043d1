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
async function drain(stream, take) {
  const iterator = stream[Symbol.asyncIterator]();
  const events = [];
  while (events.length < take) {
    const step = await iterator.next().catch(() => undefined);
    if (!step) return { events, end: 'error' };
    if (step.done) return { events, end: 'complete' };
    events.push(step.value);
  }
  await iterator.return();
  return { events, end: 'cancelled' };
}

module.exports = { SourceStream, drain };
