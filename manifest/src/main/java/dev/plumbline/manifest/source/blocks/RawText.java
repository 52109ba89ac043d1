package dev.plumbline.manifest.source.blocks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What can be told from a file's lines, before any parser has seen them. */
public final class RawText {
  private static final Pattern FENCE = Pattern.compile("[ \t]*+(`{3,}+(?![^`]*+`)|~{3,}+)");
  private static final Pattern DELIMITER = Pattern.compile("(-{4,}+|\\.{4,}+)$");
  private static final Pattern PRE = Pattern.compile("(?is)<pre[ >].*?(?:</pre>|\\z)");
  private static final List<String> CONFLICT = List.of("<<<<<<< ", "=======", ">>>>>>> ");

  private RawText() {}

  /** Its lines, with empty ones for fenced code. An opening fence stays, as it may name a kind. */
  public static List<String> outsideCode(String text) {
    return outside(text, FENCE);
  }

  /** In lower case, without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Refuses the markers of an unfinished merge, unless a code block shows them. */
  static void requireMerged(String text, Path file) {
    if (!text.contains(CONFLICT.get(0))) {
      return;
    }
    String prose = PRE.matcher(text).replaceAll(pre -> FrontMatter.blank(pre.group()));
    List<String> lines =
        outside(
            prose,
            extension(file).matches("adoc|asc.*") || text.startsWith("= ") ? DELIMITER : FENCE);
    int first = 0;
    int seen = 0;
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith(CONFLICT.get(seen))) {
        first = seen == 0 ? i : first;
        if (++seen == CONFLICT.size()) {
          throw new Place(file.toString(), first + 1)
              .error("these lines hold a merge conflict", "Resolve it, and remove its markers");
        }
      }
    }
  }

  private static List<String> outside(String text, Pattern fences) {
    List<String> lines = new ArrayList<>();
    String open = null;
    for (String line : text.lines().toList()) {
      lines.add(open == null ? line : "");
      Matcher fence = fences.matcher(line);
      if (fence.lookingAt()) {
        open = open == null ? fence.group(1) : fence.group(1).startsWith(open) ? null : open;
      }
    }
    return lines;
  }
}
