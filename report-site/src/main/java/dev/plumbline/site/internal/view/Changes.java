package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard.Requirement;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results against a baseline.
 *
 * @param newTargets those that the baseline lacks
 * @param goneTargets those that only the baseline has
 */
public record Changes(List<Comparison> targets, List<String> newTargets, List<String> goneTargets) {
  /**
   * One target, before and now.
   *
   * @param holding as "60 → 58 of 62", over the requirements that both runs judged, since a share
   *     of all would rise with the tests that were added
   */
  public record Comparison(Judged before, Judged now, List<Linked> holding, List<Group> byKind) {
    /** For copies of the earlier template, whose table has room for five. */
    public List<Group> groups() {
      Group other = byKind.get(5);
      List<Change> both = new ArrayList<>(byKind.get(4).changes());
      both.addAll(other.changes());
      Group last = new Group(other.title(), other.anchor(), both);
      return Stream.concat(byKind.stream().limit(4), Stream.of(last)).toList();
    }
  }

  public record Group(String title, String anchor, List<Change> changes) {}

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
    NO_LONGER_JUDGED("No longer judged"),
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
      Results results = earlier.remove(now.name());
      if (results == null) {
        newTargets.add(now.name());
      } else {
        Judged before = new Judged(results, List.of());
        compared.add(
            new Comparison(before, now, holding(report, before, now), groups(report, before, now)));
      }
    }
    return Optional.of(new Changes(compared, newTargets, List.copyOf(earlier.keySet())));
  }

  private static List<Group> groups(Report report, Judged before, Judged now) {
    Map<Kind, List<Change>> found = new EnumMap<>(Kind.class);
    Function<Kind, List<Change>> list =
        kind -> found.computeIfAbsent(kind, key -> new ArrayList<>());
    for (TestResult test : now.results().tests().stream().filter(TestResult::hasCode).toList()) {
      TestResult old = before.counterpart(test);
      if (old != null && old.outcome() != test.outcome()) {
        Change change = new Change(test, report.ref(test), List.of(mark(old), mark(test)));
        list.apply(kind(old, test)).add(change);
      } else if (old == null && !before.hasCasesOf(test)) {
        Change change = new Change(test, report.ref(test), List.of(mark(test)));
        if (isAbsent(test, before)) {
          list.apply(Kind.ADDED).add(change);
        }
        // A known gap that a partial baseline merely left out is no news.
        if (isBroken(test) || (test.isFailure() && isAbsent(test, before))) {
          list.apply(Kind.NEWLY_FAILING).add(change);
        }
      }
    }
    for (TestResult old : before.results().tests().stream().filter(TestResult::hasCode).toList()) {
      TestResult test = now.counterpart(old);
      if (test == null && !now.hasCasesOf(old) && isAbsent(old, now)) {
        list.apply(Kind.REMOVED).add(new Change(old, null, List.of(mark(old))));
      } else if (test != null && !test.id().equals(old.id()) && test.outcome() != old.outcome()) {
        Change change = new Change(old, report.ref(test), List.of(mark(old), mark(test)));
        list.apply(kind(old, test)).add(change);
      }
    }
    return Arrays.stream(Kind.values())
        .map(kind -> new Group(kind.title, anchor(now, kind), list.apply(kind)))
        .toList();
  }

  private static String anchor(Judged target, Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-" + Slugs.hash(target.name());
  }

  /** A test that a partial run left out was neither added nor removed. */
  private static boolean isAbsent(TestResult test, Judged target) {
    return !target.results().run().isBrokenOff() && !target.leftOut(test);
  }

  private static Kind kind(TestResult before, TestResult now) {
    if ((now.isFailure() && !fails(before)) || (isBroken(now) && !isBroken(before))) {
      return Kind.NEWLY_FAILING;
    }
    if (fails(before) && passes(now)) {
      return Kind.FIXED;
    }
    boolean isSkipped = now.outcome() == Outcome.UNSUPPORTED || now.outcome() == Outcome.UNCOVERED;
    return isSkipped && before.gaveVerdict() ? Kind.NO_LONGER_JUDGED : Kind.OTHER;
  }

  private static boolean passes(TestResult test) {
    return test.outcome() == Outcome.PASSED || test.outcome() == Outcome.STALE_GAP;
  }

  private static boolean fails(TestResult test) {
    return test.isFailure() || test.outcome() == Outcome.ERROR;
  }

  private static boolean isBroken(TestResult test) {
    return fails(test) && test.outcome() != Outcome.GAP;
  }

  private static Mark mark(TestResult test) {
    return Mark.of(State.of(test));
  }

  private static List<Linked> holding(Report report, Judged before, Judged now) {
    boolean byNumber = before.results().edition().equals(now.results().edition());
    Map<String, Boolean> held = new HashMap<>();
    judged(before).forEach(each -> held.put(key(each, before, byNumber), each.grade().holds()));
    List<Requirement> both =
        judged(now).stream().filter(each -> held.containsKey(key(each, now, byNumber))).toList();
    if (both.isEmpty()) {
      return List.of(Linked.words("none"));
    }
    Predicate<Requirement> heldBefore = each -> held.getOrDefault(key(each, now, byNumber), false);
    return List.of(
        count(report, now, ", and held in the baseline", both.stream().filter(heldBefore)),
        Linked.words(" → "),
        count(report, now, ", and hold now", both.stream().filter(each -> each.grade().holds())),
        Linked.words(" of "),
        count(report, now, "", both.stream()));
  }

  private static Linked count(Report report, Judged target, String and, Stream<Requirement> some) {
    List<Report.Ref> refs = some.map(report::ref).toList();
    String label = "Judged in both runs of " + target.name() + and;
    return new Linked(String.valueOf(refs.size()), report.index().list(label, refs, target), "");
  }

  private static List<Requirement> judged(Judged target) {
    return target.scoreboard().requirements().stream().filter(it -> it.grade().isJudged()).toList();
  }

  /** From one edition to the next, a section keeps its title more often than its number. */
  private static String key(Requirement requirement, Judged target, boolean byNumber) {
    String section =
        SectionNumber.tryParse(requirement.section())
            .filter(unused -> !byNumber)
            .flatMap(target.results().manifest()::section)
            .map(Section::title)
            .orElse(requirement.section());
    return section + "/" + requirement.id();
  }
}
