package dev.plumbline.manifest.source.blocks;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A piece of a document, in terms that all formats share. Importers produce these in order. */
public sealed interface Block
    permits Heading,
        Block.Close,
        Block.Paragraph,
        Block.Row,
        Block.Code,
        Block.Sample,
        Block.Aside,
        Block.Production,
        Block.Algorithm,
        Block.Assertion {

  /** Ends the open headings of this level and below it. */
  record Close(int level) implements Block {}

  /** A paragraph and the list right after it. Either may be empty. */
  record Paragraph(Text text, List<ListItem> list, Mark mark) implements Block {
    public Paragraph(Text text) {
      this(text, List.of(), Mark.NONE);
    }
  }

  /** A row of a table. Its text is that of its cells, with pipes between them. */
  record Row(Text text, List<Text> cells, Mark mark, boolean header) implements Block {}

  record Code(String code, Place place) implements Block {}

  /** Code that the spec marks as an example or a counter-example. */
  record Sample(Code code, String anchor, String language, boolean counter) implements Block {}

  /** Text that states no requirement, whatever its words. */
  record Aside(Text text, Omission reason) implements Block {}

  record Production(String id, Text definition, String anchor) implements Block {}

  record Algorithm(String id, Text head, List<ListItem> steps, @Nullable String anchor)
      implements Block {}

  /** A requirement that the source lists as such, whatever its words. */
  record Assertion(@Nullable String id, Text text, boolean testable) implements Block {}

  /** Code that only its indentation marks. With a key word, it may be prose that slipped. */
  static Block indented(String code, Place place) {
    return Prose.KEY_WORD.matcher(code).find()
        ? new Aside(Text.of(code.replace('`', '\''), place), Omission.INDENTED)
        : new Code(code, place);
  }

  /** Passes blocks on as the content of a note, an example or the like. */
  static Consumer<Block> inAside(Omission reason, Consumer<Block> out) {
    return block -> {
      if (block instanceof Code || block instanceof Aside) {
        out.accept(block);
      } else if (block instanceof Sample sample) {
        out.accept(sample.code());
      } else {
        block.texts().forEach(text -> out.accept(new Aside(text, reason)));
      }
    };
  }

  /** All the prose in it. */
  default List<Text> texts() {
    if (this instanceof Paragraph paragraph) {
      return ListItem.texts(paragraph.text(), paragraph.list());
    } else if (this instanceof Algorithm algorithm) {
      return ListItem.texts(algorithm.head(), algorithm.steps());
    } else if (this instanceof Row row) {
      return List.of(row.text());
    } else if (this instanceof Aside aside) {
      return List.of(aside.text());
    } else if (this instanceof Assertion assertion) {
      return List.of(assertion.text());
    } else if (this instanceof Production production) {
      return List.of(production.definition());
    } else if (this instanceof Heading heading) {
      return List.of(Text.of(heading.title(), heading.place()));
    }
    return List.of();
  }

  /** For the blocks of a box with a title such as "Requirement 4", which names what they state. */
  static Consumer<Block> inBox(Mark box, Consumer<Block> out) {
    return block ->
        out.accept(
            block instanceof Paragraph paragraph
                ? new Paragraph(paragraph.text(), paragraph.list(), paragraph.mark().or(box))
                : block);
  }
}
