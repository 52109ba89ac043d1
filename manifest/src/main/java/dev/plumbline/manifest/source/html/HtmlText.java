package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Marked;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Locale;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/** The text of HTML elements, each word with its line. */
final class HtmlText {
  private static final int MAX_DEPTH = 400;
  private static final int MAX_ELEMENTS = 500_000;

  private final Place origin;
  private final @Nullable String role;
  private final IdentityHashMap<Element, Marked> marked = new IdentityHashMap<>();

  /**
   * The origin is the place of the first line of what was parsed. The role is the class whose text
   * is to be marked.
   */
  HtmlText(Place origin, @Nullable String role) {
    this.origin = origin;
    this.role = role;
  }

  /** Stops at the first element past a limit. What it returns is safe to walk by recursion. */
  Document parse(String html) {
    try (StreamParser parser = new StreamParser(Parser.htmlParser().setTrackPosition(true))) {
      Iterator<Element> elements = parser.parse(html, "").iterator();
      for (int count = 1; elements.hasNext(); count++) {
        Element element = elements.next();
        if (count > MAX_ELEMENTS) {
          throw place(element)
              .error("more elements than the limit of " + MAX_ELEMENTS, "Split the page");
        }
        requireShallow(element, element.parents().size());
      }
      // Mending misnested tags can move elements after they are handed out.
      parser.document().traverse(this::requireShallow);
      return parser.document();
    }
  }

  /** The body of some HTML that stands in another format. */
  Element fragment(String html) {
    return parse("<body>" + html).body();
  }

  Text of(Element element) {
    Text.Builder text = new Text.Builder(place(element));
    appendAll(element, text);
    return text.build();
  }

  void append(TextNode node, Text.Builder out) {
    String text = clean(node.getWholeText());
    // Older ReSpec pages write key words in lower case, and leave the capitals to a style sheet.
    Element parent = node.parent();
    boolean keyWord = parent != null && parent.hasClass("rfc2119");
    out.in(markedAround(node))
        .append(keyWord ? text.toUpperCase(Locale.ROOT) : text, place(node).line());
  }

  void appendCode(Element code, Text.Builder out) {
    out.in(markedAround(code)).append(Prose.code(clean(code.wholeText())), place(code).line());
  }

  Place place(Node node) {
    Node known = node;
    while (!known.sourceRange().isTracked() && known.parent() != null) {
      known = known.parent();
    }
    int line = known.sourceRange().isTracked() ? known.sourceRange().start().lineNumber() : 1;
    return new Place(origin.file(), origin.line() + line - 1);
  }

  private @Nullable Marked markedAround(Node node) {
    for (Node outer = node; role != null && outer != null; outer = outer.parent()) {
      if (outer instanceof Element element && element.hasClass(role)) {
        return marked.computeIfAbsent(
            element,
            own -> new Marked(Mark.own(HtmlStructures.anchorOf(own)).classed(own.className())));
      }
    }
    return null;
  }

  private void requireShallow(Node node, int depth) {
    if (depth > MAX_DEPTH) {
      throw place(node)
          .error("elements nest deeper than the limit of " + MAX_DEPTH, "Flatten them");
    }
  }

  private void appendAll(Node node, Text.Builder out) {
    if (node instanceof TextNode text) {
      append(text, out);
    } else if (node instanceof Element element && element.nameIs("code")) {
      appendCode(element, out);
    } else if (node instanceof Element element && !element.nameIs("pre")) {
      String gap = HtmlRoles.isBlock(element) || element.nameIs("br") ? " " : "";
      out.append(gap);
      element.childNodes().forEach(child -> appendAll(child, out));
      out.append(gap);
    }
  }

  // Asciidoctor puts a zero-width space after dashes and ellipses. Soft hyphens are as unseen.
  static String clean(String text) {
    return text.replace('`', '\'').replace("\u200B", "").replace("\u00AD", "");
  }
}
