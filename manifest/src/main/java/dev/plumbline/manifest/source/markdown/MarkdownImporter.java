package dev.plumbline.manifest.source.markdown;

import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.FrontMatter;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.TextLists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Imports CommonMark: one file, or a folder with a file for each chapter. */
public final class MarkdownImporter {
  private MarkdownImporter() {}

  public static Spec read(Reading reading) {

    List<List<Block>> pages = new ArrayList<>();
    String title = null;
    for (Path path : reading.files()) {
      Includes.File file = reading.includes().root(path);
      reading.expect(file.text(), file.at(1));
      FrontMatter matter = FrontMatter.of(file.text());
      if (matter.kramdown() && !reading.isChapters()) {
        Kramdown kramdown = new Kramdown(matter, file);
        return kramdown.read(blocks(kramdown.asCommonMark(), file, reading), reading);
      }
      List<Block> blocks = blocks(matter.body(), file, reading);
      String stated = matter.value("title").filter(value -> !value.isEmpty()).orElse(null);
      if (!reading.isChapters()) {
        title = HeadingNumbers.removeTitle(blocks);
        title = title == null ? stated : title;
      } else if (stated != null
          && HeadingNumbers.in(blocks).stream().noneMatch(h -> h.level() == 1)) {
        blocks.add(0, new Heading(1, null, stated, null, file.at(1)));
      }
      pages.add(blocks);
    }
    HeadingNumbers.feed(pages, HeadingNumbers::assign, reading);
    return reading.titled(title);
  }

  private static List<Block> blocks(String text, Includes.File file, Reading reading) {
    Node document =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(4 * TextLists.MAX_DEPTH)
            .maxInlineNesting(TextLists.MAX_DEPTH)
            .build()
            .parse(text);
    if (document.getLastChild() instanceof FencedCodeBlock code
        && code.getClosingFenceLength() == null) {
      throw file.at(MarkdownText.line(code))
          .error("this block is never closed", "Close it, or restore the file if it is cut off");
    }
    List<Block> blocks = new ArrayList<>();
    new MarkdownBlocks(new MarkdownFile(file.at(1), reading.role())).in(document, 0, blocks::add);
    return blocks;
  }
}
