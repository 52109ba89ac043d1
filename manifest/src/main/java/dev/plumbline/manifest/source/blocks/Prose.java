package dev.plumbline.manifest.source.blocks;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** Operations on the words of a {@link Text}. */
public final class Prose {
  public static final String WORD_START = "(?<![\\p{L}\\p{N}])(?<![\\p{L}\\p{N}]_)";
  public static final String WORD_END = "(?!_?[\\p{L}\\p{N}])";
  public static final String KEY_WORDS = "MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL";

  /** A key word in capitals. */
  public static final Pattern KEY_WORD =
      Pattern.compile("(?=[MSRO])" + WORD_START + "(?:" + KEY_WORDS + ")" + WORD_END);

  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
  private static final Pattern CODE = Pattern.compile("`[^`]*+`");

  private Prose() {}

  public static String oneLine(String text) {
    return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }

  public static String code(String text) {
    return '`' + text.replace('`', '\'') + '`';
  }

  /** The same length of text, with nothing in code that could pass for a word or a full stop. */
  public static String maskCode(String text) {
    return text.indexOf('`') < 0
        ? text
        : CODE.matcher(text).replaceAll(code -> "`".repeat(code.group().length()));
  }

  /** Lower-case words joined by hyphens, short enough for an id. */
  public static String slug(String text) {
    String slug = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    int end = slug.offsetByCodePoints(0, Math.min(80, slug.codePointCount(0, slug.length())));
    return slug.substring(0, end).replaceAll("^-|-$", "");
  }

  /** The id of something that a spec defines, as in "grammar-int-value". */
  public static String id(String kind, String name) {
    return slug(kind + "-" + name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-"));
  }

  public static String digest(String algorithm, String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
