package dev.plumbline.harness.results;

import java.util.Locale;

/**
 * The filter that left a test out.
 *
 * @param filter as its user would know it, such as {@code -Dgroups=5}
 */
public record Excuse(Place place, String filter) {
  /** What stands for the coverage check among the ids of excused tests. */
  public static final String COVERAGE_CHECK = "coverage-check";

  /** Where the filter is set. The first excuses less than the second. */
  public enum Place {
    /** In the build's files or in a suite, where it is easily forgotten. */
    BUILD,
    COMMAND_LINE;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public boolean isOnPurpose() {
    return place == Place.COMMAND_LINE;
  }
}
