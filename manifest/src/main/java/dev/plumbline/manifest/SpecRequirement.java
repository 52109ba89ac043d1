package dev.plumbline.manifest;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a section demands.
 *
 * @param id unique in its section
 * @param anchor the nearest anchor, or null for the section's
 * @param fingerprint a hash of the spec's words, or null if a person added the requirement
 * @param untestable why no black-box test can observe it, or null if one can
 * @param sameAs the requirement that this one repeats, as {@code 5.3/some-id}. That one exists, and
 *     repeats no other.
 * @param words the spec's own words, if the user asked for the manifest to keep them
 * @param since the id of the edition since which it holds at this level. A run works it out, unless
 *     the manifest says so.
 */
public record SpecRequirement(
    String id,
    Level level,
    Kind kind,
    @Nullable String anchor,
    @Nullable String fingerprint,
    @Nullable String summary,
    @Nullable String untestable,
    @Nullable String note,
    @Nullable String sameAs,
    @Nullable String words,
    @Nullable String since) {

  /** The form that a requirement takes in the spec. */
  public enum Kind {
    /** A sentence with an RFC 2119 key word. */
    STATEMENT,
    ALGORITHM,
    PRODUCTION,
    /** A numbered step or list item with no key word of its own. */
    RULE;

    /** The spelling in files. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A requirement of which it is not known since when it holds. */
  public SpecRequirement(
      String id,
      Level level,
      Kind kind,
      @Nullable String anchor,
      @Nullable String fingerprint,
      @Nullable String summary,
      @Nullable String untestable,
      @Nullable String note,
      @Nullable String sameAs,
      @Nullable String words) {
    this(id, level, kind, anchor, fingerprint, summary, untestable, note, sameAs, words, null);
  }

  /** A requirement that repeats no other, without the spec's words. */
  public SpecRequirement(
      String id,
      Level level,
      Kind kind,
      @Nullable String anchor,
      @Nullable String fingerprint,
      @Nullable String summary,
      @Nullable String untestable,
      @Nullable String note) {
    this(id, level, kind, anchor, fingerprint, summary, untestable, note, null, null);
  }

  public boolean testable() {
    return untestable == null;
  }

  public SpecRequirement withSameAs(@Nullable String other) {
    return new SpecRequirement(
        id, level, kind, anchor, fingerprint, summary, untestable, note, other, words, since);
  }

  public SpecRequirement withWords(@Nullable String otherFingerprint, @Nullable String otherWords) {
    return new SpecRequirement(
        id,
        level,
        kind,
        anchor,
        otherFingerprint,
        summary,
        untestable,
        note,
        sameAs,
        otherWords,
        since);
  }

  public SpecRequirement withSince(@Nullable String edition) {
    return new SpecRequirement(
        id, level, kind, anchor, fingerprint, summary, untestable, note, sameAs, words, edition);
  }
}
