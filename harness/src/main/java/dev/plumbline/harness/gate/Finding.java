package dev.plumbline.harness.gate;

import dev.plumbline.manifest.io.Phrase;

/**
 * One thing that the gate found.
 *
 * @param fatal whether it makes the gate red; otherwise it is a warning
 * @param message fit to print; it may have several lines
 * @param advice the likely cause and the cure, or empty. Unlike the message, it depends on the
 *     front.
 */
public record Finding(Kind kind, boolean fatal, String message, Phrase advice) {
  public Finding(Kind kind, boolean fatal, String message) {
    this(kind, fatal, message, Phrase.of());
  }

  /** With a heading in front, where it must be told from those of another target or module. */
  public Finding under(String heading) {
    return new Finding(kind, fatal, heading + message, advice);
  }

  public enum Kind {
    NO_RESULTS,
    /** The run was broken off, or a test gave an error. */
    NO_ANSWER,
    TEST_FAILED,
    /** The coverage check found a problem. */
    PROBLEM,
    /** The manifest does not match its source, or says that a tested section is planned. */
    MANIFEST,
    NOT_RUN,
    /** Tests were left out on purpose, so a green gate is only green so far. */
    PARTIAL,
    NOTHING_JUDGED,
    EMPTY_TEST
  }
}
