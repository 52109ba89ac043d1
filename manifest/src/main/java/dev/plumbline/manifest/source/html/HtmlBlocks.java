package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.blocks.TextLists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Turns the content of an element into blocks. Text runs on until a block element ends it. */
final class HtmlBlocks {
  private final HtmlText html;
  private final int depth;
  private final Consumer<Block> out;
  private Text.Builder run;
  private Mark mark = Mark.NONE;
  private @Nullable String nearest;
  // A list may still follow the last paragraph, even in another wrapper.
  private Block.@Nullable Paragraph last;
  private boolean afterTerm;
  private @Nullable Element section;
  private @Nullable Element opening;
  private int sectionLevel;

  HtmlBlocks(HtmlText html, Element root, int depth, Consumer<Block> out) {
    if (depth > TextLists.MAX_DEPTH) {
      throw TextLists.tooDeep(html.place(root));
    }
    this.html = html;
    this.depth = depth;
    this.out = out;
    this.run = new Text.Builder(html.place(root));
  }

  static void read(HtmlText html, Element root, int depth, Consumer<Block> out) {
    HtmlBlocks blocks = new HtmlBlocks(html, root, depth, out);
    root.childNodes().forEach(blocks::node);
    blocks.emit(List.of());
  }

  private void node(Node node) {
    if (node instanceof TextNode text) {
      afterTerm &= text.isBlank();
      html.append(text, run);
    } else if (node instanceof Comment comment) {
      unseen(comment.getData(), comment);
    } else if (node instanceof Element element) {
      unseen(element.attr("alt"), element);
      if (!HtmlRoles.isFurniture(element)) {
        element(element);
      }
    }
  }

  // What a reader does not see is no part of the section, but its key words are accounted for.
  private void unseen(String text, Node node) {
    if (Prose.KEY_WORD.matcher(text).find()) {
      out.accept(new Block.Aside(Text.of(text, html.place(node)), Omission.UNSEEN));
    }
  }

  private void element(Element element) {
    Omission aside = HtmlRoles.asideOf(element);
    String label = HtmlRoles.labelOf(element);
    if (element.nameIs("pre")) {
      emit(List.of(HtmlSpecMd.code(element, html)));
    } else if (HtmlRoles.isHeading(element)) {
      Heading heading = heading(element);
      emit(heading.title().isEmpty() ? List.of() : List.of(heading));
    } else if (label != null) {
      emit(List.of());
      Mark box = Mark.near(HtmlStructures.anchorOf(element)).labelledBy(label);
      read(html, element, depth + 1, Block.inBox(box, out));
    } else if (aside != null && !HtmlStructures.isSection(element)) {
      aside(element, aside);
    } else if (HtmlSpecMd.isDefinition(element)) {
      emit(HtmlSpecMd.definition(element, html, depth));
    } else if (element.nameIs("ol") || element.nameIs("ul")) {
      list(element);
    } else if (element.nameIs("dl") && element.hasClass("switch")) {
      list(HtmlStructures.casesAsList(element));
    } else if (HtmlStructures.isDataTable(element)) {
      emit(HtmlStructures.table(element, html, depth));
    } else if (element.nameIs("blockquote")) {
      emit(List.of());
      read(html, element, depth + 1, out);
    } else if (HtmlRoles.isBlock(element) && element.childNodeSize() > 0) {
      container(element);
    } else {
      inline(element);
    }
  }

  private void inline(Element element) {
    String anchor = HtmlStructures.anchorOf(element);
    if (anchor != null && run.isEmpty() && !element.nameIs("dfn")) {
      mark = mark.or(Mark.own(anchor));
    }
    mark = run.isEmpty() ? mark.classed(element.className()) : mark;
    if (HtmlRoles.isInlineCode(element)) {
      afterTerm = false;
      html.appendCode(element, run);
    } else {
      run.append(element.nameIs("br") ? " " : "");
      element.childNodes().forEach(this::node);
    }
  }

  private void aside(Element element, Omission reason) {
    List<Block> inside = new ArrayList<>();
    read(html, element, depth, inside::add);
    List<Block> content = new ArrayList<>();
    Consumer<Block> into = Block.inAside(reason, content::add);
    for (Block block : inside) {
      // A note whose end tag is missing would take in the rest of the page, so a section ends it.
      if (reason == Omission.NOTE && block instanceof Heading heading && heading.showsNumber()) {
        into = content::add;
      }
      into.accept(block);
    }
    if (HtmlRoles.isBlock(element)) {
      emit(content);
    } else {
      content.forEach(out);
    }
  }

  private void container(Element element) {
    afterTerm &= !element.nameIs("dt");
    endRun();
    String outerAnchor = nearest;
    Element outerSection = section;
    int outerLevel = sectionLevel;
    Element first = element.hasClass("header-wrapper") ? null : HtmlHeadings.opening(element);
    boolean headed = first != null;
    if (headed) {
      section = element;
      opening = first;
      nearest = null;
    } else if (!element.id().isEmpty()) {
      nearest = element.id();
      mark = HtmlStructures.isOneParagraph(element) ? Mark.own(nearest).or(mark) : mark;
    }
    element.childNodes().forEach(this::node);
    if (element.nameIs("dt") && !run.isEmpty()) {
      // A term is read with the first sentence of its description.
      run.append(html.of(element).words().endsWith(":") ? " " : ": ");
      afterTerm = true;
    } else {
      afterTerm &= !element.nameIs("dl");
      endRun();
      mark = afterTerm ? mark : Mark.NONE;
    }
    if (headed && element.nameIs("section") && outerLevel > 0 && sectionLevel > outerLevel) {
      emit(List.of(new Block.Close(sectionLevel)));
    }
    nearest = outerAnchor;
    section = headed ? outerSection : section;
    sectionLevel = headed ? outerLevel : sectionLevel;
  }

  private Heading heading(Element element) {
    boolean opens = section != null && element.equals(opening);
    boolean nests = opens && section != null && section.nameIs("section");
    Heading heading =
        HtmlHeadings.of(
            element, opens ? section : null, nests ? sectionLevel : 0, html.place(element));
    sectionLevel = nests ? heading.level() : sectionLevel;
    nearest = null;
    return heading;
  }

  private void list(Element list) {
    afterTerm = false;
    endRun();
    List<Block> others = new ArrayList<>();
    List<ListItem> items = HtmlStructures.items(list, html, depth, others::add);
    last =
        last == null
            ? new Block.Paragraph(Text.of("", html.place(list)), items, Mark.near(nearest))
            : new Block.Paragraph(last.text(), items, last.mark());
    emit(others);
  }

  private void endRun() {
    if (!run.isEmpty() && !afterTerm) {
      if (last != null) {
        out.accept(last);
      }
      Text text = run.build();
      last = new Block.Paragraph(text, List.of(), mark.or(Mark.near(nearest)));
      run = new Text.Builder(text.place());
      mark = Mark.NONE;
    }
  }

  private void emit(List<Block> blocks) {
    afterTerm = false;
    endRun();
    if (last != null) {
      out.accept(last);
    }
    last = null;
    mark = Mark.NONE;
    blocks.forEach(out);
  }
}
