package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.harness.internal.RunningTest;
import java.util.List;
import org.apiguardian.api.API;

/** The edition that the test on this thread is judged by, for a fixture that depends on it. */
@API(status = STABLE, since = "0.1.0")
public final class CurrentEdition {
  private CurrentEdition() {}

  /**
   * Whether it is older than the edition with this id. False outside a spec test, and for a spec
   * that declares no editions.
   *
   * @throws IllegalArgumentException if the spec has editions, but none with this id
   */
  public static boolean isBefore(String id) {
    List<String> editions = RunningTest.editions();
    if (!editions.isEmpty() && !editions.contains(id)) {
      throw new IllegalArgumentException("\"" + id + "\" is none of the editions " + editions);
    }
    return editions.indexOf(RunningTest.edition()) < editions.indexOf(id);
  }
}
