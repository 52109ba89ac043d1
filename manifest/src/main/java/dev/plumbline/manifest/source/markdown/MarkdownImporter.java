package dev.plumbline.manifest.source.markdown;

import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.FrontMatter;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.RawText;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** Imports CommonMark and its dialects: one file, or a folder with a file for each chapter. */
public final class MarkdownImporter {
  private static final Pattern COVER =
      Pattern.compile("(?i)\\b(?:version|revision|edition|v) ?\\d|(?<!this|the) specification$");

  private MarkdownImporter() {}

  public static Spec read(Reading reading) {
    List<List<Block>> pages = new ArrayList<>();
    String title = null;
    for (Path path : reading.files()) {
      Includes.File file = reading.includes().root(path);
      reading.expect(file.text(), file.at(1));
      FrontMatter matter = FrontMatter.of(file.text());
      if (matter.isDraft() && !reading.isChapters()) {
        RfcDraft draft = new RfcDraft(matter, file);
        return draft.read(blocks(draft.asCommonMark(), file, reading), reading);
      }
      if (matter.isDraft()) {
        reading.warn(
            file.at(1),
            "this is a whole draft, which gets its published numbers only if it is imported alone.");
      }
      List<Block> blocks;
      if (isMdx(file)) {
        Mdx mdx = new Mdx(matter.body());
        blocks = mdx.withNotes(blocks(mdx.asCommonMark(), file, reading));
      } else {
        blocks = blocks(matter.body(), file, reading);
      }
      String stated = matter.value("title").filter(value -> !value.isEmpty()).orElse(null);
      if (stated != null && titleIsSection(blocks, reading)) {
        blocks.add(0, new Heading(1, null, stated, null, file.at(1)));
      } else if (!reading.isChapters()) {
        title = HeadingNumbers.removeTitle(blocks);
        if (title == null) {
          warnOfCover(HeadingNumbers.in(blocks), reading);
        }
      }
      title = title == null && !reading.isChapters() ? stated : title;
      pages.add(blocks);
    }
    HeadingNumbers.feed(pages, HeadingNumbers::assign, reading);
    return reading.titled(title);
  }

  // A site shows the title of the front matter as the first heading. In a spec of one page it heads
  // a section only if requirements would be lost otherwise.
  private static boolean titleIsSection(List<Block> blocks, Reading reading) {
    List<Heading> headings = HeadingNumbers.in(blocks);
    if (headings.stream().anyMatch(heading -> heading.level() == 1)) {
      return false;
    }
    return reading.isChapters()
        || (headings.stream().noneMatch(Heading::showsNumber)
            && blocks.stream()
                .takeWhile(block -> !(block instanceof Heading))
                .filter(block -> !(block instanceof Block.Aside))
                .flatMap(block -> block.texts().stream())
                .map(Text::words)
                .anyMatch(
                    words -> Prose.KEY_WORD.matcher(words).find() && !words.contains("2119")));
  }

  private static void warnOfCover(List<Heading> headings, Reading reading) {
    if (headings.size() > 1
        && headings.stream().noneMatch(Heading::showsNumber)
        && COVER.matcher(headings.get(0).title()).find()) {
      reading.warn(
          headings.get(0).place(),
          "this heading seems to be the title, but became section 1. If it is, later numbers are one too high.");
    }
  }

  private static boolean isMdx(Includes.File file) {
    return RawText.extension(file.path()).equals("mdx");
  }

  private static List<Block> blocks(String text, Includes.File file, Reading reading) {
    Node document = MarkdownBlocks.parse(text);
    if (document.getLastChild() instanceof FencedCodeBlock code
        && code.getClosingFenceLength() == null) {
      throw file.at(MarkdownText.line(code))
          .error("this block is never closed", "Close it, or restore the file if it is cut off");
    }
    List<Block> blocks = new ArrayList<>();
    new MarkdownBlocks(
            new MarkdownFile(file.at(1), reading.role()),
            isMdx(file),
            new MarkdownHeadings(),
            reading)
        .in(document, 0, blocks::add);
    return blocks;
  }
}
