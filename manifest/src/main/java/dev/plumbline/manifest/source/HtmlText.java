package dev.plumbline.manifest.source;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a fragment of HTML, as Asciidoctor writes it or as authors put it in Markdown. */
final class HtmlText {
  private static final Pattern UNSEEN =
      Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<(pre|script|style)\\b.*?(?:</\\1>|\\z)");
  private static final Pattern CODE_TAG = Pattern.compile("</?code\\b[^<>]*+>");
  private static final Pattern TAG = Pattern.compile("</?[a-zA-Z][^<>]*+>");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|(\\w{1,8}));");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ");

  private HtmlText() {}

  static String prose(String html) {
    return plain(CODE_TAG.matcher(html.replace('`', '\'')).replaceAll("`"));
  }

  static String plain(String html) {
    String text = TAG.matcher(UNSEEN.matcher(html).replaceAll("")).replaceAll("");
    String decoded =
        ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(decode(entity)));
    // Asciidoctor puts a zero-width space after dashes and ellipses.
    return Prose.oneLine(decoded.replace("\u200B", ""));
  }

  private static String decode(MatchResult entity) {
    if (entity.group(3) != null) {
      return NAMED.getOrDefault(entity.group(3), entity.group());
    }
    int code =
        entity.group(1) == null
            ? Integer.parseInt(entity.group(2), 16)
            : Integer.parseInt(entity.group(1));
    return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
  }
}
