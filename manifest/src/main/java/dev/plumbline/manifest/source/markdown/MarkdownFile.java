package dev.plumbline.manifest.source.markdown;

import dev.plumbline.manifest.source.blocks.Place;
import org.jspecify.annotations.Nullable;

/**
 * Some Markdown: a file, or a part of one that is parsed by itself.
 *
 * @param start the place of its first line
 * @param role the HTML class whose text is to be marked, if any
 */
record MarkdownFile(Place start, @Nullable String role) {
  /** Lines count from 1. */
  Place at(int line) {
    return new Place(start.file(), start.line() + line - 1);
  }
}
