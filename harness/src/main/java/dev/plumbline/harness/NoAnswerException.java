package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The target did not start, died, hung or spoke nonsense. The outcome is {@code error}, also for a
 * test that is listed as a gap.
 */
@API(status = STABLE, since = "0.1.0")
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoAnswerException(String message) {
    super(message);
  }

  public NoAnswerException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
