package dev.plumbline.manifest.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A block of a section's own text, for showing it. All text is plain, and a requirement is named by
 * the fingerprint that an import gives it today.
 */
public sealed interface Content {
  /** Words that are all code or all prose, and all of one requirement or of none. */
  record Span(String text, boolean code, @Nullable String requirement) {}

  record Paragraph(List<Span> spans) implements Content {}

  /** A heading that has no section of its own. */
  record Subheading(String title) implements Content {}

  /** A list, or the steps of an algorithm. */
  record Items(boolean ordered, List<List<Content>> items) implements Content {}

  record Table(List<Row> rows) implements Content {}

  record Row(boolean header, List<List<Span>> cells) {}

  /** Lines that keep their layout. The language is empty if the source names none. */
  record Code(String text, String language, @Nullable String requirement) implements Content {}

  /** A note, an example or the like. */
  record Note(List<Content> blocks) implements Content {}
}
