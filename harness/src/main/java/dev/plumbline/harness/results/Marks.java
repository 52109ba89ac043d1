package dev.plumbline.harness.results;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a test beside its outcome.
 *
 * @param blocked why it failed on something that it only uses in passing, or empty
 * @param cause the likely cause of its failure, in words that its like share, or empty
 * @param advice whether it tests what is useful but not in the spec, and so counts in no figure
 * @param emptyBody whether its method has no statement
 * @param since the id of the edition since which the test holds, or empty if the suite has only one
 * @param unreviewed whether it is a gap whose reason Plumbline wrote and nobody has vouched for
 * @param seen what the suite saw of its failure, if it says
 */
public record Marks(
    String blocked,
    String cause,
    boolean advice,
    boolean emptyBody,
    String since,
    boolean unreviewed,
    @Nullable Observation seen) {
  public static final Marks NONE = new Marks("", "", false, false);

  public Marks(String blocked, String cause, boolean advice, boolean emptyBody) {
    this(blocked, cause, advice, emptyBody, "", false, null);
  }

  public Marks seeing(@Nullable Observation other) {
    return new Marks(blocked, cause, advice, emptyBody, since, unreviewed, other);
  }

  /** The same marks, with each text that may quote the target changed. */
  public Marks withTexts(UnaryOperator<String> change) {
    return new Marks(
        change.apply(blocked),
        change.apply(cause),
        advice,
        emptyBody,
        since,
        unreviewed,
        seen == null ? null : seen.withTexts(change));
  }

  public Marks asUnreviewed() {
    return new Marks(blocked, cause, advice, emptyBody, since, true, seen);
  }
}
