package dev.plumbline.manifest.source.asciidoc;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.HtmlAnchors;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Marked;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Tables;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.blocks.TextLists;
import dev.plumbline.manifest.source.html.HtmlFragments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asciidoctor.ast.Cell;
import org.asciidoctor.ast.ContentNode;
import org.asciidoctor.ast.Cursor;
import org.asciidoctor.ast.DescriptionList;
import org.asciidoctor.ast.DescriptionListEntry;
import org.asciidoctor.ast.Row;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.ast.Table;
import org.jspecify.annotations.Nullable;

/** Turns Asciidoctor's blocks into those of an import. */
final class AsciiDocBlocks {
  private static final Set<String> LISTS = Set.of("ulist", "olist", "dlist");
  private static final Set<String> CODE = Set.of("listing", "literal", "stem");
  private static final Set<String> TEXT =
      Set.of("paragraph", "preamble", "open", "sidebar", "quote", "admonition");

  private static final Pattern OPENING_ROLES =
      Pattern.compile("<span (?:id=\"[^\"]*+\" )?class=\"([^\"]*+)\"");

  private final AsciiDocIncludes files;
  private final @Nullable String role;
  private final Map<String, Marked> marked = new HashMap<>();
  // In a quotation that is marked with ">", Asciidoctor counts lines from its start.
  private @Nullable Place quotation;

  AsciiDocBlocks(AsciiDocIncludes files, @Nullable String role) {
    this.role = role;
    this.files = files;
  }

  /** Leaves out subsections. */
  void in(StructuralNode parent, @Nullable String enclosingAnchor, int depth, Consumer<Block> out) {
    List<StructuralNode> blocks = parent.getBlocks();
    for (int i = 0; i < blocks.size(); i++) {
      StructuralNode block = blocks.get(i);
      boolean leadsIn =
          isNormative(block)
              && isSimple(block)
              && i + 1 < blocks.size()
              && isList(blocks.get(i + 1));
      block(block, leadsIn ? blocks.get(++i) : null, enclosingAnchor, depth, out);
    }
  }

  private void block(
      StructuralNode block,
      @Nullable StructuralNode list,
      @Nullable String enclosing,
      int depth,
      Consumer<Block> sink) {
    String context = block.getContext();
    String anchor = block.getId() == null ? enclosing : block.getId();
    Place place = place(block, depth);
    Omission aside = asideOf(block);
    Consumer<Block> out = aside == null ? sink : Block.inAside(aside, sink);
    List<Runnable> nested = new ArrayList<>();
    ObjIntConsumer<StructuralNode> later =
        (other, at) -> nested.add(() -> block(other, null, anchor, at, out));
    if (role != null && !context.equals("section")) {
      markedOutsideProse(block, place).forEach(text -> out.accept(new Block.Paragraph(text)));
    }
    if (block instanceof Table table) {
      table(table, out);
    } else if (LISTS.contains(context)) {
      out.accept(
          new Block.Paragraph(Text.of("", place), items(block, depth, later), Mark.near(anchor)));
    } else if (CODE.contains(context) && block instanceof org.asciidoctor.ast.Block code) {
      String source = files.inCode(code.getSource());
      boolean indented = files.startsWith(block.getSourceLocation(), " ");
      out.accept(
          indented
              ? Block.indented(source, place)
              : new Block.Code(source, new Place(place.file(), place.line() + 1)));
    } else if (context.equals("pass")) {
      HtmlFragments.read(content(block), place, role, out);
    } else if (isSimple(block) || context.equals("verse")) {
      String html = content(block);
      Mark mark =
          Mark.own(block.getId())
              .or(mark(html))
              .or(Mark.near(anchor))
              .classed(Objects.toString(block.getRole(), ""));
      Text text = prose(html, place, block);
      List<ListItem> items = list == null ? List.of() : items(list, depth, later);
      String listAnchor = list == null ? null : list.getId();
      out.accept(new Block.Paragraph(text, items, mark.or(Mark.near(listAnchor))));

    } else if (!context.equals("section")) {
      Place outer = quotation;
      quotation =
          context.equals("quote") && files.startsWith(block.getSourceLocation(), "> ")
              ? place
              : outer;
      String label = labelOf(block);
      in(
          block,
          anchor,
          depth + 1,
          label == null ? out : Block.inBox(Mark.NONE.labelledBy(label), out));
      quotation = outer;
    }
    nested.forEach(Runnable::run);
  }

  // An item's paragraphs are its text. Its other blocks are read after the list.
  private List<ListItem> items(
      StructuralNode list, int depth, ObjIntConsumer<StructuralNode> others) {
    List<ListItem> items = new ArrayList<>();
    if (list instanceof DescriptionList descriptions) {
      for (DescriptionListEntry entry : descriptions.getItems()) {
        org.asciidoctor.ast.ListItem term = entry.getTerms().get(0);
        if (entry.getDescription() != null) {
          ListItem described = item(entry.getDescription(), false, depth, others);
          Place place = place(term, depth);
          Text text =
              Text.join(List.of(prose(term.getText(), place, term), described.text()), ": ", place);
          items.add(new ListItem(text, false, described.children(), mark(term.getText())));
        }
      }
      return items;
    }
    for (StructuralNode item : ((org.asciidoctor.ast.List) list).getItems()) {
      items.add(
          item(
              (org.asciidoctor.ast.ListItem) item,
              list.getContext().equals("olist"),
              depth,
              others));
    }
    return items;
  }

