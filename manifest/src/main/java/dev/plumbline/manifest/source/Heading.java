package dev.plumbline.manifest.source;

import org.jspecify.annotations.Nullable;

/**
 * A heading of Markdown or AsciiDoc.
 *
 * @param level smaller for outer headings; levels may be skipped
 * @param number null while it has none, and for a heading that is no section
 */
record Heading(
    int level, @Nullable String number, String title, @Nullable String anchor, Place place) {

  Heading numbered(@Nullable String otherNumber, String otherTitle) {
    return new Heading(level, otherNumber, otherTitle, anchor, place);
  }
}
