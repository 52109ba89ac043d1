package dev.plumbline.harness.gaps;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.results.Cause;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Demands;
import dev.plumbline.harness.results.KnownHoles;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which entries a gaps file has after a run. Those of other editions stay as they are. */
final class Entries {
  private static final int LONGEST_CASE = 120;
  private static final String NO_TEST = "No test has been written yet.";

  private final Results results;
  private final String edition;
  private final Set<String> served;
  private final Map<String, List<Gap>> byTest = new LinkedHashMap<>();

  /**
   * Starts from the entries that a file has.
   *
   * @param served the editions that an entry stands for if it names none, the run's among them
   */
  Entries(Results results, List<Gap> before, Set<String> served) {
    this.results = results;
    this.edition = editionOf(results);
    this.served = served;
    before.forEach(gap -> entriesOf(gap.test()).add(gap));
  }

  static String editionOf(Results results) {
    return GapsFile.editionOf(results.manifest().spec());
  }

  List<Gap> all() {
    return byTest.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Drops what the run showed to pass or to name no test.
   *
   * @param isOwnEdition if not, an entry for all editions may be for a test that this one lacks
   */
  void dropNeedless(boolean isOwnEdition) {
    Set<String> listed =
        all().stream()
            .filter(gap -> !gap.isHole() && (isOwnEdition || !gap.editions().isEmpty()))
            .map(Gap::test)
            .collect(Collectors.toSet());
    namingNoTest(results, listed).forEach(this::drop);
    unknownTo(results).stream().filter(id -> !id.startsWith(KnownHoles.PREFIX)).forEach(this::drop);
    for (TestResult test : results.tests()) {
      boolean passes = test.outcome() == Outcome.PASSED || test.outcome() == Outcome.STALE_GAP;
      if (passes || test.marks().advice()) {
        drop(test.id());
      }
    }
  }

  void addFailures(boolean accept) {
    Map<String, Gap> explained = new HashMap<>();
    all().stream().filter(Gap::isExplained).forEach(gap -> explained.putIfAbsent(gap.test(), gap));
    for (Cause cause : Causes.unknown(results)) {
      String reason = accept ? title(cause) : placeholder(cause);
      for (TestResult test : cause.tests()) {
        // A test that fails in another edition too keeps the reason that it has there.
        Gap fresh = new Gap(test.id(), reason, !accept, Set.of(), 0, 0);
        add(explained.getOrDefault(test.id(), fresh));
      }
    }
  }

  /**
   * Drops each hole that has got its test, and adds today's if asked to.
   *
   * @param whole the results that the coverage is judged by
   */
  void updateHoles(Results whole, boolean add) {
    Demands demands =
        new Demands(whole.manifest(), Demands.coveredBy(whole.tests(), whole.run().notRun()));
    List<String> holes = new ArrayList<>();
    demands.uncovered().forEach(item -> holes.addAll(KnownHoles.idsOf(item)));
    Set<String> open = new HashSet<>(holes);
    all().stream()
        .filter(gap -> gap.isHole() && !open.contains(gap.test()))
        .forEach(gap -> drop(gap.test()));
    if (add) {
      Set<String> unplanned = new HashSet<>();
      demands.problems().forEach(problem -> unplanned.add(KnownHoles.PREFIX + problem.subject()));
      holes.stream()
          .filter(unplanned::contains)
          .forEach(id -> add(new Gap(id, NO_TEST, true, Set.of(), 0, 0)));
    }
  }

  private List<Gap> entriesOf(String test) {
    return byTest.computeIfAbsent(test, id -> new ArrayList<>(1));
  }

  private void drop(String test) {
    List<Gap> kept = new ArrayList<>(1);
    for (Gap gap : byTest.getOrDefault(test, List.of())) {
      Set<String> left = new HashSet<>(gap.editions().isEmpty() ? served : gap.editions());
      left.remove(edition);
      if (!left.isEmpty()) {
        kept.add(gap.in(left));
      }
    }
    if (kept.isEmpty()) {
      byTest.remove(test);
    } else {
      byTest.put(test, kept);
    }
  }

  /** Lists a test for the run's edition, unless it has a real reason there. */
  private void add(Gap gap) {
    if (entriesOf(gap.test()).stream().anyMatch(g -> g.holdsIn(edition) && g.isExplained())) {
      return;
    }
    drop(gap.test());
    List<Gap> entries = entriesOf(gap.test());
    Set<String> editions = new HashSet<>(Set.of(edition));
    for (Gap other : List.copyOf(entries)) {
      if (other.reason().equals(gap.reason()) && other.reviewed() == gap.reviewed()) {
        editions.addAll(other.editions());
        entries.remove(other);
      }
    }
    entries.add(gap.in(editions.containsAll(served) ? Set.of() : editions));
  }

  /** The listed ids that the run shows to name no test. */
  static Set<String> namingNoTest(Results results, Set<String> listed) {
    Set<String> gone = unknownTo(results);
    gone.retainAll(listed);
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

  private static Set<String> unknownTo(Results results) {
    return results.problems().stream()
        .filter(problem -> problem.kind() == Problem.Kind.UNKNOWN_GAP)
        .map(Problem::subject)
        .collect(Collectors.toCollection(HashSet::new));
  }

  // A title may be any text, and a reason can be neither a placeholder nor a word such as "no".
  private static String title(Cause cause) {
    String title = cause.title().strip();
    return GapsFile.isPlaceholder(title) || !title.contains(" ") ? "Fails with: " + title : title;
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
