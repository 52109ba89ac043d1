package dev.plumbline.site.internal.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.BugReport;
import dev.plumbline.harness.results.Cause;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.TestResult;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one target's authors have to fix. */
public final class TargetPage {
  private final Report report;
  private final Judged target;
  private final List<Cause> failures;

  /**
   * Tests that fall short for one reason.
   *
   * @param blocked how many of the tests only stumble over it; they are listed if no other is
   * @param methods each with a link to the first of its cases that do
   */
  public record Group(
      Mark mark,
      String reason,
      int tests,
      int blocked,
      List<Method> methods,
      @Nullable Example example) {
    /** The same tests, for a cause that has too many to list. */
    public List<Place> sections() {
      return methods.stream()
          .collect(
              groupingBy(
                  it -> it.first().node(),
                  LinkedHashMap::new,
                  Collectors.summingInt(Method::cases)))
          .entrySet()
          .stream()
          .map(entry -> new Place(entry.getKey(), entry.getValue()))
          .toList();
    }
  }

  public record Method(Report.Ref first, int cases) {}

  public record Place(Node node, int tests) {}

  /** The smallest case of a cause, and all of it as Markdown for the target's tracker. */
  public record Example(Report.Ref test, Evidence evidence, String bugReport) {}

  public TargetPage(Report report, Judged target) {
    this.report = report;
    this.target = target;
    this.failures = Causes.of(target.results());
  }

  public Judged target() {
    return target;
  }

  /** Failures, errors and stale gaps. */
  public List<Group> unexpected(String level) {
    Predicate<TestResult> isOdd = test -> test.outcome().failsTheBuild() && !test.isFailure();
    return largestFirst(
        Stream.concat(
            causes(false, level), byReason(isOdd.and(test -> test.level().label().equals(level)))));
  }

  public List<Group> gaps(String level) {
    return causes(true, level).toList();
  }

  public List<Group> advice() {
    return Causes.advice(target.results()).stream().map(this::withExample).toList();
  }

  public List<Group> unsupported() {
    return largestFirst(byReason(test -> test.outcome() == Outcome.UNSUPPORTED));
  }

  /** A cause stands once, under the strongest level that it is charged to. */
  private Stream<Group> causes(boolean known, String level) {
    return failures.stream()
        .filter(cause -> cause.isKnown() == known && cause.level().label().equals(level))
        .map(this::withExample);
  }

  private Group withExample(Cause cause) {
    TestResult smallest = cause.smallest();
    Example example =
        new Example(
            report.ref(smallest),
            cause.evidence().orElse(new Evidence("", "", smallest.message())),
            BugReport.of(target.results(), cause));
    return group(cause.title(), cause.tests(), example);
  }

  private Stream<Group> byReason(Predicate<TestResult> wanted) {
    record Key(Outcome outcome, String reason) {}
    return target.results().tests().stream()
        .filter(wanted)
        .collect(
            groupingBy(test -> new Key(test.outcome(), reason(test)), LinkedHashMap::new, toList()))
        .entrySet()
        .stream()
        .map(entry -> group(entry.getKey().reason(), entry.getValue(), null));
  }

  private Group group(String reason, List<TestResult> tests, @Nullable Example example) {
    Mark mark = Mark.counted(Mark.status(tests.get(0).outcome()), tests.size());
    List<TestResult> blocked = tests.stream().filter(TestResult::isBlocked).toList();
    List<TestResult> own = tests.stream().filter(test -> !test.isBlocked()).toList();
    return new Group(
        mark,
        reason,
        tests.size(),
        blocked.size(),
        methods(own.isEmpty() ? blocked : own),
        example);
  }

  private static List<Group> largestFirst(Stream<Group> groups) {
    return groups.sorted(Comparator.comparing(group -> -group.tests())).toList();
  }

  private List<Method> methods(List<TestResult> tests) {
    return tests.stream()
        .sorted(Comparator.comparing(target::positionOf))
        .collect(groupingBy(TestName::methodId, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(this::method)
        .toList();
  }

  private Method method(List<TestResult> cases) {
    Report.Ref ref = report.ref(cases.get(0));
    String text = cases.size() == 1 ? ref.text() : TestName.of(cases.get(0)).title();
    return new Method(new Report.Ref(ref.node(), ref.anchor(), text), cases.size());
  }

  private String reason(TestResult test) {
    String said = test.outcome() == Outcome.ERROR ? test.message() : test.reason();
    return said.isBlank()
        ? report.ref(test).node().heading()
        : test.outcome() == Outcome.ERROR ? said.strip().lines().findFirst().orElseThrow() : said;
  }
}
