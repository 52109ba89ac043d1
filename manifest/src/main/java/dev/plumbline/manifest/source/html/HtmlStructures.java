package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Tables;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads the lists and tables of a page. */
final class HtmlStructures {
  private static final String HEADINGS = "h1, h2, h3, h4, h5, h6";
  private static final Pattern BACK_REFERENCE =
      Pattern.compile("ref-for-.*|rfc\\.(?:iref|xref)\\..*|_footnoteref_.*");

  private HtmlStructures() {}

  /** Whether an element is a section of the document, even if its classes suggest an aside. */
  static boolean isSection(Element element) {
    Element heading = HtmlHeadings.opening(element);
    return heading != null
        && (HtmlRoles.asideOf(element) == Omission.INFORMATIVE
            || HtmlHeadings.showsNumber(heading));
  }

  /** Tables also serve for layout, around an admonition or a whole page. */
  static boolean isDataTable(Element element) {
    Element parent = element.parent();
    return element.nameIs("table")
        && !(parent != null && parent.hasClass("admonitionblock"))
        && element.selectFirst(HEADINGS) == null;
  }

  static boolean isOneParagraph(Element element) {
    return element.nameIs("p")
        || element.nameIs("dt")
        || (element.nameIs("div") && element.childrenSize() == 1 && element.child(0).nameIs("p"));
  }

  static @Nullable String anchorOf(Element element) {
    String anchor =
        element.id().isEmpty() && element.nameIs("a") ? element.attr("name") : element.id();
    return anchor.isEmpty() || BACK_REFERENCE.matcher(anchor).matches() ? null : anchor;
  }

  /** An item's paragraphs are its text. Its other blocks go to the consumer. */
  static List<ListItem> items(Element list, HtmlText html, int depth, Consumer<Block> others) {
    List<ListItem> items = new ArrayList<>();
    for (Element item : wrapStrayText(list).children()) {
      Omission aside = isOnlyLink(item) ? Omission.EDITORIAL : HtmlRoles.asideOf(item);
      if (aside != null) {
        HtmlBlocks.read(html, item, depth + 1, Block.inAside(aside, others));
      } else if (item.nameIs("ol") || item.nameIs("ul")) {
        items.add(
            new ListItem(
                Text.of("", html.place(item)),
                false,
                items(item, html, depth + 1, others),
                Mark.NONE));
      } else if (!HtmlRoles.isFurniture(item)) {
        items.add(item(item, list.nameIs("ol"), html, depth + 1, others));
      }
    }
    return items;
  }

  /** Rewrites the cases of an algorithm's switch as steps, each with what it does nested in it. */
  static Element casesAsList(Element cases) {
    cases.select("> div").unwrap();
    Element last = null;
    boolean hasBody = false;
    List<Element> parts = wrapStrayText(cases).children();
    cases.empty();
    for (Element part : parts) {
      if (last != null && part.nameIs("dd")) {
        last.appendText(hasBody ? "" : ":").appendElement("ol").appendChild(part.tagName("li"));
        hasBody = true;
      } else if (last != null && !hasBody) {
        last.appendText(", ").appendChild(part.tagName("span"));
      } else {
        last = part.tagName("li").appendTo(cases);
        hasBody = false;
      }
    }
    return cases.tagName("ol");
  }

  static List<Block> table(Element table, HtmlText html, int depth) {
    List<Block> blocks = new ArrayList<>();
    Tables rows = new Tables(blocks::add);
    for (Element part : table.children()) {
      if (part.nameIs("caption")) {
        blocks.add(new Block.Aside(html.of(part), Omission.UNSEEN));
        continue;
      }
      for (Element row : part.children()) {
        List<ListItem> cells =
            row.children().stream()
                .map(cell -> item(cell, false, html, depth + 1, blocks::add))
                .toList();
        List<Text> texts =
            cells.stream()
                .map(
                    cell ->
                        Text.join(
                            ListItem.texts(cell.text(), cell.children()), " ", cell.text().place()))
                .toList();
        if (part.nameIs("thead") || row.children().stream().allMatch(cell -> cell.nameIs("th"))) {
          rows.header(texts);
        } else {
          rows.row(texts, row.id().isEmpty() ? cells.get(0).mark().anchor() : row.id());
        }
      }
    }
    return blocks;
  }

  private static ListItem item(
      Element item, boolean numbered, HtmlText html, int depth, Consumer<Block> others) {
    List<Block.Paragraph> paragraphs = new ArrayList<>();
    HtmlBlocks.read(
        html,
        item,
        depth,
        block -> {
          if (block instanceof Block.Paragraph paragraph) {
            paragraphs.add(paragraph);
          } else {
            others.accept(block);
          }
        });
    return new ListItem(
        Text.join(paragraphs.stream().map(Block.Paragraph::text).toList(), " ", html.place(item)),
        numbered,
        paragraphs.stream().flatMap(paragraph -> paragraph.list().stream()).toList(),
        Mark.own(anchorOf(item)).or(paragraphs.isEmpty() ? Mark.NONE : paragraphs.get(0).mark()));
  }

  private static Element wrapStrayText(Element list) {
    list.textNodes().stream()
        .filter(text -> !text.isBlank())
        .forEach(text -> text.wrap("<li></li>"));
    return list;
  }

  // As in a table of contents.
  private static boolean isOnlyLink(Element item) {
    return item.childrenSize() == 1
        && item.child(0).attr("href").startsWith("#")
        && item.ownText().isBlank();
  }
}
