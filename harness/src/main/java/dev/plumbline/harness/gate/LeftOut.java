package dev.plumbline.harness.gate;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.plumbline.harness.results.Demands;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run.NotRun;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The tests that are declared and did not run, and the items that are untested for it. */
final class LeftOut {
  private static final int MOST_NAMED = 5;

  private final Results results;
  private final GateOptions options;
  private final Set<String> untested = new HashSet<>();

  LeftOut(Results results, GateOptions options) {
    this.results = results;
    this.options = options;
    Set<String> inPart = new HashSet<>();
    results.run().notRun().forEach(test -> inPart.add(test.id()));
    // One case of a method does not stand for its other cases.
    List<TestResult> ran =
        results.tests().stream()
            .filter(test -> test.outcome() != Outcome.UNCOVERED && !test.marks().advice())
            .filter(test -> !inPart.contains(TestResult.methodId(test.id())))
            .toList();
    new Demands(results.manifest(), Demands.coveredBy(ran, List.of()))
        .problems()
        .forEach(problem -> untested.add(problem.subject()));
    // A job that runs one section is missed even if tests of other sections cite all its musts.
    Set<String> sectionsRun = new HashSet<>();
    ran.forEach(test -> sectionsRun.add(test.section()));
    for (NotRun test : results.run().notRun()) {
      if (!sectionsRun.contains(test.section()) && isGated(test) && needsTest(test.section())) {
        untested.add(test.section());
      }
    }
  }

  List<Finding> findings() {
    List<NotRun> notRun = results.run().notRun();
    if (notRun.isEmpty()) {
      return List.of();
    }
    if (options.partial()) {
      String message =
          "This run is partial: it left out %s, and what they test is not vouched for."
              .formatted(Gate.count(notRun.size(), "test method"));
      return List.of(new Finding(Finding.Kind.NOT_RUN, false, message));
    }
    List<Finding> findings = new ArrayList<>();
    notRun.stream()
        .collect(groupingBy(options.omissions(), LinkedHashMap::new, toList()))
        .forEach((omission, tests) -> findings.add(finding(omission, tests)));
    return findings;
  }

  /** A warning about demanded items that only unsupported tests have reached. */
  Optional<Finding> turnedOff() {
    List<TestResult> supported =
        results.tests().stream().filter(test -> test.outcome() != Outcome.UNSUPPORTED).toList();
    Set<String> reached = Demands.coveredBy(results.tests(), List.of());
    Set<String> others = Demands.coveredBy(supported, results.run().notRun());
    List<String> items =
        new Demands(results.manifest(), others)
            .problems().stream().map(Problem::subject).filter(reached::contains).toList();
    if (items.isEmpty()) {
      return Optional.empty();
    }
    String message =
        "These items were not judged, since each of their tests is unsupported, or was turned off"
            + " by a condition or an assumption: "
            + some(items);
    return Optional.of(new Finding(Finding.Kind.NOT_RUN, false, message));
  }

  private Finding finding(Omission omission, List<NotRun> tests) {
    Map<String, List<NotRun>> byClass =
        tests.stream().collect(groupingBy(Omission::classOf, TreeMap::new, toList()));
    StringBuilder message =
        new StringBuilder(Gate.count(tests.size(), "test method") + " did not run:");
    boolean fatal = omission.isAccident() && tests.stream().anyMatch(this::isGated);
    for (List<NotRun> ofClass : byClass.values()) {
      List<String> items = untestedItems(ofClass);
      fatal |= !items.isEmpty();
      message.append("\n  ").append(some(ofClass.stream().map(NotRun::id).toList()));
      items.forEach(item -> message.append("\n    ").append(item));
    }
    message.append("\nLikely cause: ").append(omission.cause());
    message.append("\nCure: ").append(omission.cure());
    return new Finding(Finding.Kind.NOT_RUN, fatal, message.toString());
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
    Level strongest =
        Demands.subjects(test.section(), test.requirements()).stream()
            .filter(subject -> subject.contains("/"))
            .map(subject -> subject.split("/", 2))
            .flatMap(parts -> section(parts[0]).flatMap(s -> s.requirement(parts[1])).stream())
            .map(SpecRequirement::level)
            .min(Comparator.naturalOrder())
            .orElse(Level.MUST);
    return options.gatesOn(strongest);
  }

  private Optional<Section> section(String number) {
    return SectionNumber.tryParse(number).flatMap(results.manifest()::section);
  }
}
