package dev.plumbline.manifest.source.markdown;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Library;
import dev.plumbline.manifest.source.blocks.Link;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.Tables;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.blocks.TextLists;
import dev.plumbline.manifest.source.html.HtmlFragments;
import dev.plumbline.manifest.source.markdown.MarkdownText.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Turns the nodes of one Markdown file into blocks. */
final class MarkdownBlocks {
  private static final Pattern NOTE = Pattern.compile("(?i)\\[!(?:note|tip)]|note\\b(?! that)");
  private static final Pattern EXAMPLE = Pattern.compile("(?i)example\\b");

  private static final Pattern INDENTS =
      Pattern.compile("(?m)^(?:[:~] |(?:!!!|\\?\\?\\?\\+?) (\\w++))");
  private static final Pattern ANY_KEY_WORD =
      Pattern.compile(Prose.KEY_WORD.pattern() + "|\\b(?:must|shall|should|may)\\b");
  private static final Pattern HTML_HEADING = Pattern.compile("(?i)<h[2-6][ >]");

  private final MarkdownFile file;
  private final boolean mdx;
  private final MarkdownHeadings headings;
  private final Reading reading;

  MarkdownBlocks(MarkdownFile file, boolean mdx, MarkdownHeadings headings, Reading reading) {
    this.file = file;
    this.mdx = mdx;
    this.headings = headings;
    this.reading = reading;
  }

  static Node parse(String text) {
    return Parser.builder()
        .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
        .maxOpenBlockParsers(4 * TextLists.MAX_DEPTH)
        .maxInlineNesting(TextLists.MAX_DEPTH)
        .build()
        .parse(text);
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
      if (HTML_HEADING.matcher(html.getLiteral()).find()) {
        reading.warn(
            place(node),
            "a heading in HTML is no section here. Write it with # signs, or import the published page.");
      }
      HtmlFragments.read(html.getLiteral(), place(node), file.role(), out);
    } else if (node instanceof FencedCodeBlock code) {
      out.accept(new Block.Code(code.getLiteral(), file.at(MarkdownText.line(node) + 1)));
    } else if (node instanceof IndentedCodeBlock code) {
      indented(code, depth, out);
    }
  }

  // MDX has no indented code, and other dialects indent the rest of a definition or an admonition.
  private void indented(IndentedCodeBlock code, int depth, Consumer<Block> out) {
    Matcher lead =
        INDENTS.matcher(
            code.getPrevious() instanceof Paragraph above ? MarkdownText.plain(above) : "");
    boolean continues = lead.find() && ANY_KEY_WORD.matcher(code.getLiteral()).find();
    if (!mdx && !continues) {
      out.accept(Block.indented(code.getLiteral(), place(code)));
      return;
    }
    boolean note = continues && Objects.toString(lead.group(1), "").matches("(?i)note|tip|info");
    new MarkdownBlocks(new MarkdownFile(place(code), file.role()), mdx, headings, reading)
        .in(parse(code.getLiteral()), depth + 1, note ? Block.inAside(Omission.NOTE, out) : out);
  }

  private void links(Node paragraph, boolean inList) {
    for (Node node : MarkdownText.children(paragraph)) {
      if (node instanceof org.commonmark.node.Link link) {
        boolean entry = inList && link.getPrevious() == null && link.getNext() == null;
        reading.link(
            new Link(
                Prose.oneLine(MarkdownText.plain(link)),
                link.getDestination(),
                entry,
                place(link)));
      }
    }
  }

  private void paragraph(Node node, int depth, Consumer<Block> out) {
    links(node, false);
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
        } else {
          links(block, true);
          if (!isOnlyLink(block)) {
            paragraphs.add(MarkdownText.join(MarkdownText.lines(block, file), place(block)));
          }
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
    return paragraph.getFirstChild() instanceof org.commonmark.node.Link link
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
