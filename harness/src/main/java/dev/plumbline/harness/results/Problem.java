package dev.plumbline.harness.results;

import java.util.Locale;

/**
 * One finding of the coverage check.
 *
 * @param subject a section ({@code 5.3}), a requirement ({@code 5.3/id}), or a class or test id
 * @param link into the spec, or empty
 * @param fatal whether it failed this run: not if the check only reported, or was not selected
 */
public record Problem(Kind kind, String subject, String message, String link, boolean fatal) {
  public enum Kind {
    UNCOVERED,
    /** An annotation names an unknown section or requirement, or is wrong in another way. */
    WRONG_DECLARATION,
    /** An entry of the gaps file names no test. */
    UNKNOWN_GAP,
    /** An entry of the gaps file still has the placeholder for its reason. */
    UNEXPLAINED_GAP,
    /** The target no longer offers a capability that its gaps file records. */
    LOST_CAPABILITY,
    /** A test that cites nothing failed beside a known gap that the build also sees fail. */
    HIDDEN_FAILURE;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Problem asFatal() {
    return new Problem(kind, subject, message, link, true);
  }

  /** The message with its link. */
  public String describe() {
    return link.isEmpty() ? message : message + " " + link;
  }
}
