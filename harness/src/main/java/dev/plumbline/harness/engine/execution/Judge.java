package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;

/**
 * Decides outcomes and keeps them. This base serves classes with no {@code @SpecCoverage} class:
 * they have {@code @SpecGap}, but no manifest, gaps file or results.
 */
class Judge {
  /** Null if there is no manifest. */
  @Nullable Specification spec() {
    return null;
  }

  @Nullable TargetProvider provider() {
    return null;
  }

  /** Why no further test may start, if the run is broken off. */
  @Nullable String brokenOff() {
    return null;
  }

  Optional<String> whyUnsupported(Class<?> topLevelClass) {
    return Optional.empty();
  }

  /** What to throw in place of running a test, if the run is broken off. */
  final @Nullable RuntimeException veto() {
    String brokenOff = brokenOff();
    return brokenOff == null
        ? null
        : ExecutionResults.traceless(new NoAnswerException("The run was broken off: " + brokenOff));
  }

  /**
   * Binds a test to this thread.
   *
   * @param test null for a class
   * @param id empty for any container
   */
  final RunningTest begin(@Nullable DeclaredTest test, String id, @Nullable RuntimeException veto) {
    Specification spec = spec();
    // A test's own code knows it by the numbers that it was written with.
    DeclaredTest written =
        test == null || spec == null ? test : spec.edition().written().test(test.id()).orElse(test);
    RunningTest.Place place =
        written == null
            ? null
            : new RunningTest.Place(
                spec == null ? "" : spec.id(), written.section(), written.requirements());
    RunningTest running = RunningTest.begin(id, place, provider(), veto);
    if (spec != null) {
      running.judgeBy(spec.manifest().spec().editionId(), spec.manifest().spec().editions());
    }
    if (test != null
        && mayOverrule(test)
        && decide(test, id, Verdict.FAILED).outcome() == Outcome.GAP) {
      running.markKnownGap();
    }
    return running;
  }

  final boolean isOfAnotherEdition(String id) {
    Specification spec = spec();
    return spec != null && spec.edition().isOfAnotherEdition(id);
  }

  /** A result as the launcher may see it. */
  TestExecutionResult shown(TestExecutionResult result) {
    return result;
  }

  /** Whether a test, or a case of it, may count otherwise than it ends. */
  boolean mayOverrule(DeclaredTest test) {
    return test.gap() != null || test.advice() != null;
  }

  /** What the way that a test ended comes to, given its annotations and the known gaps. */
  Verdict decide(DeclaredTest test, String id, Verdict verdict) {
    String advice = test.advice();
    if (advice != null) {
      return verdict.outcome() == Outcome.FAILED ? verdict.as(Outcome.ADVICE, advice) : verdict;
    }
    String reason = test.gap();
    if (reason == null || reason.isEmpty()) {
      return verdict;
    }
    if (GapsFile.isPlaceholder(reason) && verdict.outcome() == Outcome.FAILED) {
      return verdict.saying(
          "The reason in @SpecGap is still a placeholder. Write the real one.\n"
              + verdict.message());
    }
    return listed(verdict, reason, "Remove its @SpecGap.");
  }

  static Verdict listed(Verdict verdict, String reason, String cure) {
    return switch (verdict.outcome()) {
      case FAILED -> verdict.as(Outcome.GAP, reason);
      case PASSED ->
          verdict
              .as(Outcome.STALE_GAP, reason)
              .saying(
                  "This test passes, but is listed as a known gap: \"" + reason + "\". " + cure);
      default -> verdict;
    };
  }

  String referencesOf(DeclaredTest test) {
    return "Spec: " + test.section();
  }

  /**
   * Keeps the outcome of a test.
   *
   * @param running null if the test never started
   */
  void record(
      DeclaredTest test, String id, String name, Verdict verdict, @Nullable RunningTest running) {}

  /** A class failed after its tests, of which {@code test} is one. Depth 0 is the top level. */
  void recordTeardown(DeclaredTest test, int depth, Verdict verdict) {}

  void ranInFull(DeclaredTest test) {}

  /** Finds listed gaps that are none of the cases that a method turned out to have. */
  List<Problem> checkCases(DeclaredTest test, Collection<String> cases) {
    return List.of();
  }
}
