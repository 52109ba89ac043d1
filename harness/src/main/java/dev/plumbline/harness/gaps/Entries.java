package dev.plumbline.harness.gaps;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.results.Cause;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Which entries a gaps file has after a run. */
final class Entries {
  private static final int LONGEST_CASE = 120;

  private Entries() {}

  static Map<String, Gap> after(Results results, Map<String, Gap> before) {
    Map<String, Gap> entries = new LinkedHashMap<>(before);
    entries.keySet().removeAll(namingNoTest(results, before.keySet()));
    for (TestResult test : results.tests()) {
      boolean passes = test.outcome() == Outcome.PASSED || test.outcome() == Outcome.STALE_GAP;
      if (passes || test.marks().advice()) {
        entries.remove(test.id());
      }
    }
    for (Cause cause : Causes.unknown(results)) {
      String placeholder = placeholder(cause);
      for (TestResult test : cause.tests()) {
        Gap listed = entries.get(test.id());
        if (listed == null || !listed.isExplained()) {
          entries.remove(test.id());
          entries.put(test.id(), new Gap(test.id(), placeholder, 0, 0));
        }
      }
    }
    return entries;
  }

  /** The listed ids that the run shows to name no test. */
  static Set<String> namingNoTest(Results results, Set<String> listed) {
    Set<String> gone = new HashSet<>();
    for (Problem problem : results.problems()) {
      if (problem.kind() == Problem.Kind.UNKNOWN_GAP && listed.contains(problem.subject())) {
        gone.add(problem.subject());
      }
    }
    if (!results.run().isFiltered() && !results.run().isBrokenOff()) {
      // A method, or a container of its cases, that gave no verdict hides the cases below it.
      Set<String> seen = new HashSet<>();
      for (TestResult test : results.tests()) {
        seen.add(test.id());
        if (!test.gaveVerdict()) {
          seen.add(TestResult.methodId(test.id()));
        }
      }
      listed.stream()
          .filter(id -> !seen.contains(id) && !seen.contains(TestResult.methodId(id)))
          .forEach(gone::add);
    }
    return gone;
  }

  // One for each cause, so that a single edit cannot excuse unrelated failures.
  private static String placeholder(Cause cause) {
    String input = cause.evidence().map(Evidence::input).orElse("").strip().replaceAll("\\s+", " ");
    if (input.codePointCount(0, input.length()) > LONGEST_CASE) {
      input = input.substring(0, input.offsetByCodePoints(0, LONGEST_CASE)) + "...";
    }
    return "TODO: say what the target does here, and what the spec asks instead. Likely cause: "
        + cause.title().strip()
        + " (section "
        + cause.smallest().section()
        + (input.isEmpty() ? ")" : "). Smallest case: " + input);
  }
}
