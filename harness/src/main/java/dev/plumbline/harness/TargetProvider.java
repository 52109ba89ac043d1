package dev.plumbline.harness;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Starts and describes the implementation under test. For each execution the engine makes one
 * instance through the constructor without parameters, and never during discovery.
 */
public interface TargetProvider {
  /**
   * Called before any test.
   *
   * @throws NoAnswerException if the target cannot start. The run is then broken off, and recorded
   *     under the setting {@code plumbline.target.name}.
   */
  Description start(Context context);

  /** Called after the last test, also when {@link #start} threw. */
  default void stop() {}

  /** The execution that a provider serves. It may be kept until {@link #stop}, on any thread. */
  interface Context {
    /** Looks up a JUnit configuration parameter. */
    Optional<String> parameter(String key);

    /** Ends the run early: each test that has not yet started is an {@code error}. */
    void breakOff(String reason);
  }

  /**
   * What the results say about the target.
   *
   * @param settings whatever a reader needs to repeat the run, such as guards that were turned off
   * @param gapsResource a class path resource that is read, if it exists, when the setting {@code
   *     plumbline.gaps} is absent
   * @param rerunCommand a command that runs one test, with {@code {id}} for the test's quoted id
   */
  record Description(
      String name,
      String version,
      Map<String, String> settings,
      @Nullable String gapsResource,
      @Nullable String rerunCommand) {
    public Description {
      settings = Map.copyOf(settings);
    }

    public Description(String name, String version) {
      this(name, version, Map.of(), null, null);
    }
  }
}
