package dev.plumbline.manifest.source.specmd;

import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block of a spec-md document, with its inline markup still in place. */
sealed interface SpecMdBlock {

  /**
   * The start of a numbered section.
   *
   * @param depth 1 for a chapter, whatever the number of # signs
   * @param stated the number that is written in the heading
   */
  record Heading(int depth, @Nullable String stated, String title, Place place)
      implements SpecMdBlock {}

  /** Around an include: what follows belongs to the open section of this depth. */
  record Resume(int depth) implements SpecMdBlock {}

  record Code(String info, String code, Place place) implements SpecMdBlock {}

  /** A line that spec-md shows as code, though its author may have meant to continue a list. */
  record Indented(Text line) implements SpecMdBlock {}

  record Table(List<Text> rows) implements SpecMdBlock {}

  /** A paragraph and the list right after it. Either may be empty. */
  record Paragraph(Text text, List<ListItem> list) implements SpecMdBlock {}
}
