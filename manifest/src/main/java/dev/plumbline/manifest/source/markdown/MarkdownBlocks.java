package dev.plumbline.manifest.source.markdown;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Library;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Tables;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.blocks.TextLists;
import dev.plumbline.manifest.source.html.HtmlFragments;
import dev.plumbline.manifest.source.markdown.MarkdownText.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.jspecify.annotations.Nullable;

/** Turns the nodes of one Markdown file into blocks. */
final class MarkdownBlocks {
  private static final Pattern NOTE = Pattern.compile("(?i)\\[!(?:note|tip)]|note\\b(?! that)");
  private static final Pattern EXAMPLE = Pattern.compile("(?i)example\\b");

  private final MarkdownFile file;
  private final MarkdownHeadings headings = new MarkdownHeadings();

  MarkdownBlocks(MarkdownFile file) {
    this.file = file;
  }

  void in(Node parent, int depth, Consumer<Block> out) {
    List<Node> nodes = MarkdownText.children(parent);
    BitSet notes = betweenAsideTags(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (!(node instanceof ListBlock && node.getPrevious() instanceof Paragraph)) {
        block(node, depth, notes.get(i) ? Block.inAside(Omission.NOTE, out) : out);
      }
    }
  }

  private void block(Node node, int depth, Consumer<Block> out) {
    requireShallow(node, depth);
    if (node instanceof org.commonmark.node.Heading title) {
      // A heading in a quotation or a list is no section, but it takes an anchor.
      Heading heading = headings.of(title, place(node));
      boolean section = node.getParent() instanceof Document && !heading.title().isEmpty();
      (section ? out : Block.inAside(Omission.HEADING, out)).accept(heading);
    } else if (node instanceof Paragraph) {
      paragraph(node, depth, out);
    } else if (node instanceof ListBlock) {
      text(List.of(), node, Mark.NONE, place(node), depth, out);
    } else if (node instanceof BlockQuote) {
      Omission aside = asideIn(node);
      in(node, depth + 1, aside == null ? out : Block.inAside(aside, out));
    } else if (node instanceof HtmlBlock html) {
      Library.JSOUP.requireFor(file.start().file());
      HtmlFragments.read(html.getLiteral(), place(node), file.role(), out);
    } else if (node instanceof FencedCodeBlock code) {
      out.accept(new Block.Code(code.getLiteral(), file.at(MarkdownText.line(node) + 1)));
    } else if (node instanceof IndentedCodeBlock code) {
      out.accept(Block.indented(code.getLiteral(), place(node)));
    }
  }

  private void paragraph(Node node, int depth, Consumer<Block> out) {
    List<Line> lines = MarkdownText.lines(node, file);
    Node list = node.getNext() instanceof ListBlock next ? next : null;
    int rule = 1;
    while (rule < lines.size() && !Tables.RULE.matcher(lines.get(rule).text().words()).matches()) {
      rule++;
    }
    if (rule >= lines.size()) {
      text(lines, list, MarkdownText.mark(node), place(node), depth, out);
      return;
    }
    text(lines.subList(0, rule - 1), null, Mark.NONE, place(node), depth, out);
    Tables table = new Tables(out);
    table.header(Tables.cells(lines.get(rule - 1).text()));
    for (Line row : lines.subList(rule + 1, lines.size())) {
      table.row(Tables.cells(row.text()), row.anchor());
    }

    text(List.of(), list, Mark.NONE, place(node), depth, out);
  }

  private void text(
      List<Line> lines,
      @Nullable Node list,
      Mark mark,
      Place place,
      int depth,
      Consumer<Block> out) {
    List<Runnable> nested = new ArrayList<>();
    out.accept(
        new Block.Paragraph(
            MarkdownText.join(lines, place),
            items(list, depth, (node, at) -> nested.add(() -> block(node, at, out))),
            mark));
    nested.forEach(Runnable::run);
  }

  // An item's paragraphs are its text. Its other blocks are read after the list.
  private List<ListItem> items(@Nullable Node list, int depth, ObjIntConsumer<Node> others) {
    if (list == null) {
      return List.of();
    }
    requireShallow(list, depth);
    List<ListItem> items = new ArrayList<>();
    for (Node item : MarkdownText.children(list)) {
      List<Text> paragraphs = new ArrayList<>();
      List<ListItem> nested = new ArrayList<>();
      for (Node block : MarkdownText.children(item)) {
        if (block instanceof ListBlock) {
          nested.addAll(items(block, depth + 1, others));
        } else if (!(block instanceof Paragraph)) {
          others.accept(block, depth + 1);
        } else if (!isOnlyLink(block)) {
          paragraphs.add(MarkdownText.join(MarkdownText.lines(block, file), place(block)));
        }
      }
      Mark mark =
          item.getFirstChild() instanceof Paragraph first ? MarkdownText.mark(first) : Mark.NONE;
      items.add(
          new ListItem(
              Text.join(paragraphs, " ", place(item)), list instanceof OrderedList, nested, mark));
    }
    return items;
  }

  // As in a table of contents, whose numbered items are no rules.
  private static boolean isOnlyLink(Node paragraph) {
    return paragraph.getFirstChild() instanceof Link link
        && link.getNext() == null
        && link.getDestination().startsWith("#");
  }

  private static @Nullable Omission asideIn(Node quote) {
    String opening = quote.getFirstChild() == null ? "" : MarkdownText.plain(quote.getFirstChild());
    if (NOTE.matcher(opening).lookingAt()) {
      return Omission.NOTE;
    }
    if (opening.regionMatches(true, 0, "note that", 0, 9)) {
      return Omission.AFTER_NOTE;
    }
    return EXAMPLE.matcher(opening).lookingAt() ? Omission.EXAMPLE : null;
  }

  // An empty line ends a block of HTML, so the Markdown in an <aside> is a run of its siblings.
  private static BitSet betweenAsideTags(List<Node> nodes) {
    BitSet between = new BitSet();
    int opened = -1;
    for (int i = 0; i < nodes.size(); i++) {
      String html = nodes.get(i) instanceof HtmlBlock block ? block.getLiteral() : "";
      if (html.contains("</aside>") && opened >= 0) {
        between.set(opened + 1, i);
      }
      if (html.contains("aside") || nodes.get(i) instanceof org.commonmark.node.Heading) {
        opened = html.lastIndexOf("<aside") > html.lastIndexOf("</aside>") ? i : -1;
      }
    }
    return between;
  }

  private void requireShallow(Node node, int depth) {
    if (depth >= TextLists.MAX_DEPTH) {
      throw TextLists.tooDeep(place(node));
    }
  }

  private Place place(Node block) {
    return file.at(MarkdownText.line(block));
  }
}
