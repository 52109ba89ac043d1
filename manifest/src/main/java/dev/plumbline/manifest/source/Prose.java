package dev.plumbline.manifest.source;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as every importer hands it on: one line, no markup, code between backticks. */
final class Prose {
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
  private static final Pattern CODE = Pattern.compile("`[^`]*+`");
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<!\\b(?i:e\\.g|i\\.e|vs|cf|sec|fig|no|al))[.!?][\"')”]{0,3} (?!\\p{Ll})");

  private Prose() {}

  static String oneLine(String text) {
    return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }

  static String code(String text) {
    return '`' + text.replace('`', '\'') + '`';
  }

  /** The same length of text, with nothing in code that could pass for a word or a full stop. */
  static String maskCode(String text) {
    return CODE.matcher(text).replaceAll(code -> "`".repeat(code.group().length()));
  }

  static List<String> sentences(String text) {
    List<String> sentences = new ArrayList<>();
    Matcher end = SENTENCE_END.matcher(maskCode(text));
    int start = 0;
    while (end.find()) {
      sentences.add(text.substring(start, end.end() - 1));
      start = end.end();
    }
    if (start < text.length()) {
      sentences.add(text.substring(start));
    }
    return sentences;
  }

  /** Lower-case words joined by hyphens, short enough for an id. */
  static String slug(String text) {
    String slug = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    int end = slug.offsetByCodePoints(0, Math.min(80, slug.codePointCount(0, slug.length())));
    return slug.substring(0, end).replaceAll("^-|-$", "");
  }
}
