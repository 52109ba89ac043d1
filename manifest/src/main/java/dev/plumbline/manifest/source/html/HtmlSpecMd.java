package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Prose;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** The productions, algorithms and examples on a page that spec-md made. */
final class HtmlSpecMd {
  private HtmlSpecMd() {}

  static boolean isDefinition(Element element) {
    return element.childrenSize() > 0
        && (element.hasClass("spec-production")
            || element.hasClass("spec-algo")
            || element.hasClass("spec-semantic"));
  }

  static List<Block> definition(Element element, HtmlText html, int depth) {
    Element link = element.child(0).selectFirst("a");
    String name = (link == null ? element.child(0) : link).text();
    String anchor = element.id().isEmpty() ? null : element.id();
    if (element.hasClass("spec-production")) {
      element.select(".spec-rhs").before(" • ");
      element.select("span").before(" ");
      return List.of(
          new Block.Production(
              Prose.id("grammar", name), html.of(element), anchor == null ? name : anchor));
    }
    List<Block> blocks = new ArrayList<>();
    List<ListItem> steps = new ArrayList<>();
    for (Element list : element.select("> ol, > ul")) {
      steps.addAll(HtmlStructures.items(list, html, depth, blocks::add));
      list.remove();
    }
    String id = Prose.id(element.hasClass("spec-algo") ? "algorithm" : "semantics", name);
    blocks.add(0, new Block.Algorithm(id, html.of(element), steps, anchor));
    return blocks;
  }

  /** Any block of code. That of an example is labelled with a link, which is no part of it. */
  static Block code(Element pre, HtmlText html) {
    boolean counter = pre.hasClass("spec-counter-example");
    Element code = pre.selectFirst("> code");
    if (code == null || !(counter || pre.hasClass("spec-example"))) {
      return new Block.Code(pre.wholeText(), html.place(pre));
    }
    return new Block.Sample(
        new Block.Code(code.wholeText(), html.place(code)),
        pre.id(),
        pre.attr("data-language"),
        counter);
  }
}
