package dev.plumbline.harness.results;

/**
 * How many counted items have each standing for a target.
 *
 * @param passed all their tests ran and passed
 * @param passedInPart none fails them and some passed, while others gave no verdict
 * @param failed a test that is not blocked fails them, as a known gap or not
 * @param notJudged no test gave a verdict
 */
public record Standings(int passed, int passedInPart, int failed, int notJudged) {
  static final Standings NONE = new Standings(0, 0, 0, 0);

  static Standings of(Standing.Kind kind) {
    return switch (kind) {
      case PASSED -> new Standings(1, 0, 0, 0);
      case PASSED_IN_PART -> new Standings(0, 1, 0, 0);
      case FAILED -> new Standings(0, 0, 1, 0);
      case NOT_JUDGED -> new Standings(0, 0, 0, 1);
    };
  }

  public int count(Standing.Kind kind) {
    return switch (kind) {
      case PASSED -> passed;
      case PASSED_IN_PART -> passedInPart;
      case FAILED -> failed;
      case NOT_JUDGED -> notJudged;
    };
  }

  public int judged() {
    return passed + passedInPart + failed;
  }

  public int total() {
    return judged() + notJudged;
  }

  Standings plus(Standings other) {
    return new Standings(
        passed + other.passed,
        passedInPart + other.passedInPart,
        failed + other.failed,
        notJudged + other.notJudged);
  }
}