  private ListItem item(
      org.asciidoctor.ast.ListItem item,
      boolean numbered,
      int depth,
      ObjIntConsumer<StructuralNode> others) {
    Place place = place(item, depth);
    String html = item.hasText() ? item.getText() : "";
    List<Text> paragraphs = new ArrayList<>(List.of(prose(html, place, item)));
    List<ListItem> nested = new ArrayList<>();
    for (StructuralNode block : item.getBlocks()) {
      Place inner = place(block, depth + 1);
      if (isList(block)) {
        nested.addAll(items(block, depth + 1, others));
      } else if (isNormative(block) && (isSimple(block) || holdsOnlyProse(block))) {
        paragraphs.add(prose(content(block), inner, block));
      } else {
        others.accept(block, depth + 1);
      }
    }
    return new ListItem(Text.join(paragraphs, " ", place), numbered, nested, mark(html));
  }

  private void table(Table table, Consumer<Block> out) {
    Tables rows = new Tables(out);
    table.getHeader().forEach(row -> rows.header(cells(row, table)));
    for (Row row : Stream.concat(table.getBody().stream(), table.getFooter().stream()).toList()) {
      rows.row(
          cells(row, table),
          row.getCells().isEmpty() ? null : mark(row.getCells().get(0).getText()).anchor());
    }
  }

  private List<Text> cells(Row row, Table table) {
    List<Text> cells = new ArrayList<>();
    for (Cell cell : row.getCells()) {
      cells.add(prose(files.inCode(cell.getText()), files.place(cell.getSourceLocation()), table));
    }
    return cells;
  }

  private Place place(StructuralNode block, int depth) {
    Cursor cursor = block.getSourceLocation();
    Place place =
        quotation == null
            ? files.place(cursor)
            : new Place(
                quotation.file(),
                quotation.line() + (cursor == null ? 0 : cursor.getLineNumber() - 1));
    if (depth >= TextLists.MAX_DEPTH) {
      throw TextLists.tooDeep(place);
    }
    return place;
  }

  private Text prose(String html, Place place, StructuralNode node) {
    return HtmlFragments.prose(html, place, role).in(markedAround(node));
  }

  // The title of a block and the code in it are no running text, but either can have the role.
  private List<Text> markedOutsideProse(StructuralNode block, Place place) {
    Text title = HtmlFragments.prose(Objects.toString(block.getTitle(), ""), place, role);
    if (title.runs().stream().anyMatch(run -> run.marked() != null)) {
      return List.of(title);
    }
    return hasRole(block)
            && CODE.contains(block.getContext())
            && block instanceof org.asciidoctor.ast.Block code
        ? List.of(
            Text.of(Prose.code(files.inCode(code.getSource())), place).in(markedAround(block)))
        : List.of();
  }

  // Without its dot, the name in [name] is a block's style, though it is the role of a phrase.
  private boolean hasRole(StructuralNode block) {
    return block.hasRole(role)
        || Arrays.asList(Objects.toString(block.getStyle(), "").split(" ", -1)).contains(role);
  }

  // Each call to Asciidoctor wraps a node anew, so its place has to stand for it.
  private @Nullable Marked markedAround(StructuralNode node) {
    for (ContentNode outer = node; role != null && outer != null; outer = outer.getParent()) {
      if (outer instanceof StructuralNode block
          && hasRole(block)
          && !block.getContext().equals("section")) {
        Cursor cursor = block.getSourceLocation();
        return marked.computeIfAbsent(
            block.getContext()
                + (cursor == null ? "" : cursor.getFile() + ":" + cursor.getLineNumber()),
            key ->
                new Marked(Mark.own(block.getId()).classed(Objects.toString(block.getRole(), ""))));
      }
    }
    return null;
  }

  private static Mark mark(String html) {
    Matcher roles = OPENING_ROLES.matcher(html);
    return Mark.own(HtmlAnchors.opening(html).stream().findFirst().orElse(null))
        .classed(roles.lookingAt() ? roles.group(1) : "");
  }

  private static String content(StructuralNode block) {
    return Objects.toString(block.getContent(), "");
  }

  private static @Nullable Omission asideOf(StructuralNode block) {
    String style = Objects.toString(block.getStyle(), "");
    if (style.equals("NOTE") || style.equals("TIP") || block.getContext().equals("colist")) {
      return Omission.NOTE;
    } else if (style.equals("bibliography")) {
      return Omission.EDITORIAL;
    }
    return block.getContext().equals("example") && labelOf(block) == null ? Omission.EXAMPLE : null;
  }

  // Some specs use the box of an example to set off each requirement.
  private static @Nullable String labelOf(StructuralNode block) {
    String title = block.getContext().equals("example") ? block.getTitle() : null;
    return title != null && Mark.numberIn(title) != null ? title : null;
  }

  private static boolean holdsOnlyProse(StructuralNode block) {
    return block.getBlocks().stream()
        .allMatch(inner -> isList(inner) || (isNormative(inner) && isSimple(inner)));
  }

  private static boolean isList(StructuralNode block) {
    return LISTS.contains(block.getContext()) && asideOf(block) == null;
  }

  private static boolean isSimple(StructuralNode block) {
    return block.getContentModel().equals("simple");
  }

  private static boolean isNormative(StructuralNode block) {
    return TEXT.contains(block.getContext()) && asideOf(block) == null;
  }
}
