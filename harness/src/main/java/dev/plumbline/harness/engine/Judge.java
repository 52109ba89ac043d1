package dev.plumbline.harness.engine;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides outcomes and keeps them. This base serves classes with no {@code @SpecCoverage} class:
 * they have {@code @SpecGap}, but no manifest, gaps file or results.
 */
class Judge {
  /** Why no further test may start, if the run is broken off. */
  @Nullable String brokenOff() {
    return null;
  }

  @Nullable Object provider() {
    return null;
  }

  String specId() {
    return "";
  }

  Verdict applyGaps(DeclaredTest test, String id, Verdict verdict) {
    String reason = test.gap();
    return reason == null || reason.isEmpty()
        ? verdict
        : listed(verdict, reason, "Remove its @SpecGap.");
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

  void record(
      DeclaredTest test, String id, String name, Verdict verdict, List<Evidence> evidence) {}

  /** A class failed after its tests, of which {@code test} is one. */
  void recordTeardown(DeclaredTest test, Class<?> type, Verdict verdict) {}

  void ranInFull(DeclaredTest test) {}

  /** Finds listed gaps that are none of the cases that a method turned out to have. */
  List<Problem> checkCases(DeclaredTest test, Collection<String> cases) {
    return List.of();
  }
}
