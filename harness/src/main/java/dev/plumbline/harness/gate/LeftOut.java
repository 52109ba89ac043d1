package dev.plumbline.harness.gate;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.plumbline.harness.results.Demands;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run.NotRun;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.Phrase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tests that are declared and did not run, and the items that are untested for it. */
final class LeftOut {
  private static final int MOST_NAMED = 5;

  private final Results results;
  private final GateOptions options;
  private final List<NotRun> onPurpose;
  private final List<NotRun> others;
  private final Set<String> untested = new HashSet<>();

  LeftOut(Results results, GateOptions options) {
    this.results = results;
    this.options = options;
    Map<Boolean, List<NotRun>> byPurpose =
        results.run().notRun().stream()
            .collect(
                Collectors.partitioningBy(
                    test -> options.partial() || results.run().isLeftOutOnPurpose(test.id())));
    onPurpose = byPurpose.getOrDefault(true, List.of());
    others = byPurpose.getOrDefault(false, List.of());
    if (!others.isEmpty()) {
      findUntested();
    }
  }

  /** What was left out on purpose would have run, so it counts here. */
  private void findUntested() {
    Set<String> inPart = new HashSet<>();
    results.run().notRun().forEach(test -> inPart.add(test.id()));
    // One case of a method does not stand for its other cases.
    List<TestResult> ran =
        results.tests().stream()
            .filter(test -> test.outcome() != Outcome.UNCOVERED && !test.marks().advice())
            .filter(test -> !inPart.contains(TestResult.methodId(test.id())))
            .toList();
    new Demands(results.manifest(), Demands.coveredBy(ran, onPurpose))
        .problems()
        .forEach(problem -> untested.add(problem.subject()));
    // A job that runs one section is missed even if tests of other sections cite all its musts.
    Set<String> sectionsRun = new HashSet<>();
    ran.forEach(test -> sectionsRun.add(test.section()));
    onPurpose.forEach(test -> sectionsRun.add(test.section()));
    for (NotRun test : others) {
      if (!sectionsRun.contains(test.section()) && isGated(test) && needsTest(test.section())) {
        untested.add(test.section());
      }
    }
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    others.stream()
        .collect(groupingBy(this::omission, LinkedHashMap::new, toList()))
        .forEach((omission, tests) -> findings.add(finding(omission, tests)));
    if (!onPurpose.isEmpty()) {
      List<String> filters =
          onPurpose.stream()
              .flatMap(test -> Stream.ofNullable(results.run().excuses().get(test.id())))
              .filter(Excuse::isOnPurpose)
              .map(Excuse::filter)
              .distinct()
              .toList();
      String message =
          "This run is partial: %s left out %s, and what they test is not vouched for."
              .formatted(
                  filters.isEmpty() ? "it" : some(filters),
                  Gate.count(onPurpose.size(), "test method"));
      findings.add(new Finding(Finding.Kind.PARTIAL, false, message));
    }
    return findings;
  }

  /** Whether the run left out any test on purpose. */
  boolean isPartial() {
    return !onPurpose.isEmpty();
  }

  private Omission omission(NotRun test) {
    Excuse excuse = results.run().excuses().get(test.id());
    return excuse == null ? options.omissions().apply(test) : Omission.of(excuse);
  }

  /** A warning about demanded items that only unsupported tests have reached. */
  Optional<Finding> turnedOff() {
    List<TestResult> supported =
        results.tests().stream().filter(test -> test.outcome() != Outcome.UNSUPPORTED).toList();
    Set<String> reached = Demands.coveredBy(results.tests(), List.of());
    Set<String> judged = Demands.coveredBy(supported, results.run().notRun());
    List<String> items =
        new Demands(results.manifest(), judged)
            .problems().stream().map(Problem::subject).filter(reached::contains).toList();
    if (items.isEmpty()) {
      return Optional.empty();
    }
    String message =
        "These requirements and sections were not judged, since each of their tests is unsupported, or was turned off"
            + " by a condition or an assumption: "
            + some(items);
    return Optional.of(options.warning(Finding.Kind.NOT_RUN, message, Phrase.of()));
  }

  private Finding finding(Omission omission, List<NotRun> tests) {
    Map<String, List<NotRun>> byClass =
        tests.stream().collect(groupingBy(Expected::classOf, TreeMap::new, toList()));
    StringBuilder message =
        new StringBuilder(Gate.count(tests.size(), "test method") + " did not run:");
    boolean fatal =
        tests.stream()
            .filter(this::isGated)
            .anyMatch(test -> options.strict() || !results.run().excuses().containsKey(test.id()));
    for (List<NotRun> ofClass : byClass.values()) {
      List<String> items = untestedItems(ofClass);
      fatal |= !items.isEmpty();
      message.append("\n  ").append(some(ofClass.stream().map(NotRun::id).toList()));
      items.forEach(item -> message.append("\n    ").append(item));
    }
    return new Finding(Finding.Kind.NOT_RUN, fatal, message.toString(), omission.advice());
  }

  private static String some(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return names.stream().limit(MOST_NAMED).collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  private List<String> untestedItems(List<NotRun> tests) {
    return tests.stream()
        .flatMap(test -> Demands.subjects(test.section(), test.requirements()).stream())
        .filter(untested::contains)
        .distinct()
        .sorted()
        .map(this::describe)
        .toList();
  }

  private String describe(String subject) {
    if (subject.contains("/")) {
      return "The must " + subject + " has no test that was run.";
    }
    String title = section(subject).map(section -> " (" + section.title() + ")").orElse("");
    return "Section " + subject + title + " has no test that was run.";
  }

  private boolean needsTest(String number) {
    return section(number).filter(results.manifest()::needsTest).isPresent();
  }

  private boolean isGated(NotRun test) {
    return options.gatesOn(Expected.levelOf(test, results.manifest()));
  }

  private Optional<Section> section(String number) {
    return SectionNumber.tryParse(number).flatMap(results.manifest()::section);
  }
}
