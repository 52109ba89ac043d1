package dev.plumbline.harness.results;

import java.util.regex.Pattern;

/** Keeps text as text in Markdown, and readable before it is rendered too. */
public final class Markdown {
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  /** An underscore inside a word is no markup. A tracker reads #12, and $ as mathematics. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]<>&|~$#]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");

  /** A tracker would notify the stranger who has that name. */
  private static final Pattern MENTION = Pattern.compile("(?:@[A-Za-z\\d]+)+");

  private Markdown() {}

  /** Returns the text as one line. */
  public static String text(String text) {
    String escaped = MARKUP.matcher(text.replaceAll("\\s+", " ")).replaceAll("\\\\$0");
    return MENTION.matcher(escaped).replaceAll("`$0`");
  }

  /** Returns a block of code that holds the text, whatever that is. */
  public static String block(String text) {
    int longestRun =
        BACKTICKS.matcher(text).results().mapToInt(r -> r.end() - r.start()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longestRun + 1));
    return fence + "\n" + text + "\n" + fence + "\n";
  }
}
