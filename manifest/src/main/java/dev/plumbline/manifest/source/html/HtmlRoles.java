package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Prose;
import java.util.Collections;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What the markup of ReSpec, Bikeshed, xml2rfc, rfc2629.xslt, Asciidoctor and spec-md means. */
final class HtmlRoles {
  private static final Set<String> BLOCKS =
      words(
          "address article aside blockquote body caption center dd details div dl dt fieldset figcaption"
              + " figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre section"
              + " summary table tbody td tfoot th thead tr ul");
  private static final Set<String> UNSEEN_TAGS = words("script style input");
  private static final Set<String> CONTROLS = words("template button select textarea noscript");
  private static final Set<String> OUTSIDE_TEXT = words("del s strike caption figcaption");
  private static final Set<String> FURNITURE =
      words(
          "self-link pilcrow headerlink marker icon conum dfn-panel respec-tests-details spec-sidebar");
  private static final Set<String> CODE_TAGS = words("code kbd samp tt");
  private static final Set<String> CODE_CLASSES =
      words("tt spec-nt spec-t spec-call spec-keyword spec-string");
  private static final Set<String> NOTES = words("note tip ednote spec-note domintro");
  private static final Set<String> EXAMPLES =
      words("example illegal-example exampleblock spec-example spec-counter-example");
  private static final Set<String> ABOUT =
      words(
          "toc spec-toc sphinxsidebar sidebarTOC navbar head issue spec-todo spec-index bibliography references annotation");
  private static final Set<String> INFORMATIVE = words("informative non-normative");

  private HtmlRoles() {}

  static boolean isBlock(Element element) {
    return BLOCKS.contains(element.normalName());
  }

  static boolean isHeading(Element element) {
    String name = element.normalName();
    return name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1));
  }

  /** Whether it is no part of the document's text at all. */
  static boolean isFurniture(Element element) {
    return UNSEEN_TAGS.contains(element.normalName())
        || ((has(element, FURNITURE)
                || isFooter(element)
                || CONTROLS.contains(element.normalName()))
            && !Prose.KEY_WORD.matcher(element.text()).find());
  }

  /** Code whose end tag is missing runs on through the rest of the page, so it is read as prose. */
  static boolean isInlineCode(Element element) {
    return CODE_TAGS.contains(element.normalName())
        ? isClosed(element) || !Prose.KEY_WORD.matcher(element.text()).find()
        : !isBlock(element) && has(element, CODE_CLASSES);
  }

  static boolean isInformative(Element element) {
    return has(element, INFORMATIVE);
  }

  /** Why its text states nothing, or null if it may. */
  static @Nullable Omission asideOf(Element element) {
    String name = element.normalName();
    if (element.hasClass("normative")
        || element.hasClass("advisement")
        || element.hasClass("warning")) {
      return null;
    } else if (has(element, EXAMPLES) || name.equals("svg")) {
      return Omission.EXAMPLE;
    } else if (name.equals("nav")
        || (element.attr("role").equals("navigation")
            && element.selectFirst("h1, h2, h3, h4, ul") != null)
        || element.id().equals("toc")
        || has(element, ABOUT)
        || has(element, FURNITURE)
        || isFooter(element)) {
      return Omission.EDITORIAL;
    } else if (has(element, NOTES) || name.equals("aside") || element.attr("role").equals("note")) {
      return Omission.NOTE;
    } else if (OUTSIDE_TEXT.contains(name)
        || CONTROLS.contains(name)
        || element.id().equals("footnotes")
        || isTitleOfBlock(element)) {
      return Omission.UNSEEN;
    }
    return isInformative(element) ? Omission.INFORMATIVE : null;
  }

  /** The title of an example's box that sets off a requirement, such as "Requirement 4". */
  static @Nullable String labelOf(Element box) {
    Element title = box.hasClass("exampleblock") ? box.firstElementChild() : null;
    String words =
        title != null && isTitleOfBlock(title)
            ? title.text().replaceFirst("^Example \\d++\\. ", "")
            : "";
    return Mark.numberIn(words) == null ? null : words;
  }

  private static boolean isClosed(Element element) {
    return element.endSourceRange().isTracked() && !element.endSourceRange().isImplicit();
  }

  private static boolean isFooter(Element element) {
    return element.nameIs("footer") || (element.nameIs("div") && element.id().equals("footer"));
  }

  private static boolean isTitleOfBlock(Element element) {
    return element.nameIs("div") && element.className().equals("title");
  }

  private static boolean has(Element element, Set<String> classes) {
    return element.hasAttr("class") && !Collections.disjoint(element.classNames(), classes);
  }

  private static Set<String> words(String all) {
    return Set.of(all.split(" ", -1));
  }
}
