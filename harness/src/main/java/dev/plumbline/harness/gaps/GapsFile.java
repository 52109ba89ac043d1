package dev.plumbline.harness.gaps;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Target;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.io.YamlNode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The known gaps of one target. Bad input throws an unchecked exception with file and line. */
public final class GapsFile {
  static final int FORMAT = 1;

  private final String spec;
  private final String targetName;
  private final String targetVersion;
  private final Set<String> capabilities;
  private final Map<String, Gap> gaps;

  /**
   * One listed test.
   *
   * @param line where the test stands in the file, or 0 if it is not yet in one
   */
  public record Gap(String test, String reason, int line, int reasonLine) {
    /** False while the reason is the placeholder, which excuses nothing. */
    public boolean isExplained() {
      return !isPlaceholder(reason);
    }
  }

  private GapsFile(
      String spec,
      String targetName,
      String targetVersion,
      Set<String> capabilities,
      Map<String, Gap> gaps) {
    this.spec = spec;
    this.capabilities = Collections.unmodifiableSet(new TreeSet<>(capabilities));
    this.targetName = targetName;
    this.targetVersion = targetVersion;
    this.gaps = gaps;
  }

  /** Whether a reason has yet to be written. Such a one excuses nothing. */
  public static boolean isPlaceholder(String reason) {
    return reason.strip().startsWith("TODO");
  }

  public static GapsFile none() {
    return new GapsFile("", "", "", Set.of(), Map.of());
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
    root.allowKeys("format", "spec", "target", "gaps");
    YamlNode target = root.get("target");
    target.allowKeys("name", "version", "capabilities");
    Map<String, Gap> gaps = new LinkedHashMap<>();
    for (YamlNode cause : root.get("gaps").items()) {
      readCause(cause, gaps);
    }
    return new GapsFile(
        Objects.requireNonNullElse(root.optionalText("spec"), ""),
        target.get("name").text(),
        Objects.requireNonNullElse(target.optionalText("version"), ""),
        Set.copyOf(target.optionalItems("capabilities").stream().map(YamlNode::text).toList()),
        gaps);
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

  /** The id of the spec that the file is for, or empty if it does not say. */
  public String spec() {
    return spec;
  }

  /** What the target offered when the file was made. To lose one of these fails a run. */
  public Set<String> capabilities() {
    return capabilities;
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
   * Adds each failed test, under a placeholder reason for its likely cause, and drops what the run
   * showed to pass or to name no test. All else stays, also tests that did not run or gave an
   * error.
   */
  public GapsFile updatedFrom(Results results) {
    Map<String, Gap> updated = Entries.after(results, gaps);
    String id = results.manifest().spec().id();
    Target target = results.target();
    // Part of a run does not vouch for the other entries on a new version.
    boolean whole = !results.run().isFiltered() && !results.run().isBrokenOff();
    return whole || targetName.isEmpty()
        ? new GapsFile(id, target.name(), target.version(), target.capabilities(), updated)
        : new GapsFile(id, targetName, targetVersion, capabilities, updated);
  }

  /** A file that names no spec is taken to be another's if it has several entries and none fits. */
  boolean isFor(Results results) {
    if (!spec.isEmpty()) {
      return spec.equals(results.manifest().spec().id());
    }
    return gaps.size() < 2 || !Entries.namingNoTest(results, gaps.keySet()).equals(gaps.keySet());
  }

  /** Replaces the file atomically. Tests with the same reason are listed together. */
  public void write(Path file) {
    AtomicFiles.write(file, GapsText.of(this, ""));
  }
}
