package dev.plumbline.harness.results;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Joins the partial results of one target: forks, modules, or CI jobs that each ran some sections.
 * Their order does not matter, and no failure is lost: a test that ran twice keeps its worse
 * outcome.
 */
public final class Merge {
  private final List<Results> parts;
  private final Manifest manifest;

  private Merge(List<Results> parts) {
    this.parts = parts;
    this.manifest = parts.get(0).manifest();
  }

  /**
   * One result for each version of a target and edition of a spec, in the order of their first
   * parts.
   *
   * @throws InputException if the parts of one were made with different manifests
   */
  public static List<Results> byTarget(List<Results> results) {
    Map<List<String>, List<Results>> groups = new LinkedHashMap<>();
    for (Results part : results) {
      List<String> key = List.of(part.edition(), part.target().name(), versionOf(part, results));
      List<Results> group = groups.computeIfAbsent(key, unused -> new ArrayList<>());
      if (!group.isEmpty()) {
        requireOneManifest(part, part.target().name(), group.get(0), "another part of its results");
      }
      group.add(part);
    }
    return groups.values().stream()
        .map(parts -> parts.size() == 1 ? parts.get(0) : new Merge(parts).results())
        .toList();
  }

  // A target that could not start has told no version.
  private static String versionOf(Results part, List<Results> all) {
    return Stream.concat(Stream.of(part), all.stream())
        .map(Results::target)
        .filter(target -> target.name().equals(part.target().name()))
        .map(Target::version)
        .filter(version -> !version.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Refuses two results of one edition that were made with different manifests. */
  public static void requireOneManifest(
      Results one, String origin, Results other, String otherOrigin) {
    if (one.edition().equals(other.edition())
        && !one.manifest().withoutEditions().equals(other.manifest().withoutEditions())) {
      throw new InputException(
          origin,
          "it was made with another manifest of %s than %s was"
              .formatted(one.edition(), otherOrigin),
          "Run the older of the two again, or delete it");
    }
  }

  /** Refuses two parts of one run whose tests are of different commits. */
  static void requireSameTests(Results one, String origin, Results other, String otherOrigin) {
    if (one.edition().equals(other.edition())
        && one.target().describe().equals(other.target().describe())
        && MadeFrom.disagree(one, other)) {
      throw new InputException(
          origin,
          "it was made from other tests than %s was".formatted(otherOrigin),
          "Run the older of the two again, or delete it");
    }
  }

  private Results results() {
    List<TestResult> tests = new ArrayList<>(testsWithCode());
    List<Run.NotRun> notRun = notRun();
    Demands demands = new Demands(manifest, Demands.coveredBy(tests, notRun));
    boolean onlyReports = parts.stream().allMatch(part -> part.run().coverageOnlyReports());
    // Each part holds what the check finds, so parts that add up to the whole have been checked.
    boolean checked = notRun.isEmpty() || runs().anyMatch(Run::coverageChecked);
    List<Problem> problems = new ArrayList<>();
    KnownHoles holes = new KnownHoles(knownHoles(), demands.uncovered());
    holes
        .unexcused(demands.problems())
        .forEach(p -> problems.add(checked && !onlyReports ? p.asFatal() : p));
    holes.stale(manifest).forEach(p -> problems.add(checked ? p.asFatal() : p));
    problems.addAll(otherProblems(tests, notRun));
    demands.uncovered().forEach(item -> tests.add(holes.explain(item)));
    String brokenOff =
        runs().filter(Run::isBrokenOff).map(Run::brokenOff).sorted().findFirst().orElse("");
    List<String> notices =
        runs().flatMap(run -> run.notices().stream()).distinct().sorted().toList();
    String defaultEdition = runs().map(Run::defaultEdition).max(String::compareTo).orElseThrow();
    Run run =
        new Run(
            checked,
            notRun,
            brokenOff,
            notices,
            onlyReports,
            defaultEdition,
            holes.entries(),
            excuses(notRun),
            runs().map(Run::madeFrom).reduce(MadeFrom::plus).orElseThrow());
    return new Results(manifest, target(), run, problems, sorted(tests));
  }

  /** A test that one part lost stays lost, though another part was not asked to run it. */
  private Map<String, Excuse> excuses(List<Run.NotRun> notRun) {
    Set<String> open = new HashSet<>(Set.of(Excuse.COVERAGE_CHECK));
    notRun.forEach(test -> open.add(test.id()));
    Map<String, Excuse> weakest = new HashMap<>();
    BinaryOperator<Excuse> weaker =
        BinaryOperator.minBy(Comparator.comparing(Excuse::place).thenComparing(Excuse::filter));
    for (Run run : runs().toList()) {
      run.excuses().forEach((id, excuse) -> weakest.merge(id, excuse, weaker));
      run.notRun().stream()
          .map(Run.NotRun::id)
          .filter(id -> !run.excuses().containsKey(id))
          .forEach(open::remove);
    }
    weakest.keySet().retainAll(open);
    return weakest;
  }

  private Stream<Run> runs() {
    return parts.stream().map(Results::run);
  }

  private List<KnownHoles.Entry> knownHoles() {
    return runs()
        .flatMap(run -> run.knownHoles().stream())
        .sorted(Comparator.comparing(KnownHoles.Entry::id).thenComparing(Object::toString))
        .toList();
  }

  private Target target() {
    return parts.stream()
        .min(
            Comparator.comparing((Results part) -> part.run().isBrokenOff())
                .thenComparing(part -> part.target().toString()))
        .orElseThrow()
        .target();
  }

  private List<TestResult> testsWithCode() {
    Map<String, Map<String, TestResult>> byIdAndClass = new HashMap<>();
    for (Results part : parts) {
      for (TestResult test : part.tests()) {
        if (test.hasCode()) {
          byIdAndClass
              .computeIfAbsent(test.id(), id -> new TreeMap<>())
              .merge(packageOf(test), test, Merge::worse);
        }
      }
    }
    List<TestResult> tests = new ArrayList<>();
    // Classes of one name in two modules get their package in front, as they would in one.
    for (Map<String, TestResult> alike : byIdAndClass.values()) {
      alike.forEach(
          (prefix, test) -> tests.add(alike.size() == 1 ? test : test.withId(prefix + test.id())));
    }
    return tests;
  }

  private static String packageOf(TestResult test) {
    String name = test.source() == null ? "" : test.source().className();
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  private static TestResult worse(TestResult one, TestResult other) {
    Comparator<TestResult> order =
        Comparator.comparing((TestResult test) -> test.outcome().failsTheBuild())
            // A test that one execution skips is judged by another that runs it.
            .thenComparing(TestResult::gaveVerdict)
            .thenComparing(Status::of)
            .thenComparing(TestResult::toString);
    return order.compare(one, other) >= 0 ? one : other;
  }

  // Modules declare different tests, so a part that is silent about a method has not run it.
  private List<Run.NotRun> notRun() {
    Map<List<String>, List<MadeFrom>> ranInFull = new HashMap<>();
    for (Results part : parts) {
      Set<String> leftOut = new HashSet<>();
      part.run().notRun().forEach(test -> leftOut.add(test.id()));
      for (TestResult test : part.tests()) {
        String method = TestResult.methodId(test.id());
        if (!leftOut.contains(method)) {
          // A case that is made from data is declared by itself.
          for (String id : List.of(method, test.id())) {
            ranInFull
                .computeIfAbsent(List.of(id, test.section()), key -> new ArrayList<>(1))
                .add(part.run().madeFrom());
          }
        }
      }
    }
    return runs()
        .flatMap(run -> run.notRun().stream())
        .filter(
            test ->
                ranInFull.getOrDefault(List.of(test.id(), test.section()), List.of()).stream()
                    .noneMatch(part -> part.mayHold(test.className())))
        .distinct()
        .sorted(Comparator.comparing(Run.NotRun::id).thenComparing(Run.NotRun::toString))
        .toList();
  }

  private List<Problem> otherProblems(List<TestResult> tests, List<Run.NotRun> notRun) {
    Set<String> known = new HashSet<>();
    tests.forEach(test -> known.add(test.id()));
    Map<String, Problem> byMessage = new TreeMap<>();
    for (Results part : parts) {
      for (Problem problem : part.problems()) {
        boolean isSettled =
            switch (problem.kind()) {
              case UNCOVERED -> !tests.isEmpty() || !notRun.isEmpty();
              case UNKNOWN_GAP ->
                  known.contains(problem.subject())
                      || problem.subject().startsWith(KnownHoles.PREFIX);
              default -> false;
            };
        if (!isSettled) {
          byMessage.merge(problem.message(), problem, (old, next) -> old.fatal() ? old : next);
        }
      }
    }
    return byMessage.values().stream().sorted(Comparator.comparing(Problem::kind)).toList();
  }

  private List<TestResult> sorted(List<TestResult> tests) {
    Map<String, Integer> order = new HashMap<>();
    for (Section section : manifest.sections()) {
      order.put(section.number().toString(), order.size());
    }
    return tests.stream()
        .sorted(
            Comparator.comparing((TestResult t) -> order.getOrDefault(t.section(), order.size()))
                .thenComparing(TestResult::id))
        .toList();
  }
}
