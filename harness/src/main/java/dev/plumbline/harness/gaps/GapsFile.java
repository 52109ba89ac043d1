package dev.plumbline.harness.gaps;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.io.YamlNode;
import dev.plumbline.manifest.io.YamlText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The known gaps of one target. Bad input throws an unchecked exception with file and line. */
public final class GapsFile {
  private static final int FORMAT = 1;
  private static final String PLACEHOLDER =
      "TODO: say what the target does here, and what the spec asks instead";

  private final String targetName;
  private final String targetVersion;
  private final Map<String, Gap> gaps;

  /**
   * One listed test.
   *
   * @param line where the test stands in the file, or 0 if it is not yet in one
   */
  public record Gap(String test, String reason, int line, int reasonLine) {
    /** False while the reason is the placeholder, which excuses nothing. */
    public boolean isExplained() {
      return !reason.startsWith("TODO");
    }
  }

  private GapsFile(String targetName, String targetVersion, Map<String, Gap> gaps) {
    this.targetName = targetName;
    this.targetVersion = targetVersion;
    this.gaps = gaps;
  }

  public static GapsFile none() {
    return new GapsFile("", "", Map.of());
  }

  public static GapsFile read(Path file) {
    return read(YamlNode.read(file));
  }

  /** Reads gaps that are not a file, such as a resource. Messages call them {@code name}. */
  public static GapsFile read(byte[] bytes, String name) {
    return read(YamlNode.parse(TextFiles.decode(bytes, name), name));
  }

  private static GapsFile read(YamlNode root) {
    root.requireFormat(FORMAT);
    root.allowKeys("format", "target", "gaps");
    YamlNode target = root.get("target");
    target.allowKeys("name", "version");
    String version = target.optionalText("version");
    Map<String, Gap> gaps = new LinkedHashMap<>();
    for (YamlNode cause : root.get("gaps").items()) {
      readCause(cause, gaps);
    }
    return new GapsFile(target.get("name").text(), version == null ? "" : version, gaps);
  }

  private static void readCause(YamlNode cause, Map<String, Gap> gaps) {
    cause.allowKeys("reason", "tests");
    YamlNode reason = cause.get("reason");
    List<YamlNode> tests = cause.get("tests").items();
    if (tests.isEmpty()) {
      throw cause.error("this reason has no tests", "List their ids, or remove the reason");
    }
    String words = reason.reason();
    for (YamlNode test : tests) {
      Gap first =
          gaps.putIfAbsent(test.text(), new Gap(test.text(), words, test.line(), reason.line()));
      if (first != null) {
        throw test.error(
            test.text() + " is already listed on line " + first.line(), "Keep one of the two");
      }
    }
  }

  public String targetName() {
    return targetName;
  }

  /** The version that the file was made for, or empty. */
  public String targetVersion() {
    return targetVersion;
  }

  public Optional<Gap> find(String testId) {
    return Optional.ofNullable(gaps.get(testId));
  }

  /** In the file's order. */
  public Collection<Gap> gaps() {
    return Collections.unmodifiableCollection(gaps.values());
  }

  /**
   * Adds each failed test, under a placeholder reason, and drops what the run showed to pass or to
   * name no test. All else stays, also tests that did not run or gave an error.
   */
  public GapsFile updatedFrom(Results results) {
    Map<String, Gap> updated = new LinkedHashMap<>(gaps);
    for (Problem problem : results.problems()) {
      if (problem.kind() == Problem.Kind.UNKNOWN_GAP) {
        updated.remove(problem.subject());
      }
    }
    for (TestResult test : results.tests()) {
      if (test.outcome() == Outcome.PASSED || test.outcome() == Outcome.STALE_GAP) {
        updated.remove(test.id());
      } else if (test.outcome() == Outcome.FAILED) {
        updated.putIfAbsent(test.id(), new Gap(test.id(), placeholder(test), 0, 0));
      }
    }
    // Part of a run does not vouch for the other entries on a new version.
    boolean whole = !results.run().isFiltered() && !results.run().isBrokenOff();
    return whole || targetName.isEmpty()
        ? new GapsFile(results.target().name(), results.target().version(), updated)
        : new GapsFile(targetName, targetVersion, updated);
  }

  // One for each section, so that a single edit cannot excuse unrelated failures.
  private static String placeholder(TestResult test) {
    return PLACEHOLDER + " (" + test.section() + ")";
  }

  /** Replaces the file atomically. Tests with the same reason are listed together. */
  public void write(Path file) {
    Map<String, List<String>> causes = new LinkedHashMap<>();
    for (Gap gap : gaps.values()) {
      causes.computeIfAbsent(gap.reason(), reason -> new ArrayList<>()).add(gap.test());
    }
    StringBuilder out = new StringBuilder("format: " + FORMAT + "\ntarget:\n");
    out.append("  name: ").append(YamlText.scalar(targetName)).append('\n');
    out.append("  version: ").append(YamlText.scalar(targetVersion)).append('\n');
    out.append(causes.isEmpty() ? "gaps: []\n" : "gaps:\n");
    causes.forEach(
        (reason, tests) -> {
          out.append("  - reason: ").append(YamlText.scalar(reason)).append("\n    tests:\n");
          tests.forEach(id -> out.append("      - ").append(YamlText.scalar(id)).append('\n'));
        });
    AtomicFiles.write(file, YamlText.seal(out.toString()));
  }
}
