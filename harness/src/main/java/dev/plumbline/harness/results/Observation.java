package dev.plumbline.harness.results;

import java.util.List;
import java.util.Locale;

/**
 * What a suite saw of one failure, without the names and numbers of its case. Failures that are
 * alike in this are one cause.
 *
 * @param stage the step of the target's work in which it went wrong
 * @param where where what was due and what came first differ. If it is empty, nothing is known but
 *     the requirement that the test cites.
 * @param needs the features of the input without which the failure goes
 */
public record Observation(
    String stage, String due, String came, String where, List<String> needs, Harm harm) {
  public Observation {
    needs = List.copyOf(needs);
  }

  /** What a failure does to the target's users, worst first. */
  public enum Harm {
    CRASH,
    WRONG_DATA,
    REFUSES_VALID,
    ACCEPTS_INVALID,
    OTHER;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
