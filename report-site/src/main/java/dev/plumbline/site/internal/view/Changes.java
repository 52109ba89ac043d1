package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Status;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The results against a baseline.
 *
 * @param newTargets those that the baseline lacks
 * @param goneTargets those that only the baseline has
 */
public record Changes(List<Comparison> targets, List<String> newTargets, List<String> goneTargets) {
  /** One target, before and now. */
  public record Comparison(Judged before, Judged now, List<Group> groups) {}

  public record Group(String title, List<Change> changes) {}

  /**
   * One test.
   *
   * @param ref null if it is gone
   * @param outcomes before and now, or the only one it has had
   */
  public record Change(TestResult test, Report.@Nullable Ref ref, List<Mark> outcomes) {
    public String name() {
      return TestName.of(test).full();
    }
  }

  private enum Kind {
    NEWLY_FAILING("Newly failing"),
    FIXED("Fixed"),
    ADDED("Added"),
    REMOVED("Removed"),
    OTHER("Otherwise changed");

    final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  /** Empty if the baseline has nothing of this spec. It may be of another edition. */
  public static Optional<Changes> between(List<Results> baseline, Report report) {
    Map<String, Results> earlier = new TreeMap<>();
    for (Results results : baseline) {
      Spec spec = results.manifest().spec();
      if (spec.id().equals(report.spec().id())) {
        boolean sameEdition = Objects.equals(spec.edition(), report.spec().edition());
        earlier.merge(
            results.target().name(), results, (kept, other) -> sameEdition ? other : kept);
      }
    }
    if (earlier.isEmpty()) {
      return Optional.empty();
    }
    List<Comparison> compared = new ArrayList<>();
    List<String> newTargets = new ArrayList<>();
    for (Judged now : report.targets()) {
      Results before = earlier.remove(now.name());
      if (before == null) {
        newTargets.add(now.name());
      } else {
        compared.add(compare(report, new Judged(before, List.of()), now));
      }
    }
    return Optional.of(new Changes(compared, newTargets, List.copyOf(earlier.keySet())));
  }

  private static Comparison compare(Report report, Judged before, Judged now) {
    Map<Kind, List<Change>> found = new EnumMap<>(Kind.class);
    Function<Kind, List<Change>> list =
        kind -> found.computeIfAbsent(kind, key -> new ArrayList<>());
    Predicate<TestResult> isNew = absentFrom(before);
    for (TestResult test : now.results().tests().stream().filter(TestResult::hasCode).toList()) {
      TestResult old = before.test(test.id());
      if (old != null && old.outcome() != test.outcome()) {
        Change change = new Change(test, report.ref(test), List.of(mark(old), mark(test)));
        list.apply(kind(old.outcome(), test.outcome())).add(change);
      } else if (old == null) {
        Change change = new Change(test, report.ref(test), List.of(mark(test)));
        if (isNew.test(test)) {
          list.apply(Kind.ADDED).add(change);
        }
        if (isBroken(test.outcome())) {
          list.apply(Kind.NEWLY_FAILING).add(change);
        }
      }
    }
    before.results().tests().stream()
        .filter(absentFrom(now).and(TestResult::hasCode))
        .forEach(old -> list.apply(Kind.REMOVED).add(new Change(old, null, List.of(mark(old)))));
    return new Comparison(
        before,
        now,
        Arrays.stream(Kind.values()).map(kind -> new Group(kind.title, list.apply(kind))).toList());
  }

  /** A test that a partial run left out was neither added nor removed. */
  private static Predicate<TestResult> absentFrom(Judged target) {
    Run run = target.results().run();
    Set<String> notRun = run.notRun().stream().map(Run.NotRun::id).collect(Collectors.toSet());
    return test ->
        !run.isBrokenOff()
            && target.test(test.id()) == null
            && !notRun.contains(TestName.methodId(test));
  }

  private static Kind kind(Outcome before, Outcome now) {
    if (passes(before) != passes(now)) {
      return passes(now) ? Kind.FIXED : Kind.NEWLY_FAILING;
    }
    return isBroken(now) && !isBroken(before) ? Kind.NEWLY_FAILING : Kind.OTHER;
  }

  private static boolean passes(Outcome outcome) {
    return outcome == Outcome.PASSED || outcome == Outcome.STALE_GAP;
  }

  private static boolean isBroken(Outcome outcome) {
    return outcome == Outcome.FAILED || outcome == Outcome.ERROR;
  }

  private static Mark mark(TestResult test) {
    return Mark.of(Status.of(test));
  }
}
