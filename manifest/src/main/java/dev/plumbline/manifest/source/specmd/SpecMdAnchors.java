package dev.plumbline.manifest.source.specmd;

import dev.plumbline.manifest.source.blocks.HtmlAnchors;
import dev.plumbline.manifest.source.blocks.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The anchors of spec-md that depend on the rest of the document. */
final class SpecMdAnchors {
  private static final int SHORTEST_HASH = 5;

  private final Set<String> clashing = new HashSet<>();
  private final Map<String, String> latestHash = new HashMap<>();
  private final Set<String> examples = new HashSet<>();

  SpecMdAnchors(List<SpecMdBlock> blocks) {
    Set<String> seen = new HashSet<>();
    for (SpecMdBlock block : blocks) {
      if (block instanceof SpecMdBlock.Heading heading) {
        String name = SpecMdInline.anchor(SpecMdInline.title(heading.title()));
        if (!seen.add(name)) {
          clashing.add(name);
        }
      }
    }
  }

  /**
   * Headings that clash all take their parent's name. For a chapter, spec-md prints "undefined".
   */
  String sectionName(String title, @Nullable String parentName) {
    String name = SpecMdInline.anchor(title);
    if (!clashing.contains(name)) {
      return name;
    }
    return (parentName == null ? "undefined" : parentName) + "." + name;
  }

  /** The HTML anchors right under a heading, and right above it unless those are under another. */
  static List<String> aliases(List<SpecMdBlock> blocks, int heading) {
    List<String> aliases = new ArrayList<>();
    if (heading > 0
        && (heading == 1 || !(blocks.get(heading - 2) instanceof SpecMdBlock.Heading))
        && blocks.get(heading - 1) instanceof SpecMdBlock.Paragraph above
        && SpecMdInline.prose(above.text()).isEmpty()) {
      aliases.addAll(HtmlAnchors.opening(above.text().words()));
    }
    if (heading + 1 < blocks.size()
        && blocks.get(heading + 1) instanceof SpecMdBlock.Paragraph below) {
      aliases.addAll(HtmlAnchors.opening(below.text().words()));
    }
    return aliases;
  }

  /** The start of a hash of the code. An example that repeats is hashed with its last hash. */
  String example(String code) {
    String first = hash(code);
    String hash = latestHash.merge(first, first, (previous, unused) -> hash(previous + code));
    int length = SHORTEST_HASH;
    while (length < hash.length() && !examples.add(hash.substring(0, length))) {
      length++;
    }
    return "example-" + hash.substring(0, length);
  }

  // spec-md trims each line, and its way of splitting leaves an empty line between any two.
  private static String hash(String code) {
    StringJoiner trimmed = new StringJoiner("\n\n");
    for (String line : code.split("\n", -1)) {
      trimmed.add(line.strip());
    }
    return Prose.digest("MD5", trimmed.toString());
  }
}
