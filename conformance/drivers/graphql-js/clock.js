'use strict';

/** Simulated time: it jumps ahead whenever all else is idle, so load never changes the order. */
class Clock {
  #now = 0;
  #waiting = [];

  after(ms = 0) {
    return new Promise((wake) => {
      this.#waiting.push({ due: this.#now + ms, wake });
      setImmediate(() => this.#wakeNext());
    });
  }

  stop() {
    this.#waiting = [];
  }

  #wakeNext() {
    const next = this.#waiting.sort((a, b) => a.due - b.due).shift();
    if (next) {
      this.#now = next.due;
      next.wake();
    }
  }
}

module.exports = { Clock };
