package dev.plumbline.manifest.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.asciidoctor.ast.Cell;
import org.asciidoctor.ast.DescriptionList;
import org.asciidoctor.ast.DescriptionListEntry;
import org.asciidoctor.ast.Row;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.ast.Table;
import org.jspecify.annotations.Nullable;

/** Reads the normative text in Asciidoctor's blocks. */
final class AsciiDocBlocks {
  private static final Set<String> LISTS = Set.of("ulist", "olist", "dlist");
  private static final Set<String> TEXT =
      Set.of("paragraph", "preamble", "open", "sidebar", "quote", "admonition");
  private static final Set<String> ASIDES = Set.of("NOTE", "TIP");

  private final Headings headings;
  private final AsciiDocIncludes files;

  AsciiDocBlocks(Headings headings, AsciiDocIncludes files) {
    this.headings = headings;
    this.files = files;
  }

  /** Leaves out subsections. */
  void in(StructuralNode parent, @Nullable String enclosingAnchor, int depth) {
    List<StructuralNode> blocks = parent.getBlocks();
    for (int i = 0; i < blocks.size(); i++) {
      StructuralNode block = blocks.get(i);
      String anchor = block.getId() == null ? enclosingAnchor : block.getId();
      Place place = place(block, depth);
      if (block instanceof Table table) {
        table.getBody().forEach(this::row);
      } else if (isList(block)) {
        headings.prose("", items(block, depth), anchor, place);
      } else if (isParagraph(block)) {
        boolean leadsIn =
            i + 1 < blocks.size() && isList(blocks.get(i + 1)) && blocks.get(i + 1).getId() == null;
        headings.prose(
            text(block), leadsIn ? items(blocks.get(++i), depth) : List.of(), anchor, place);
      } else if (isNormative(block)) {
        in(block, anchor, depth + 1);
      }
    }
  }

  private List<ListItem> items(StructuralNode list, int depth) {
    List<ListItem> items = new ArrayList<>();
    if (list instanceof DescriptionList descriptions) {
      for (DescriptionListEntry entry : descriptions.getItems()) {
        if (entry.getDescription() != null) {
          String term = HtmlText.prose(entry.getTerms().get(0).getText());
          items.add(item(term + ": ", entry.getDescription(), false, depth));
        }
      }
      return items;
    }
    for (StructuralNode item : ((org.asciidoctor.ast.List) list).getItems()) {
      items.add(
          item("", (org.asciidoctor.ast.ListItem) item, list.getContext().equals("olist"), depth));
    }
    return items;
  }

  private ListItem item(
      String term, org.asciidoctor.ast.ListItem item, boolean numbered, int depth) {
    StringJoiner text = new StringJoiner(" ", term, "");
    text.add(item.hasText() ? HtmlText.prose(item.getText()) : "");
    List<ListItem> nested = new ArrayList<>();
    for (StructuralNode block : item.getBlocks()) {
      place(block, depth + 1);
      if (isList(block)) {
        nested.addAll(items(block, depth + 1));
      } else if (isNormative(block)) {
        text.add(text(block));
      }
    }
    return new ListItem(Prose.oneLine(text.toString()), numbered, nested);
  }

  private void row(Row row) {
    StringJoiner text = new StringJoiner(" | ");
    for (Cell cell : row.getCells()) {
      text.add(HtmlText.prose(cell.getText()));
    }
    headings.tableRow(text.toString());
  }

  private Place place(StructuralNode block, int depth) {
    Place place = files.place(block.getSourceLocation());
    if (depth >= TextLists.MAX_DEPTH) {
      throw TextLists.tooDeep(place);
    }
    return place;
  }

  private static String text(StructuralNode block) {
    return HtmlText.prose(Objects.toString(block.getContent(), ""));
  }

  private static boolean isList(StructuralNode block) {
    return LISTS.contains(block.getContext()) && !"bibliography".equals(block.getStyle());
  }

  private static boolean isParagraph(StructuralNode block) {
    return isNormative(block) && block.getContentModel().equals("simple");
  }

  private static boolean isNormative(StructuralNode block) {
    return TEXT.contains(block.getContext())
        && !ASIDES.contains(Objects.toString(block.getStyle(), ""));
  }
}
