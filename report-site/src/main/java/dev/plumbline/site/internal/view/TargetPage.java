package dev.plumbline.site.internal.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.BugReport;
import dev.plumbline.harness.results.Cause;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one target's authors have to fix. */
public final class TargetPage {
  private static final int MESSAGES_INDEXED = 20;
  private static final int LONGEST_INDEXED = 300;

  private final Report report;
  private final Judged target;
  private final List<Group> groups = new ArrayList<>();

  public record Method(Report.Ref first, int cases) {}

  public record Place(Node node, int tests) {}

  /** The smallest case of a cause, and all of it as Markdown for the target's tracker. */
  public record Example(Report.Ref test, Evidence evidence, String bugReport) {}

  TargetPage(Report report, Judged target) {
    this.report = report;
    this.target = target;
    Stream.concat(Causes.of(target.results()).stream(), Causes.advice(target.results()).stream())
        .forEach(cause -> groups.add(new Group(cause.title(), cause.tests(), cause)));
    Stream.of(Outcome.ERROR, Outcome.STALE_GAP, Outcome.UNSUPPORTED).forEach(this::addByReason);
  }

  public Judged target() {
    return target;
  }

  public GateBox gate() {
    return GateBox.of(List.of(target), report.gatesOfBuild(), Judged::name);
  }

  /** Failures, errors and stale gaps. */
  public List<Group> unexpected(String level) {
    return groups.stream()
        .filter(group -> group.outcome().failsTheBuild() && group.level().equals(level))
        .toList();
  }

  public List<Group> gaps(String level) {
    return having(Outcome.GAP).filter(group -> group.level().equals(level)).toList();
  }

  public List<Group> advice() {
    return having(Outcome.ADVICE).toList();
  }

  public List<Group> unsupported() {
    return having(Outcome.UNSUPPORTED).toList();
  }

  /** All that went wrong. What makes the gate red comes first. */
  public List<Group> failures() {
    return groups.stream()
        .filter(group -> group.state().wentWrong())
        .sorted(Comparator.comparing(group -> !group.outcome().failsTheBuild()))
        .toList();
  }

  List<Group> causes() {
    return Stream.concat(failures().stream(), having(Outcome.ADVICE)).toList();
  }

  private Stream<Group> having(Outcome outcome) {
    return groups.stream().filter(group -> group.outcome() == outcome);
  }

  private void addByReason(Outcome outcome) {
    target.results().tests().stream()
        .filter(test -> test.outcome() == outcome)
        .collect(groupingBy(this::reason, LinkedHashMap::new, toList()))
        .entrySet()
        .stream()
        .sorted(Comparator.comparing(entry -> -entry.getValue().size()))
        .forEach(entry -> groups.add(new Group(entry.getKey(), entry.getValue(), null)));
  }

  private String reason(TestResult test) {
    String said = test.outcome() == Outcome.ERROR ? test.message() : test.reason();
    return said.isBlank()
        ? report.ref(test).node().heading()
        : test.outcome() == Outcome.ERROR ? said.strip().lines().findFirst().orElseThrow() : said;
  }

  /** Tests with one outcome that fall short for one reason. */
  public final class Group {
    private final String reason;
    private final List<TestResult> tests;
    private final @Nullable Cause cause;
    private final String anchor;

    private Group(String reason, List<TestResult> tests, @Nullable Cause cause) {
      this.reason = reason;
      this.tests = tests;
      this.cause = cause;
      // Two causes may have been given one title.
      String name = outcome().label() + " " + reason;
      boolean isTaken = having(outcome()).anyMatch(other -> other.reason.equals(reason));
      this.anchor = "c-" + Slugs.hash(isTaken ? name + tests.get(0).id() : name);
    }

    public String reason() {
      return reason;
    }

    public String anchor() {
      return anchor;
    }

    public int tests() {
      return tests.size();
    }

    public Mark mark() {
      return Mark.counted(state(), tests.size());
    }

    /** The mark as a link to all its tests. */
    public Linked count() {
      List<Report.Ref> refs = tests.stream().map(report::ref).toList();
      String label = Mark.of(state()).naming(List.of(target.name())).text() + ": " + reason;
      return Linked.mark(mark(), report.index().list(label, refs, target));
    }

    /** How many of the tests only stumble over it; they are listed if no other is. */
    public int blocked() {
      return (int) tests.stream().filter(TestResult::isBlocked).count();
    }

    public boolean isUnreviewed() {
      return tests.stream().anyMatch(test -> test.marks().unreviewed());
    }

    /** Since which edition its smallest case holds, or empty. */
    public String since() {
      return report.since(tests.get(0));
    }

    /** Each with a link to the first of its cases that fall short. */
    public List<Method> methods() {
      boolean allBlocked = blocked() == tests.size();
      return tests.stream()
          .filter(test -> allBlocked || !test.isBlocked())
          .sorted(Comparator.comparing(target::positionOf))
          .collect(groupingBy(TestName::methodId, LinkedHashMap::new, toList()))
          .values()
          .stream()
          .map(this::method)
          .toList();
    }

    /** The same tests, for a cause that has too many to list. */
    public List<Place> sections() {
      return methods().stream()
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

    public Report.Ref smallest() {
      return report.ref(tests.get(0));
    }

    public @Nullable Example example() {
      return cause == null
          ? null
          : new Example(
              smallest(),
              cause.evidence().orElse(new Evidence("", "", cause.smallest().message())),
              BugReport.of(target.results(), cause));
    }

    Outcome outcome() {
      return tests.get(0).outcome();
    }

    State state() {
      return State.of(tests.get(0)).unblocked();
    }

    /** A cause stands once, under the strongest level that it is charged to. */
    String level() {
      return (cause != null
              ? cause.level()
              : tests.stream().map(TestResult::level).min(Level::compareTo).orElseThrow())
          .label();
    }

    /** What the target said, by which the search finds it. */
    String words() {
      return tests.stream()
          .map(
              test ->
                  test.evidence().isEmpty()
                      ? test.message()
                      : test.evidence().get(test.evidence().size() - 1).actual())
          .map(said -> said.substring(0, Math.min(said.length(), LONGEST_INDEXED)))
          .distinct()
          .limit(MESSAGES_INDEXED)
          .collect(joining(" "));
    }

    private Method method(List<TestResult> cases) {
      Report.Ref ref = report.ref(cases.get(0));
      String text = cases.size() == 1 ? ref.text() : TestName.of(cases.get(0)).title();
      return new Method(new Report.Ref(ref.node(), ref.anchor(), text), cases.size());
    }
  }
}
