package dev.plumbline.harness.results;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
 * @param excuses by id, the filters that left out tests or the coverage check
 */
public record Run(
    boolean coverageChecked,
    List<NotRun> notRun,
    String brokenOff,
    List<String> notices,
    boolean coverageOnlyReports,
    String defaultEdition,
    List<KnownHoles.Entry> knownHoles,
    Map<String, Excuse> excuses,
    MadeFrom madeFrom) {
  public Run {
    notRun = List.copyOf(notRun);
    notices = List.copyOf(notices);
    knownHoles = List.copyOf(knownHoles);
    excuses = Collections.unmodifiableMap(new TreeMap<>(excuses));
  }

  public Run(
      boolean coverageChecked,
      List<NotRun> notRun,
      String brokenOff,
      List<String> notices,
      boolean coverageOnlyReports,
      String defaultEdition,
      List<KnownHoles.Entry> knownHoles) {
    this(
        coverageChecked,
        notRun,
        brokenOff,
        notices,
        coverageOnlyReports,
        defaultEdition,
        knownHoles,
        Map.of(),
        MadeFrom.UNKNOWN);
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

  public Run with(Map<String, Excuse> others, MadeFrom source) {
    return new Run(
        coverageChecked,
        notRun,
        brokenOff,
        notices,
        coverageOnlyReports,
        defaultEdition,
        knownHoles,
        others,
        source);
  }

  /** Whether the command line left out the test with this id. */
  public boolean isLeftOutOnPurpose(String id) {
    Excuse excuse = excuses.get(id);
    return excuse != null && excuse.isOnPurpose();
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
