package dev.plumbline.manifest.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Imports CommonMark, with the anchors that GitHub gives its headings. */
final class MarkdownImporter {
  private static final Pattern FRONT_MATTER =
      Pattern.compile("(?s)---\n\\w+:.*?\n(?:---|\\.{3})\n");
  private static final Pattern ASIDE = Pattern.compile("(?i)\\[!(?:note|tip)]|(?:note|example)\\b");
  private static final Pattern TABLE_RULE = Pattern.compile("(?=.*\\|)(?=.*-)[ |:-]++");

  private final Includes.File file;
  private final MarkdownHeadings numbers;
  private final Headings headings;

  private MarkdownImporter(Includes.File file, MarkdownHeadings numbers, SpecBuilder spec) {
    this.file = file;
    this.numbers = numbers;
    this.headings = new Headings(spec);
  }

  static ImportedSpec read(Path path) {
    Includes includes = new Includes();
    Includes.File file = includes.root(path);
    Node document =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .maxOpenBlockParsers(4 * TextLists.MAX_DEPTH)
            .maxInlineNesting(TextLists.MAX_DEPTH)
            .build()
            .parse(withoutFrontMatter(file.text()));
    MarkdownHeadings numbers = new MarkdownHeadings(document, file);
    SpecBuilder spec = new SpecBuilder(path, includes.keyWords());
    MarkdownImporter importer = new MarkdownImporter(file, numbers, spec);
    importer.requireWhole(document);
    importer.blocks(document, 0);
    return spec.build(numbers.title());
  }

  private void requireWhole(Node document) {
    if (document.getLastChild() instanceof FencedCodeBlock code
        && code.getClosingFenceLength() == null) {
      throw place(code)
          .error("this block is never closed", "Close it, or restore the file if it is cut off");
    }
  }

  private void blocks(Node parent, int depth) {
    for (Node node : MarkdownText.children(parent)) {
      requireShallow(node, depth);
      Heading heading = numbers.of(node);
      if (heading != null) {
        headings.enter(heading, aliases(node));
      } else if (node instanceof Paragraph) {
        paragraph(node, depth);
      } else if (node instanceof ListBlock && !(node.getPrevious() instanceof Paragraph)) {
        headings.prose("", items(node, depth), null, place(node));
      } else if (node instanceof BlockQuote && !isAside(node)) {
        blocks(node, depth + 1);
      } else if (node instanceof HtmlBlock html) {
        headings.prose(HtmlText.prose(html.getLiteral()), List.of(), null, place(node));
      }
    }
  }

  private void paragraph(Node node, int depth) {
    String text = MarkdownText.lines(node);
    List<ListItem> list = node.getNext() instanceof ListBlock next ? items(next, depth) : List.of();
    if (text.lines().skip(1).limit(1).anyMatch(TABLE_RULE.asMatchPredicate())) {
      text.lines().forEach(row -> headings.tableRow(Prose.oneLine(row)));
      text = "";
    }
    List<String> anchors = MarkdownText.htmlAnchors(node);
    headings.prose(
        Prose.oneLine(text), list, anchors.isEmpty() ? null : anchors.get(0), place(node));
  }

  private List<ListItem> items(Node list, int depth) {
    requireShallow(list, depth);
    List<ListItem> items = new ArrayList<>();
    for (Node item : MarkdownText.children(list)) {
      StringJoiner text = new StringJoiner(" ");
      List<ListItem> nested = new ArrayList<>();
      for (Node block : MarkdownText.children(item)) {
        if (block instanceof ListBlock) {
          nested.addAll(items(block, depth + 1));
        } else if (block instanceof Paragraph && !isOnlyLink(block)) {
          text.add(MarkdownText.lines(block));
        }
      }
      items.add(new ListItem(Prose.oneLine(text.toString()), list instanceof OrderedList, nested));
    }
    return items;
  }

  private static List<String> aliases(Node heading) {
    List<String> aliases = new ArrayList<>(MarkdownText.htmlAnchors(heading));
    Node previous = heading.getPrevious();
    if (previous != null
        && isOnlyHtml(previous)
        && !(previous.getPrevious() instanceof org.commonmark.node.Heading)) {
      aliases.addAll(MarkdownText.htmlAnchors(previous));
    }
    if (isOnlyHtml(heading.getNext())) {
      aliases.addAll(MarkdownText.htmlAnchors(heading.getNext()));
    }
    return aliases;
  }

  private static boolean isOnlyHtml(@Nullable Node block) {
    return block instanceof HtmlBlock
        || (block instanceof Paragraph && MarkdownText.plain(block).isBlank());
  }

  // As in a table of contents, whose numbered items are no rules.
  private static boolean isOnlyLink(Node paragraph) {
    return paragraph.getFirstChild() instanceof Link link
        && link.getNext() == null
        && link.getDestination().startsWith("#");
  }

  private static boolean isAside(Node quote) {
    return quote.getFirstChild() instanceof Block first
        && ASIDE.matcher(MarkdownText.plain(first)).lookingAt();
  }

  private void requireShallow(Node node, int depth) {
    if (depth >= TextLists.MAX_DEPTH) {
      throw TextLists.tooDeep(place(node));
    }
  }

  private Place place(Node block) {
    return file.at(
        block.getSourceSpans().isEmpty() ? 1 : block.getSourceSpans().get(0).getLineIndex() + 1);
  }

  // Its last line would make a heading of it. Empty lines keep the line numbers true.
  private static String withoutFrontMatter(String text) {
    Matcher matter = FRONT_MATTER.matcher(text);
    return matter.lookingAt()
        ? matter.group().replaceAll("[^\n]", "") + text.substring(matter.end())
        : text;
  }
}
