package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Editorial;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.SpecHeaders;
import dev.plumbline.manifest.source.rfc.RfcImporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;

/** Imports a saved page, or a folder of them. It runs no script and fetches nothing. */
public final class HtmlImporter {
  private static final Pattern RFC_NUMBER =
      Pattern.compile("(?:Request for Comments|RFC): ?(\\d{1,5})\\b");

  private HtmlImporter() {}

  public static Spec read(Reading reading) {
    reading.published();

    List<HtmlPage> pages = new ArrayList<>();
    reading.files().forEach(path -> pages.add(HtmlPage.read(path, reading.includes())));
    HtmlPage first = pages.get(0);
    Optional<Includes.File> preformatted = first.asRfcText();
    if (preformatted.isPresent() && !reading.isChapters()) {
      return RfcImporter.read(preformatted.get(), reading);
    }
    pages.forEach(page -> page.standardize(reading));
    Map<Path, Integer> linked = new HashMap<>();
    first.linkedFiles().forEach(path -> linked.putIfAbsent(path, linked.size()));
    pages
        .subList(1, pages.size())
        .sort(
            Comparator.comparing(
                page -> linked.getOrDefault(page.file().path().normalize(), linked.size())));
    List<List<Block>> blocks = pages.stream().map(page -> page.blocks(reading.role())).toList();
    String title = first.title();
    boolean numbered = showsNumbers(blocks);
    // In a folder, the first page has the title of the whole only if it leads to the others.
    if (!reading.isChapters() || !linked.isEmpty()) {
      String heading = first.removeTitle(blocks);
      title = heading == null ? title : heading;
    }
    if (!numbered && first.isUnrendered()) {
      reading.warn(
          first.file().at(1),
          "this is the source that ReSpec renders, so its numbers may differ from the published ones. Import the published page instead.");
    }
    pages.forEach(page -> page.warnOfIncludes(reading));
    HeadingNumbers.feed(
        blocks, numbered ? HeadingNumbers::asWritten : HeadingNumbers::assign, reading);
    return header(first.document(), reading.titled(title), reading);
  }

  // One title that starts with a figure does not make a numbered page, and nor do appendices.
  private static boolean showsNumbers(List<List<Block>> pages) {
    List<Heading> headings =
        pages.stream().flatMap(page -> HeadingNumbers.in(page).stream()).toList();
    if (headings.stream().anyMatch(heading -> heading.number() != null)) {
      return true;
    }
    List<Heading> read = HeadingNumbers.asWritten(headings);
    long numbered =
        read.stream()
            .filter(h -> h.number() != null && Character.isDigit(h.number().charAt(0)))
            .count();
    return numbered > 0
        && 4 * numbered >= read.stream().filter(h -> !Editorial.isLikely(h.title())).count();
  }

  private static Spec header(Document page, Spec titled, Reading reading) {
    String canonical = page.select("link[rel=canonical]").attr("href");
    String url = canonical.matches("https?://\\S+") && !reading.isChapters() ? canonical : null;
    Matcher rfc = RFC_NUMBER.matcher(page.select("table.header, dl#identifiers").text());
    if (!rfc.find()) {
      return new Spec(titled.id(), titled.title(), null, url);
    }
    // Another renderer's anchors are not on the RFC Editor's page.
    Spec official = SpecHeaders.rfc(rfc.group(1), titled);
    return page.getElementById("section-1") != null
        ? official
        : new Spec(official.id(), official.title(), official.edition(), url);
  }
}
