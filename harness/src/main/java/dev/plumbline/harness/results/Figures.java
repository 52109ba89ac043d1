package dev.plumbline.harness.results;

import dev.plumbline.manifest.Level;
import java.util.EnumMap;
import java.util.Map;

/**
 * The figures that every report shows, for any part of a spec. {@link Scoreboard} works them out.
 * Planned sections count in every total, and non-normative ones in none.
 *
 * @param sectionsCovered sections that have a test, of those that expect one
 * @param plainSectionsPassed sections that are judged by their tests and not through requirements:
 *     those that list no testable requirement, and those with a test that cites none
 * @param standings of the items that {@link #conformance} counts
 */
public record Figures(
    Ratio sectionsCovered,
    Ratio plainSectionsPassed,
    ByLevel must,
    ByLevel should,
    ByLevel may,
    Standings standings) {
  static final Figures NONE =
      new Figures(Ratio.NONE, Ratio.NONE, ByLevel.NONE, ByLevel.NONE, ByLevel.NONE, Standings.NONE);

  /** How much of the spec has tests: sections and testable musts, as the coverage check demands. */
  public Ratio coverage() {
    return sectionsCovered.plus(must.covered);
  }

  /** How much of the spec the target passes: testable musts, and plain sections. */
  public Ratio conformance() {
    return plainSectionsPassed.plus(must.passed);
  }

  public ByLevel level(Level level) {
    return switch (level) {
      case MUST -> must;
      case SHOULD -> should;
      case MAY -> may;
    };
  }

  public int tests(Outcome outcome) {
    return must.tests(outcome) + should.tests(outcome) + may.tests(outcome);
  }

  public int tests() {
    int sum = 0;
    for (Outcome outcome : Outcome.values()) {
      sum += tests(outcome);
    }
    return sum;
  }

  Figures plus(Figures other) {
    return new Figures(
        sectionsCovered.plus(other.sectionsCovered),
        plainSectionsPassed.plus(other.plainSectionsPassed),
        must.plus(other.must),
        should.plus(other.should),
        may.plus(other.may),
        standings.plus(other.standings));
  }

  /**
   * The requirements and tests of one level.
   *
   * @param covered requirements that a test cites, of the testable ones
   * @param passed requirements whose tests all ran and passed, of the testable ones
   */
  public record ByLevel(
      Ratio covered, Ratio passed, int untestable, Map<Outcome, Integer> outcomes) {
    static final ByLevel NONE = new ByLevel(Ratio.NONE, Ratio.NONE, 0, Map.of());

    public int tests(Outcome outcome) {
      return outcomes.getOrDefault(outcome, 0);
    }

    ByLevel plus(ByLevel other) {
      Map<Outcome, Integer> sum = new EnumMap<>(Outcome.class);
      sum.putAll(outcomes);
      other.outcomes.forEach((outcome, count) -> sum.put(outcome, tests(outcome) + count));
      return new ByLevel(
          covered.plus(other.covered),
          passed.plus(other.passed),
          untestable + other.untestable,
          Map.copyOf(sum));
    }
  }
}
