package dev.plumbline.harness.engine;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.SourceLines;
import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Judges the tests of one spec on one target, and enters them in the ledger. */
final class SpecJudge extends Judge {
  private final Specification spec;
  private final KnownGaps gaps;
  private final TargetSession target;
  private final Ledger ledger;

  SpecJudge(Specification spec, KnownGaps gaps, TargetSession target, Ledger ledger) {
    this.spec = spec;
    this.gaps = gaps;
    this.target = target;
    this.ledger = ledger;
  }

  @Override
  @Nullable String brokenOff() {
    return target.brokenOff();
  }

  @Override
  @Nullable Object provider() {
    return target.provider();
  }

  @Override
  String specId() {
    return spec.manifest().spec().id();
  }

  @Override
  Verdict applyGaps(DeclaredTest test, String id, Verdict verdict) {
    Gap gap = gaps.find(id).orElse(null);
    if (gap == null) {
      return super.applyGaps(test, id, verdict);
    }
    if (!gap.isExplained() && verdict.outcome() == Outcome.FAILED) {
      return verdict.saying(gaps.unexplained(gap) + "\n" + verdict.message());
    }
    return listed(verdict, gap.reason(), "Remove it from " + gaps.place(gap.line()) + ".");
  }

  @Override
  String referencesOf(DeclaredTest test) {
    return spec.referencesOf(test);
  }

  @Override
  void record(DeclaredTest test, String id, String name, Verdict verdict, List<Evidence> evidence) {
    Method method = test.method();
    Class<?> type = method.getDeclaringClass();
    SourceLines lines = SourceLines.of(type);
    ledger.add(
        new TestResult(
            id,
            name,
            test.section(),
            test.requirements(),
            spec.levelOf(test),
            verdict.outcome(),
            RunningTest.clip(verdict.reason()),
            RunningTest.clip(verdict.message()),
            evidence.isEmpty() ? evidenceIn(verdict.thrown()) : evidence,
            new TestResult.Source(
                type.getName(), method.getName(), lines.file(), lines.line(method))));
  }

  @Override
  void recordTeardown(DeclaredTest test, Class<?> type, Verdict verdict) {
    String id = DeclaredTest.classId(test.id());
    for (int i = test.classes().size() - 1; i > test.classes().indexOf(type); i--) {
      id = id.substring(0, id.lastIndexOf('.'));
    }
    ledger.add(
        new TestResult(
            id,
            type.getSimpleName() + ", after its tests",
            test.section(),
            List.of(),
            Level.MUST,
            Outcome.ERROR,
            "",
            RunningTest.clip(verdict.message()),
            List.of(),
            new TestResult.Source(type.getName(), "", SourceLines.of(type).file(), 0)));
  }

  @Override
  void ranInFull(DeclaredTest test) {
    ledger.ranInFull(test);
  }

  @Override
  List<Problem> checkCases(DeclaredTest test, Collection<String> cases) {
    List<Problem> problems = gaps.missingCases(test, cases);
    problems.forEach(ledger::add);
    return problems;
  }

  private static List<Evidence> evidenceIn(@Nullable Throwable thrown) {
    if (thrown instanceof AssertionFailedError e && e.isExpectedDefined() && e.isActualDefined()) {
      return List.of(
          new Evidence(
              "",
              RunningTest.clip(e.getExpected().getStringRepresentation()),
              RunningTest.clip(e.getActual().getStringRepresentation())));
    }
    return List.of();
  }
}
