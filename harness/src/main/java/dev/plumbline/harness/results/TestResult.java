package dev.plumbline.harness.results;

import dev.plumbline.harness.Evidence;
import dev.plumbline.manifest.Level;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One test, or one case of it.
 *
 * @param id stable across runs and targets: {@code Class#method} or {@code Class#method[case]}
 * @param section as declared, so not always one that the manifest has
 * @param requirements ids in its own section, or {@code 6.4.3/id} for those of another
 * @param level the strongest among the requirements; must if it cites none
 * @param reason why it is a gap, unsupported or uncovered, or empty
 * @param message what the failure or error said, or empty
 * @param source null for an item that has no test
 */
public record TestResult(
    String id,
    String name,
    String section,
    List<String> requirements,
    Level level,
    Outcome outcome,
    String reason,
    String message,
    List<Evidence> evidence,
    @Nullable Source source,
    Marks marks) {
  public TestResult {
    requirements = List.copyOf(requirements);
    evidence = List.copyOf(evidence);
  }

  public TestResult(
      String id,
      String name,
      String section,
      List<String> requirements,
      Level level,
      Outcome outcome,
      String reason,
      String message,
      List<Evidence> evidence,
      @Nullable Source source) {
    this(
        id,
        name,
        section,
        requirements,
        level,
        outcome,
        reason,
        message,
        evidence,
        source,
        Marks.NONE);
  }

  public TestResult with(Marks others) {
    return new TestResult(
        id, name, section, requirements, level, outcome, reason, message, evidence, source, others);
  }

  TestResult withReason(String other) {
    return new TestResult(
        id, name, section, requirements, level, outcome, other, message, evidence, source, marks);
  }

  TestResult withId(String other) {
    return new TestResult(
        other,
        name,
        section,
        requirements,
        level,
        outcome,
        reason,
        message,
        evidence,
        source,
        marks);
  }

  /** The id of the method that a test, or a case of it, belongs to. */
  public static String methodId(String id) {
    // The parameter types of an overloaded method may be arrays, whose brackets are empty.
    int open = id.indexOf('[');
    while (open >= 0 && id.startsWith("[]", open)) {
      open = id.indexOf('[', open + 2);
    }
    return open < 0 ? id : id.substring(0, open);
  }

  /** Whether it failed on the target's answer, as a known gap or not. */
  public boolean isFailure() {
    return outcome == Outcome.FAILED || outcome == Outcome.GAP;
  }

  public boolean isBlocked() {
    return isFailure() && !marks.blocked().isEmpty();
  }

  /** Whether it counts against what it cites. */
  public boolean accuses() {
    return isFailure() && !isBlocked();
  }

  /** Whether it ran to its end and found nothing wrong. */
  boolean holds() {
    return outcome == Outcome.PASSED || outcome == Outcome.STALE_GAP;
  }

  /** Whether it says, for better or worse, how the target keeps to the spec. */
  public boolean gaveVerdict() {
    return !marks.advice() && (holds() || isFailure());
  }

  /** False for the entry that stands in for a missing test. */
  public boolean hasCode() {
    return source != null || outcome != Outcome.UNCOVERED;
  }

  /**
   * Where a test is written.
   *
   * @param method empty for a failure of the class itself
   * @param file the path below the source root, such as {@code org/example/NameTests.java}
   * @param line 0 if not known
   * @param link the address of a case's own example or file, as its test gives it, or empty
   */
  public record Source(String className, String method, String file, int line, String link) {
    public Source(String className, String method, String file, int line) {
      this(className, method, file, line, "");
    }
  }
}
