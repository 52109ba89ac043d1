package dev.plumbline.manifest.io;

import java.util.Locale;

/** What a user can set. A {@link Phrase} names one, and each front spells it in its own way. */
public enum Option {
  SOURCE,
  MANIFEST,
  FORMAT,
  ATTRIBUTES,
  INCLUDE_BASE,
  KEY_PHRASES,
  REQUIREMENTS,
  REQUIREMENT_ROLE,
  ID,
  TITLE,
  EDITION,
  URL,
  KEEP_WORDS,
  LEFT_OUT,
  RENUMBER,
  BEFORE,
  TEST_SOURCES,
  PACKAGE,
  SECTIONS,
  WORDS,
  GAPS,
  ACCEPT,
  UNCOVERED,
  RESULTS,
  PARTIAL,
  STRICT,
  MERGE_MODULES,
  FAIL_ON_DRIFT,
  OUT,
  SOURCE_URL,
  TEMPLATES,
  BASELINE;

  /** An option with its value, as a part of a phrase. */
  public record Given(Option option, Object value) {
    @Override
    public String toString() {
      return option + " set to " + value;
    }
  }

  public Given is(Object value) {
    return new Given(this, value);
  }

  /** Such as "include base", for where there is no front. */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  @Override
  public String toString() {
    return "the option \"" + words() + "\"";
  }
}
