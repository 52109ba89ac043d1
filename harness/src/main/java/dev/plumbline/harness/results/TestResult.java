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
    @Nullable Source source) {
  public TestResult {
    requirements = List.copyOf(requirements);
    evidence = List.copyOf(evidence);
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
   */
  public record Source(String className, String method, String file, int line) {}
}
