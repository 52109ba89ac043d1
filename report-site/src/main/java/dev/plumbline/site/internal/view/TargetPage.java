package dev.plumbline.site.internal.view;

import static java.util.stream.Collectors.groupingBy;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.TestResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What one target's authors have to fix. */
public final class TargetPage {
  private final Report report;
  private final Judged target;

  /**
   * Tests that fall short for one reason.
   *
   * @param methods each with a link to the first of its cases that do
   */
  public record Cause(Mark mark, String reason, int tests, List<Method> methods) {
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

  private record Key(Outcome outcome, String reason) {}

  public TargetPage(Report report, Judged target) {
    this.report = report;
    this.target = target;
  }

  public Judged target() {
    return target;
  }

  /** Failures, errors and stale gaps. */
  public List<Cause> unexpected(String level) {
    return causes(test -> test.outcome().failsTheBuild() && test.level().label().equals(level));
  }

  public List<Cause> gaps(String level) {
    return causes(test -> test.outcome() == Outcome.GAP && test.level().label().equals(level));
  }

  public List<Cause> unsupported() {
    return causes(test -> test.outcome() == Outcome.UNSUPPORTED);
  }

  /** The cause with most tests comes first. */
  private List<Cause> causes(Predicate<TestResult> wanted) {
    Map<Key, List<TestResult>> groups = new LinkedHashMap<>();
    for (TestResult test : target.results().tests()) {
      if (wanted.test(test)) {
        Key key = new Key(test.outcome(), reason(test));
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(test);
      }
    }
    List<Cause> causes = new ArrayList<>();
    groups.forEach(
        (key, tests) -> {
          Mark mark = Mark.counted(Mark.status(key.outcome()), tests.size());
          causes.add(new Cause(mark, key.reason(), tests.size(), methods(tests)));
        });
    causes.sort(Comparator.comparing(cause -> -cause.tests()));
    return causes;
  }

  private List<Method> methods(List<TestResult> tests) {
    return tests.stream()
        .collect(groupingBy(TestName::methodId, LinkedHashMap::new, Collectors.toList()))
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

  /** Nobody has named the cause of a new failure yet, so those are grouped by section. */
  private String reason(TestResult test) {
    String said = test.outcome() == Outcome.ERROR ? test.message() : test.reason();
    return said.isBlank()
        ? report.ref(test).node().heading()
        : test.outcome() == Outcome.ERROR ? said.strip().lines().findFirst().orElseThrow() : said;
  }
}
