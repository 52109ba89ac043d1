package dev.plumbline.harness.gaps;

/**
 * What an update excuses at once, with a reason that Plumbline writes.
 *
 * @param failures each failure, under the title of its cause and marked as not reviewed
 * @param holes each must and section that has no test
 */
public record Acceptance(boolean failures, boolean holes) {
  public static final Acceptance NONE = new Acceptance(false, false);
}
