package dev.plumbline.harness.results;

import java.util.List;

/**
 * How much of what is declared was run.
 *
 * @param coverageChecked whether the coverage check was among what ran
 * @param notRun the test methods that were left out, wholly or in some of their cases
 * @param brokenOff why the run ended early, or empty
 * @param notices things to tell the reader that fail nothing
 * @param coverageOnlyReports whether the run was set to report missing coverage and not to fail
 * @param defaultEdition the id of the suite's default edition, or empty if it has only one
 * @param knownHoles what the gaps file lists as having no test
 */
public record Run(
    boolean coverageChecked,
    List<NotRun> notRun,
    String brokenOff,
    List<String> notices,
    boolean coverageOnlyReports,
    String defaultEdition,
    List<KnownHoles.Entry> knownHoles) {
  public Run {
    notRun = List.copyOf(notRun);
    notices = List.copyOf(notices);
    knownHoles = List.copyOf(knownHoles);
  }

  public Run(
      boolean coverageChecked,
      List<NotRun> notRun,
      String brokenOff,
      List<String> notices,
      boolean coverageOnlyReports) {
    this(coverageChecked, notRun, brokenOff, notices, coverageOnlyReports, "", List.of());
  }

  public Run(boolean coverageChecked, List<NotRun> notRun, String brokenOff, List<String> notices) {
    this(coverageChecked, notRun, brokenOff, notices, false);
  }

  public boolean isFiltered() {
    return !coverageChecked || !notRun.isEmpty();
  }

  public boolean isBrokenOff() {
    return !brokenOff.isEmpty();
  }

  /**
   * A declared test method. It counts towards coverage, and keeps what it cites from passing.
   *
   * @param className the binary name of the outermost class that a launcher must select to run it,
   *     or empty if not known
   */
  public record NotRun(String id, String section, List<String> requirements, String className) {
    public NotRun(String id, String section, List<String> requirements) {
      this(id, section, requirements, "");
    }

    public NotRun {
      requirements = List.copyOf(requirements);
    }
  }
}
