package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The target failed on something that the test only uses in passing, such as its fixture. The test
 * still fails, or is a known gap, but it accuses none of the requirements that it cites.
 */
@API(status = STABLE, since = "0.1.0")
public final class BlockedException extends AssertionError {
  private static final long serialVersionUID = 1L;

  /**
   * @param why what stood in the way. The results give it as the test's {@code blocked}.
   */
  public BlockedException(String why, @Nullable Throwable cause) {
    super(why, cause);
  }

  public BlockedException(String why) {
    this(why, null);
  }
}
