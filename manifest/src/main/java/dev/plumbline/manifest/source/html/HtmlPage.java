package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Link;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** One saved page, parsed and found to be whole. */
record HtmlPage(Includes.File file, Document document) {
  private static final Pattern NO_MARKUP =
      Pattern.compile("(?s)<(script|style)\\b.*?(?:</\\1|\\z)");

  static HtmlPage read(Path path, Includes includes) {
    Includes.File file = includes.rootInDeclaredEncoding(path);
    HtmlPage page = new HtmlPage(file, new HtmlText(file.at(1), null).parse(file.text()));

    page.requireWhole();
    return page;
  }

  List<Block> blocks(@Nullable String role) {
    List<Block> blocks = new ArrayList<>();
    HtmlBlocks.read(new HtmlText(file.at(1), role), document.body(), 0, blocks::add);
    return blocks;
  }

  /** Hands on the links to check the sections by, and gives each section a real heading. */
  void standardize(Reading reading) {
    List<Link> links = HtmlOutline.links(document, text());
    links.forEach(reading::link);
    HtmlOutline.standardize(document, links);
  }

  /** The title in the block of names at the top of the page, or else that of its window. */
  String title() {
    Element heading = document.selectFirst(".head h1, h1#title");
    return heading == null ? document.title() : heading.text();
  }

  /** Takes this page's first heading out of the sections if it is the title of them all. */
  @Nullable String removeTitle(List<List<Block>> pages) {
    List<Block> own = pages.get(0);
    List<Heading> headings = HeadingNumbers.in(own);
    if (document.selectFirst(".head h1") != null) {
      return null;
    }
    if (pages.size() > 1
        && headings.size() == 1
        && !HeadingNumbers.startsWithNumber(headings.get(0).title())
        && headings.get(0).number() == null
        && String.valueOf(file.path().getFileName()).startsWith("index.")) {
      own.remove(headings.get(0));
      own.add(0, new Block.Aside(headings.get(0).texts().get(0), Omission.HEADING));
      return headings.get(0).title();
    }
    boolean chapter =
        pages.size() > 1 && !String.valueOf(file.path().getFileName()).startsWith("index.");
    String title = chapter ? null : HeadingNumbers.removeTitle(own);
    return document.selectFirst("h1#title") == null ? title : null;
  }

  /** The pages that it links to, in order. */
  List<Path> linkedFiles() {
    return document.select("a[href]").stream()
        .map(link -> link.attr("href").replaceFirst("#.*", ""))
        .filter(target -> Link.isLocal(target) && target.matches("(?i).+\\.x?html?"))
        .distinct()
        .flatMap(target -> new Link("", target, false, file.at(1)).path().stream())
        .map(Path::normalize)
        .toList();
  }

  /** ReSpec's script loads these parts, so their text is not in the file. */
  void warnOfIncludes(Reading reading) {
    for (Element part : document.select("[data-include]:not(pre):matches(^$)")) {
      String name = part.attr("data-include");
      reading.warn(
          text().place(part),
          "the part in \"" + name + "\" is not read. Import the published page instead.");
    }
  }

  boolean isUnrendered() {
    return document.selectFirst("script[src*=respec]") != null;
  }

  /** Older RFCs are published as their plain text, in {@code pre} elements with links added. */
  Optional<Includes.File> asRfcText() {
    if (document.selectFirst("pre span.h1, pre span.h2, pre.newpage") == null) {
      return Optional.empty();
    }
    List<String> lines = new ArrayList<>();
    for (Element pre : document.select("pre")) {
      while (lines.size() < text().place(pre).line() - 1) {
        lines.add("");
      }
      String page = (pre.hasClass("newpage") ? "\f" : "") + pre.wholeText();
      lines.addAll(page.lines().toList());
    }
    return Optional.of(new Includes.File(file.path(), String.join("\n", lines), file.chain()));
  }

  private HtmlText text() {
    return new HtmlText(file.at(1), null);
  }

  // The closing tags are optional, so their absence alone says nothing.
  private void requireWhole() {
    String source = NO_MARKUP.matcher(file.text().toLowerCase(Locale.ROOT)).replaceAll("");
    if (source.contains("</html>") || source.contains("</body>")) {
      return;
    }
    Place end = file.at((int) file.text().lines().count());
    String cure = "Save the page again: it seems cut off";
    if (source.lastIndexOf("<pre") > source.lastIndexOf("</pre")
        || source.lastIndexOf("<!--") > source.lastIndexOf("-->")
        || source.lastIndexOf("<section") > source.lastIndexOf("</section")) {
      throw end.error("the page ends inside a section, a code block or a comment", cure);
    }
    Element last = document.select("#toc a[href^=#], .toc a[href^=#], .spec-toc a[href^=#]").last();
    String target = last == null ? "" : last.attr("href").substring(1);
    if (target.matches("[\\w.-]+")
        && document.getElementById(target) == null
        && document.getElementsByAttributeValue("name", target).isEmpty()) {
      throw end.error("the page ends without #" + target + " of its table of contents", cure);
    }
  }
}
