package dev.plumbline.harness.engine.recording;

import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.InputException;
import java.util.function.Consumer;

/** Where the results of one execution go. */
public interface ResultsPublisher {
  /**
   * Called before a spec's tests run.
   *
   * @throws InputException if the results could not be published later
   */
  Destination open(String targetName, String specId, Class<?> coverageClass);

  /** Says something that fails nothing. It is for a person, and is not kept. */
  void tell(String text);

  /** The place of one spec's results. */
  interface Destination {
    void publish(Results results);

    /** For a spec that has no results, so that older ones are not taken for its own. */
    default void clear() {}

    /** Whether another execution of this run has made the coverage check. */
    default boolean isCoverageChecked() {
      return false;
    }
  }

  /** Hands the results to the caller, who also does the telling. */
  static ResultsPublisher to(Consumer<Results> receiver) {
    return new ResultsPublisher() {
      @Override
      public Destination open(String targetName, String specId, Class<?> coverageClass) {
        return receiver::accept;
      }

      @Override
      public void tell(String text) {}
    };
  }
}
