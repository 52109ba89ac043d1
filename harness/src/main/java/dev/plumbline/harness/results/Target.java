package dev.plumbline.harness.results;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The implementation that was judged.
 *
 * @param version empty if not known
 * @param rerunCommand runs one test, with {@code {id}} for its quoted id; empty if not known
 */
public record Target(
    String name, String version, Map<String, String> settings, String rerunCommand) {
  public Target {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** The POSIX shell command that runs just this test, or empty if there is none. */
  public String rerunCommand(TestResult test) {
    return test.outcome() == Outcome.UNCOVERED
        ? ""
        : rerunCommand.replace("{id}", "'" + test.id().replace("'", "'\\''") + "'");
  }
}
