'use strict';
// Decides, for each fault, whether the suite catches it.

const { isRightSection, shuffled } = require('./population');
const { replay, trace } = require('./replay');

// Most faults fail the first few tests whose answers they change.
const QUOTAS = [1, 5, 40, Infinity];
const TESTS_PER_CHANGE = 25;

class Hunt {
  changedTests = 0;
  catches = [];

  constructor(fault, touched, elsewhere) {
    this.fault = fault;
    this.touchedTests = touched.length;
    // Shuffled, so that faults meet in few tests and share the runs that judge them.
    const tests = shuffled(touched, fault.id);
    const others = tests.filter((test) => !this.isRight(test)).slice(0, elsewhere);
    this.rest = [...tests.filter((test) => this.isRight(test)), ...others];
  }

  isRight(test) {
    return isRightSection(this.fault, test.section);
  }

  /** A blocked test accuses nothing, so it is no catch in the right section. */
  get rightCatch() {
    return this.catches.find(({ how, test }) => how !== 'blocked' && this.isRight(test));
  }

  get isOpen() {
    if (this.rest.length === 0 || this.rightCatch) return false;
    return this.catches.length === 0 || this.isRight(this.rest[0]);
  }

  async advance(library, quota) {
    const batch = this.rest.slice(0, quota * TESTS_PER_CHANGE);
    const { trials, trouble, tried } = await replay(library, this.fault, batch, quota);
    this.rest = trouble ? [] : this.rest.slice(tried);
    this.changedTests += trials.length;
    if (trouble) this.catches.push(trouble);
    return trials;
  }

  get verdict() {
    const { id, change, code, sections, site } = this.fault;
    const caught = this.rightCatch ?? this.catches[0];
    return {
      ...{ id, change, within: site.names.join('.'), code, sections },
      outcome: this.rightCatch ? 'caught' : caught ? 'caught-elsewhere' : 'survived',
      by: caught && { how: caught.how, test: caught.test.id, section: caught.test.section },
      touchedTests: this.touchedTests,
      changedTests: this.changedTests,
    };
  }
}

/** Each fault is tried in all tests of its right sections, and in `elsewhere` others at most. */
async function huntAll(faults, { library, suite, elsewhere, say }) {
  const tests = suite.record(library);
  say(`Recorded ${tests.length} tests that pass on the unchanged graphql-js.`);
  const touched = await trace(library, faults, tests);
  const hunts = new Map(
    faults.map((fault) => [fault, new Hunt(fault, touched.get(fault), elsewhere)]),
  );
  for (const quota of QUOTAS) {
    const open = [...hunts.values()].filter((hunt) => hunt.isOpen);
    say(`Replaying ${open.length} faults.`);
    const trials = [];
    for (const hunt of open) trials.push(...(await hunt.advance(library, quota)));
    say(`Judging ${trials.length} tests with changed answers.`);
    for (const { fault, test, how } of suite.failures(trials, library)) {
      hunts.get(fault).catches.unshift({ how, test });
    }
  }
  return { tests: tests.length, verdicts: [...hunts.values()].map((hunt) => hunt.verdict) };
}

module.exports = { huntAll };
