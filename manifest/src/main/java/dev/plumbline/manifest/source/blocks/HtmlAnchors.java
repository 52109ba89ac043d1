package dev.plumbline.manifest.source.blocks;

import java.util.List;
import java.util.regex.Pattern;

/** The anchors that authors write as HTML, to keep links to an earlier title alive. */
public final class HtmlAnchors {
  private static final Pattern ANCHOR =
      Pattern.compile(
          "<(?:a|span)(?: [\\w-]++=\"[^\"<>]*+\"){0,5}? (?:name|id)=[\"']([^\"'<>\\s]++)[\"']");

  private HtmlAnchors() {}

  /** Those of a block that opens with one. */
  public static List<String> opening(String block) {
    return ANCHOR.matcher(block).lookingAt() ? in(block) : List.of();
  }

  public static List<String> in(String html) {
    return ANCHOR.matcher(html).results().map(anchor -> anchor.group(1)).toList();
  }
}
