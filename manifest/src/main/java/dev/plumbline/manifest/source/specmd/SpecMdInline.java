package dev.plumbline.manifest.source.specmd;

import dev.plumbline.manifest.source.blocks.Library;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.html.HtmlFragments;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Inline markup and typography of spec-md. */
final class SpecMdInline {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");

  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");

  // Spans are bounded, so that a paragraph full of unclosed ones takes linear time.
  private static final Pattern MARKUP =
      Pattern.compile(
          String.join(
              "|",
              "\\\\(\\p{Punct})",
              "\\{`([^`]{1,500}+)`}",
              "``(.{1,500}?)``",
              "`([^`]{1,500}+)`",
              "\\{--.*?(?:--}|(?=\\{--))|\\{\\+\\+|\\+\\+}",
              "\\{([^{}]{1,500}+)}",
              ENTITY.pattern(),
              "<!--.*?(?:-->|(?=<!--))|</?[a-z][^<>]{0,500}+>",
              "!?\\[(?=[^\\[\\]]{0,500}+]\\()|]\\([^()]{0,2000}+\\)",
              "(?<![\\p{L}\\p{N}*_])[*_]++(?=\\S)|(?<=\\S)[*_]{1,3}+(?!\\p{N}|(?!s\\b)\\p{L})"));

  private static final List<Map.Entry<Pattern, String>> TYPOGRAPHY =
      List.of(
          sign("<-{1,3}>", "↔"),
          sign("<-{1,3}(?![->])", "←"),
          sign("(?<![<-])-{1,3}>", "→"),
          sign("<={1,3}>", "⇔"),
          sign("<={2,3}(?![=>])", "⇐"),
          sign("(?<![<=])={1,3}>", "⇒"),
          sign("~=", "≈"),
          sign("<=(?![=>])", "≤"),
          sign(">=", "≥"),
          sign("(?<![<-])--(?![->])", "—"),
          sign("(?<=\\S )-(?=$| \\D)", "–"),
          sign("(?<= )\"|\"(?=\\w)", "“"),
          sign("\"", "”"),
          sign("(?<= )'|(?<!\\w)'(?=\\w)", "‘"),
          sign("'", "’"));

  private SpecMdInline() {}

  /** A {reference} becomes code, since it names something. */
  static Text prose(Text markup) {
    return markup.replace(MARKUP, match -> plain(match, markup.place()));
  }

  static String withoutEntities(String text, Place place) {
    if (!ENTITY.matcher(text).find()) {
      return text;
    }
    Library.JSOUP.requireFor(place.file());
    return HtmlFragments.decode(text);
  }

  /** A heading as it is published. Its anchor is made from this, not from the source. */
  static String title(String source) {
    String title = Prose.oneLine(source);
    for (Map.Entry<Pattern, String> sign : TYPOGRAPHY) {
      title = sign.getKey().matcher(title).replaceAll(sign.getValue());
    }
    return unescape(title);
  }

  static String anchor(String title) {
    return title.replaceAll("[^A-Za-z0-9_-]+", "-");
  }

  static String unescape(String text) {
    return ESCAPE.matcher(text).replaceAll("$1");
  }

  private static String plain(MatchResult match, Place place) {
    if (match.group().startsWith("&")) {
      return withoutEntities(match.group(), place).replace('`', '\'');
    }
    if (match.group().matches("<br ?/?>")) {
      return " ";
    }
    if (match.group(1) != null) {
      return match.group(1).replace('`', '\'');
    }
    for (int code = 2; code <= 4; code++) {
      if (match.group(code) != null) {
        return Prose.code(match.group(code));
      }
    }
    if (match.group().equals("<sup>")) {
      return "^";
    }
    return match.group(5) == null ? "" : Prose.code(unescape(match.group(5)));
  }

  private static Map.Entry<Pattern, String> sign(String typed, String printed) {
    return Map.entry(Pattern.compile("(?<!\\\\)(?:" + typed + ")"), printed);
  }
}
