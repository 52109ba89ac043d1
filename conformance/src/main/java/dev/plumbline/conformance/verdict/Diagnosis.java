package dev.plumbline.conformance.verdict;

import dev.plumbline.harness.results.Observation;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a failure is put down to, and whether the running test is the one to charge with it.
 *
 * @param title says what was seen
 * @param blocked why the test accuses none of its requirements, or null if it does accuse them
 */
public record Diagnosis(String title, Observation seen, @Nullable String blocked) {
  /** For a failure that its title tells apart from all others. */
  public static Diagnosis titled(String stage, String title, Harm harm) {
    return new Diagnosis(title, new Observation(stage, "", "", title, List.of(), harm), null);
  }

  /** An earlier reason stands. */
  public Diagnosis blockedAs(String why) {
    return blocked == null ? new Diagnosis(title, seen, why) : this;
  }
}
