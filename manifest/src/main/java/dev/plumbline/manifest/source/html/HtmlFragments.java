package dev.plumbline.manifest.source.html;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.function.Consumer;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Reads the HTML that stands in another format. */
public final class HtmlFragments {
  private HtmlFragments() {}

  /** As blocks. Its headings are no sections. */
  public static void read(String html, Place place, @Nullable String role, Consumer<Block> out) {
    HtmlText text = new HtmlText(place, role);
    HtmlBlocks.read(
        text,
        text.fragment(html),
        0,
        block ->
            (block instanceof Heading ? Block.inAside(Omission.HEADING, out) : out).accept(block));
  }

  /** As one text. What has the role as its class is marked. */
  public static Text prose(String html, Place place, @Nullable String role) {
    HtmlText text = new HtmlText(place, role);
    return html.indexOf('<') < 0
        ? Text.of(HtmlText.clean(decode(html)), place)
        : text.of(text.fragment(html));
  }

  /** As a reader sees it, with no backticks around its code. */
  public static String plain(String html, Place place) {
    return Prose.oneLine(new HtmlText(place, null).fragment(html).text().replace("\u200B", ""));
  }

  public static String decode(String text) {
    return Parser.unescapeEntities(text, true);
  }
}
