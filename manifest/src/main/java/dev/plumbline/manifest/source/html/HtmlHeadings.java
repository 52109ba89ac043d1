package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** The number, title and anchors of a heading, as its page shows them. */
final class HtmlHeadings {
  private static final String NUMBER = ".secno, .spec-secid, .section-number, .sectnum, .secnum";
  private static final Pattern NUMBER_WORDS =
      Pattern.compile("(?i)^(?:appendix|annex|section|chapter) |[.:]$");
  private static final int UNNUMBERED_IN_SPEC_MD = 100;

  private static final int FARTHEST_ANCHOR = 16;

  private HtmlHeadings() {}

  static boolean showsNumber(Element heading) {
    return heading.select(NUMBER).text().matches(".*\\w.*")
        || HeadingNumbers.startsWithNumber(Prose.oneLine(heading.text()));
  }

  /** The heading that an element such as a section opens with, if any. */
  static @Nullable Element opening(Element container) {
    Element first = container.firstElementChild();
    while (first != null && !HtmlRoles.isHeading(first)) {
      if (first.childNodeSize() == 0) {
        first = first.nextElementSibling();
      } else {
        first =
            first.hasClass("header-wrapper") || first.nameIs("header")
                ? first.firstElementChild()
                : null;
      }
    }
    return first;
  }

  /**
   * Reads a heading.
   *
   * @param section the element that it opens, if any
   * @param outerLevel the level of the heading that opens the section around that one
   */
  static Heading of(Element heading, @Nullable Element section, int outerLevel, Place place) {
    Element copy = heading.clone();
    copy.getAllElements().stream()
        .skip(1)
        .filter(HtmlRoles::isFurniture)
        .toList()
        .forEach(Element::remove);
    Element shown = copy.selectFirst(NUMBER);
    String number = null;
    if (shown != null) {
      String written = NUMBER_WORDS.matcher(Prose.oneLine(shown.text())).replaceAll("");
      number = SectionNumber.tryParse(written).map(Object::toString).orElse(null);
      shown.remove();
    }
    String title = Prose.oneLine(copy.text().replace("\u200B", "").replace("¶", ""));
    int level = Math.max(heading.normalName().charAt(1) - '0', outerLevel + 1);
    if (section != null && section.hasClass("subsec")) {
      level = UNNUMBERED_IN_SPEC_MD;
    }
    List<String> anchors = anchors(heading, section);
    boolean informative =
        HtmlRoles.isInformative(heading) || (section != null && HtmlRoles.isInformative(section));
    return new Heading(
        level,
        number,
        title,
        anchors.isEmpty() ? null : anchors.get(0),
        place,
        anchors,
        informative);
  }

  // The first is the one that the heading's own link leads to, or else the outermost.
  private static List<String> anchors(Element heading, @Nullable Element section) {
    Set<String> anchors = new LinkedHashSet<>();
    if (section != null && section.nameIs("section")) {
      anchors.add(section.id());
    }
    anchors.add(heading.id());
    heading
        .select("a:not([href]), a.selflink")
        .forEach(a -> anchors.add(a.hasAttr("name") ? a.attr("name") : a.id()));
    if (section != null) {
      anchors.add(section.id());
      Element wrapper = section.parent();
      if (wrapper != null && wrapper.nameIs("div") && wrapper.childrenSize() == 1) {
        anchors.add(wrapper.id());
      }
    }
    anchors.remove("");
    if (anchors.isEmpty()) {
      anchors.addAll(nearby(heading));
    }
    List<String> ordered = new ArrayList<>(anchors);
    heading.select("a[href^=#]").stream()
        .map(link -> link.attr("href").substring(1))
        .filter(anchors::contains)
        .findFirst()
        .ifPresent(own -> ordered.sort(Comparator.comparing(anchor -> !anchor.equals(own))));
    return ordered;
  }

  // Older tools put anchors right before a heading. Others put them on its words, or on a wrapper.
  private static List<String> nearby(Element heading) {
    List<String> anchors = new ArrayList<>();
    Node node = heading;
    for (int steps = 0; steps < FARTHEST_ANCHOR && node != null; steps++) {
      Node before = node.previousSibling();
      if (before == null) {
        node = node.parent();
        if (node instanceof Element wrapper && !wrapper.nameIs("body") && !wrapper.id().isEmpty()) {
          anchors.add(wrapper.id());
          break;
        }
      } else if (isBlank(before)) {
        node = before;
        anchors.addAll(0, anchorsIn(before));
      } else {
        break;
      }
    }
    anchors.addAll(anchorsIn(heading));
    return anchors;
  }

  // A link back to the contents may stand between an anchor and its heading.
  private static boolean isBlank(Node node) {
    if (node instanceof Element element) {
      return !element.nameIs("img")
          && element.text().length() < 20
          && !HtmlRoles.isHeading(element)
          && Prose.oneLine(element.text())
              .equals(Prose.oneLine(element.select("a[href^=#]").text()));
    }
    return !(node instanceof TextNode text) || Prose.oneLine(text.text()).isEmpty();
  }

  private static List<String> anchorsIn(Node node) {
    return node instanceof Element element
        ? element.getAllElements().stream()
            .map(HtmlStructures::anchorOf)
            .filter(Objects::nonNull)
            .toList()
        : List.of();
  }
}
