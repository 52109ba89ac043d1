package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.harness.internal.RunningTest;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Starts and describes the implementation under test. For each execution the engine makes one
 * instance through the constructor without parameters, and never during discovery.
 */
@API(status = STABLE, since = "0.1.0")
public interface TargetProvider {
  /**
   * Called before any test.
   *
   * @throws NoAnswerException if the target cannot start. The run is then broken off, and recorded
   *     under the setting {@code plumbline.target.name}.
   */
  Description start(Context context);

  /**
   * Asked for each top-level section class after {@link #start}. With a reason, no code of the
   * class runs, and each of its tests is {@code unsupported}.
   */
  default Optional<String> whyUnsupported(Class<?> testClass) {
    return Optional.empty();
  }

  /** Called after the last test, also when {@link #start} threw. */
  default void stop() {}

  /**
   * The provider of the run that the test on this thread belongs to. It is there for a test, its
   * constructor, its set-up and its source of cases, and for other threads as long as only one
   * provider of the type is running.
   *
   * @return empty outside a spec test, or if its provider is of another type
   * @throws NoAnswerException if the run has been broken off
   */
  static <T extends TargetProvider> Optional<T> current(Class<T> type) {
    return Optional.ofNullable(RunningTest.provider(type)).filter(type::isInstance).map(type::cast);
  }

  /** The execution that a provider serves. It may be kept until {@link #stop}, on any thread. */
  interface Context {
    /** Looks up a JUnit configuration parameter. */
    Optional<String> parameter(String key);

    /** Ends the run early: each test that has not yet started is an {@code error}. */
    void breakOff(String reason);

    /**
     * Keeps a secret that the target may repeat, such as a token, out of the results and of what
     * the launcher is told. The {@link Evidence#input} of a test is left as it is.
     */
    default void hide(String secret) {}
  }

  /**
   * What the results say about the target.
   *
   * @param settings whatever a reader needs to repeat the run, such as guards that were turned off
   * @param gapsResource a class path resource that is read, if it exists, when the setting {@code
   *     plumbline.gaps} is absent
   * @param rerunCommand a command that runs one test, with {@code {id}} for the test's quoted id
   * @param capabilities what the target offers. The run fails if the gaps file records one that is
   *     not among them.
   * @param retiredTests ids of tests that the suite no longer has, or the start of such ids. In a
   *     gaps file they give a notice and fail nothing.
   */
  record Description(
      String name,
      String version,
      Map<String, String> settings,
      @Nullable String gapsResource,
      @Nullable String rerunCommand,
      Set<String> capabilities,
      Set<String> retiredTests) {
    public Description {
      settings = Map.copyOf(settings);
      capabilities = Set.copyOf(capabilities);
      retiredTests = Set.copyOf(retiredTests);
    }

    public Description(
        String name,
        String version,
        Map<String, String> settings,
        @Nullable String gapsResource,
        @Nullable String rerunCommand) {
      this(name, version, settings, gapsResource, rerunCommand, Set.of(), Set.of());
    }

    public Description(String name, String version) {
      this(name, version, Map.of(), null, null);
    }
  }
}
