package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.Link;
import dev.plumbline.manifest.source.blocks.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** What a page says its sections are, and the markup other than HTML's own that tools give them. */
final class HtmlOutline {
  private static final String CONTENTS = "#toc a, .toc a, .spec-toc a, nav a, [class^=MsoToc] a";
  private static final Pattern BARE_NUMBER =
      Pattern.compile("(?:Appendix |Annex )?[\\dA-Z][\\d.]*+");
  private static final Pattern HEADING_STYLE = Pattern.compile("(?i)heading|outline-level");
  private static final Pattern APPENDIX_STYLE = Pattern.compile("(?i)appendix|annex");
  private static final int LONGEST_TITLE = 200;

  private HtmlOutline() {}

  /** Those that give a section's number. */
  static List<Link> links(Document page, HtmlText html) {
    Set<Element> contents = Collections.newSetFromMap(new IdentityHashMap<>());
    contents.addAll(page.select(CONTENTS));
    List<Link> links = new ArrayList<>();
    for (Element link : page.select("a[href]")) {
      boolean entry = contents.contains(link) || standsAlone(link);
      String text = Prose.oneLine(link.text());
      if (entry && BARE_NUMBER.matcher(text).matches() && link.nextSibling() != null) {
        text = Prose.oneLine(text + " " + textOf(link.nextSibling()));
      }
      Link found = new Link(text, link.attr("href"), entry, html.place(link));
      if (found.number().isPresent()) {
        links.add(found);
      }
    }
    return links;
  }

  /** Rewrites the page so that each of its sections opens with a real heading. */
  static void standardize(Document page, List<Link> links) {
    ecmarkup(page);
    docBook(page);
    Map<String, SectionNumber> listed = new HashMap<>();
    links.stream()
        .filter(link -> link.entry() && link.file().isEmpty())
        .forEach(link -> link.number().ifPresent(number -> listed.put(link.anchor(), number)));
    int chapterLevel =
        page.select("h1, h2, h3, h4, h5, h6").stream()
            .filter(heading -> numberOf(heading).filter(number -> number.depth() == 1).isPresent())
            .mapToInt(heading -> heading.normalName().charAt(1) - '0')
            .min()
            .orElse(2);
    // Word writes a heading in a style of the author's own as a paragraph.
    for (Element paragraph : page.select("p")) {
      numberOf(paragraph)
          .filter(
              number ->
                  isStyledAsHeading(paragraph)
                      || anchorsOf(paragraph).map(listed::get).anyMatch(number::equals))
          .ifPresent(
              number -> paragraph.tagName("h" + Math.min(6, chapterLevel + number.depth() - 1)));
    }
  }

  private static void ecmarkup(Document page) {
    if (page.selectFirst("emu-clause") == null) {
      return;
    }
    page.select(":not(emu-annex) > emu-annex:not([normative]), emu-intro").addClass("informative");
    page.select("emu-clause, emu-annex, emu-intro").tagName("section");
    page.select("h1.version, h1.shortname").tagName("div");
    page.select("emu-note").addClass("note");
    page.select("emu-example").addClass("example");
    page.select("emu-note, emu-example, emu-alg, emu-table, emu-figure, emu-import").tagName("div");
    page.select("emu-production")
        .forEach(production -> production.select("emu-geq, emu-rhs, emu-nt, emu-t").before(" "));
    page.select("emu-production").tagName("pre");
    page.select("#menu, #shortcuts-help, #menu-toggle").tagName("nav");
    page.select(".secnum .annex-kind").remove();
  }

  // The first title page is the cover, where even the authors' names are headings.
  private static void docBook(Document page) {
    page.select(":is(div.article, div.book) > div.titlepage :is(h1, h2, h3, h4)")
        .forEach(heading -> heading.tagName("div"));
  }

  private static boolean isStyledAsHeading(Element paragraph) {
    String style = paragraph.className() + " " + paragraph.attr("style");
    String text = paragraph.text();
    return (HEADING_STYLE.matcher(style).find()
            || (APPENDIX_STYLE.matcher(style).find() && Character.isLetter(text.charAt(0))))
        && !style.toLowerCase(Locale.ROOT).contains("toc")
        && !text.endsWith(".");
  }

  private static Stream<String> anchorsOf(Element paragraph) {
    return Stream.concat(
            paragraph.getAllElements().stream(),
            Stream.ofNullable(paragraph.previousElementSibling())
                .filter(before -> !before.hasText()))
        .map(HtmlStructures::anchorOf)
        .filter(Objects::nonNull);
  }

  private static Optional<SectionNumber> numberOf(Element element) {
    String text = element.text();
    return text.length() > LONGEST_TITLE
        ? Optional.empty()
        : Optional.ofNullable(HeadingNumbers.numberIn(Prose.oneLine(text)))
            .flatMap(SectionNumber::tryParse);
  }

  private static boolean standsAlone(Element link) {
    Element parent = link.parent();
    return parent != null
        && HtmlRoles.isBlock(parent)
        && !HtmlRoles.isHeading(parent)
        && !parent.nameIs("td")
        && link.equals(parent.firstElementChild())
        && parent.ownText().isBlank()
        && link.text().contains(" ");
  }

  private static String textOf(@Nullable Node node) {
    if (node instanceof TextNode text) {
      return text.text().isBlank()
          ? textOf(text.nextSibling() instanceof Element next ? next : null)
          : text.text();
    }
    return node instanceof Element element ? element.text() : "";
  }
}
