package dev.plumbline.harness.results;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The implementation that was judged.
 *
 * @param version empty if not known
 * @param rerunCommand runs one test, with {@code {id}} for its quoted id; empty if not known
 * @param capabilities what the target offered to be asked, if its kind of target says
 */
public record Target(
    String name,
    String version,
    Map<String, String> settings,
    String rerunCommand,
    Set<String> capabilities) {
  public Target {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    capabilities = Collections.unmodifiableSet(new TreeSet<>(capabilities));
  }

  public Target(String name, String version, Map<String, String> settings, String rerunCommand) {
    this(name, version, settings, rerunCommand, Set.of());
  }

  /** The name with the version, if that is known. */
  public String describe() {
    return (name + " " + version).strip();
  }

  /** The POSIX shell command that runs just this test, or empty if there is none. */
  public String rerunCommand(TestResult test) {
    return test.outcome() == Outcome.UNCOVERED
        ? ""
        : rerunCommand.replace("{id}", "'" + test.id().replace("'", "'\\''") + "'");
  }
}
