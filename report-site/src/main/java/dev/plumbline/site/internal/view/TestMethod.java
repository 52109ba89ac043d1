package dev.plumbline.site.internal.view;

import static java.util.stream.Collectors.groupingBy;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.SectionNumber;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A test method with all its cases. What they have in common is shown once, which keeps the page
 * short and its conversion quick.
 *
 * @param marks each target's worst outcome among the cases
 * @param cases those that went wrong come first
 * @param ending the last paragraphs of every input, such as a schema, or empty
 * @param rerun the command that runs all cases on the target that does worst, or empty
 * @param since since which edition all its cases hold, or empty
 */
public record TestMethod(
    TestResult first,
    String anchor,
    String title,
    List<Mark> marks,
    List<Report.Ref> requirements,
    List<TestCase> cases,
    String ending,
    String rerun,
    String since) {

  static List<TestMethod> of(Report report, Node node) {
    return report.tests(node).stream()
        .collect(groupingBy(TestName::methodId, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(tests -> of(report, tests))
        .toList();
  }

  private static TestMethod of(Report report, List<TestResult> tests) {
    TestResult first = tests.get(0);
    Function<Judged, State> worst =
        target ->
            tests.stream()
                .filter(test -> !report.standsForCases(test) || target.test(test.id()) != null)
                .map(target::stateOf)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    List<TestCase> cases =
        tests.stream()
            .map(test -> TestCase.of(report, test))
            .sorted(Comparator.comparing(each -> each.findings().isEmpty()))
            .toList();
    return new TestMethod(
        first,
        Slugs.test(TestName.methodId(first)),
        TestName.of(first).title(),
        Mark.across(report.targets(), worst),
        tests.stream()
            .flatMap(test -> test.requirements().stream())
            .distinct()
            .flatMap(id -> cited(report, first, id).stream())
            .toList(),
        cases,
        commonEnding(
            cases.stream().flatMap(it -> it.steps().stream()).map(Evidence::input).toList()),
        rerun(report, first, worst),
        cases.stream().map(TestCase::since).distinct().count() == 1 ? cases.get(0).since() : "");
  }

  /** Whether it fails the build for some target, and so should be seen without a click. */
  public boolean urgent() {
    return cases.stream()
        .flatMap(each -> each.findings().stream())
        .anyMatch(finding -> finding.outcome().failsTheBuild());
  }

  /** Whether the method's marks hold for this case too. */
  public boolean isTypical(TestCase one) {
    return one.marks().equals(marks);
  }

  /** Why targets did not run it, which is seldom different from case to case. */
  public List<TestCase.Finding> skips() {
    return cases.stream().flatMap(each -> each.skips().stream()).distinct().toList();
  }

  private static String commonEnding(List<String> inputs) {
    if (inputs.size() < 2) {
      return "";
    }
    String first = inputs.get(0);
    for (int at = first.indexOf("\n\n", 1); at > 0; at = first.indexOf("\n\n", at + 1)) {
      String ending = first.substring(at);
      if (!ending.isBlank() && inputs.stream().allMatch(input -> input.endsWith(ending))) {
        return ending;
      }
    }
    return "";
  }

  private static String rerun(Report report, TestResult test, Function<Judged, State> stateOf) {
    TestResult whole =
        new TestResult(
            TestName.methodId(test),
            "",
            test.section(),
            List.of(),
            test.level(),
            test.outcome(),
            "",
            "",
            List.of(),
            null);
    return report.targets().stream()
        .filter(target -> stateOf.apply(target).wasJudged())
        .max(Comparator.comparing(stateOf))
        .orElse(report.targets().get(0))
        .results()
        .target()
        .rerunCommand(whole);
  }

  private static Optional<Report.Ref> cited(Report report, TestResult test, String citation) {
    int slash = citation.indexOf('/');
    return SectionNumber.tryParse(slash < 0 ? test.section() : citation.substring(0, slash))
        .flatMap(report.manifest()::section)
        .flatMap(
            section ->
                citation.endsWith("/")
                    ? Optional.of(report.ref(report.tree().node(section.number().toString())))
                    : section
                        .requirement(citation.substring(slash + 1))
                        .map(it -> report.ref(section, it)));
  }
}
