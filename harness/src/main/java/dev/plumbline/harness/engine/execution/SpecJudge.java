package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.engine.recording.ResultsRecorder;
import dev.plumbline.harness.engine.spec.KnownGaps;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Marks;
import dev.plumbline.harness.results.Observation;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;

/** Judges the tests of one spec on one target, and records them. */
final class SpecJudge extends Judge {
  private final Specification spec;
  private final KnownGaps gaps;
  private final TargetSession target;
  private final ResultsRecorder recorder;
  private final boolean emptyBodyCovers;

  SpecJudge(
      Specification spec,
      KnownGaps gaps,
      TargetSession target,
      ResultsRecorder recorder,
      boolean emptyBodyCovers) {
    this.spec = spec;
    this.gaps = gaps;
    this.target = target;
    this.recorder = recorder;
    this.emptyBodyCovers = emptyBodyCovers;
  }

  @Override
  Specification spec() {
    return spec;
  }

  @Override
  @Nullable TargetProvider provider() {
    return target.provider();
  }

  @Override
  @Nullable String brokenOff() {
    return target.brokenOff();
  }

  @Override
  Optional<String> whyUnsupported(Class<?> topLevelClass) {
    TargetProvider provider = provider();
    return provider == null || brokenOff() != null
        ? Optional.empty()
        : provider.whyUnsupported(topLevelClass);
  }

  @Override
  TestExecutionResult shown(TestExecutionResult result) {
    return target.redaction().of(result);
  }

  @Override
  boolean mayOverrule(DeclaredTest test) {
    return super.mayOverrule(test) || gaps.mentions(test);
  }

  @Override
  Verdict decide(DeclaredTest test, String id, Verdict verdict) {
    if (!emptyBodyCovers && verdict.outcome() == Outcome.PASSED && test.hasEmptyBody()) {
      return verdict.as(Outcome.UNCOVERED, "Its body is empty.");
    }
    Gap gap = gaps.find(id).orElse(null);
    if (gap == null || test.advice() != null) {
      return super.decide(test, id, verdict);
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
  void record(
      DeclaredTest test, String id, String name, Verdict verdict, @Nullable RunningTest running) {
    List<Evidence> evidence = new ArrayList<>(0);
    for (List<String> parts : running == null ? List.<List<String>>of() : running.evidence()) {
      evidence.add(new Evidence(parts.get(0), parts.get(1), parts.get(2)));
    }
    recorder.add(
        new TestResult(
            id,
            RunningTest.clip(name),
            test.section(),
            test.requirements(),
            spec.levelOf(test),
            verdict.outcome(),
            RunningTest.clip(verdict.reason()),
            RunningTest.clip(verdict.message()),
            evidence.isEmpty() ? verdict.evidence() : evidence,
            test.code().source(),
            new Marks(
                RunningTest.clip(verdict.blocked()),
                running != null && verdict.isFailure() ? running.likelyCause() : "",
                test.advice() != null,
                !test.disabled() && test.hasEmptyBody(),
                spec.edition().since(id),
                verdict.outcome() == Outcome.GAP
                    && gaps.find(id).filter(gap -> !gap.reviewed()).isPresent(),
                running != null && verdict.isFailure() ? Observation.of(running.seen()) : null)));
  }

  @Override
  void recordTeardown(DeclaredTest test, int depth, Verdict verdict) {
    ClassFile type = test.classes().get(depth);
    String id = DeclaredTest.classId(test.id());
    for (int i = test.classes().size() - 1; i > depth; i--) {
      id = id.substring(0, id.lastIndexOf('.'));
    }
    recorder.add(
        new TestResult(
            id,
            type.simpleName() + ", after its tests",
            test.section(),
            List.of(),
            Level.MUST,
            Outcome.ERROR,
            "",
            RunningTest.clip(verdict.message()),
            List.of(),
            new TestResult.Source(type.name(), "", type.sourceFile(), 0),
            Marks.NONE));
  }

  @Override
  void ranInFull(DeclaredTest test) {
    recorder.ranInFull(test);
  }

  @Override
  List<Problem> checkCases(DeclaredTest test, Collection<String> cases) {
    List<Problem> problems = new ArrayList<>(gaps.missingCases(test, cases, recorder::notice));
    for (String message : spec.edition().idleCases(test, cases)) {
      problems.add(new Problem(Problem.Kind.WRONG_DECLARATION, test.id(), message, "", true));
    }
    problems.forEach(recorder::add);
    return problems;
  }
}
