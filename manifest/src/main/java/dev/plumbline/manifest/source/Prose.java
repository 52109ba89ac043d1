package dev.plumbline.manifest.source;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Operations on the words of a {@link Text}. */
final class Prose {
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
  private static final Pattern CODE = Pattern.compile("`[^`]*+`");

  private Prose() {}

  static String oneLine(String text) {
    return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }

  static String code(String text) {
    return '`' + text.replace('`', '\'') + '`';
  }

  /** The same length of text, with nothing in code that could pass for a word or a full stop. */
  static String maskCode(String text) {
    return text.indexOf('`') < 0
        ? text
        : CODE.matcher(text).replaceAll(code -> "`".repeat(code.group().length()));
  }

  /** Lower-case words joined by hyphens, short enough for an id. */
  static String slug(String text) {
    String slug = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    int end = slug.offsetByCodePoints(0, Math.min(80, slug.codePointCount(0, slug.length())));
    return slug.substring(0, end).replaceAll("^-|-$", "");
  }
}
