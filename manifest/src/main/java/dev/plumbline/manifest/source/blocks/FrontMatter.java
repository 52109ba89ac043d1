package dev.plumbline.manifest.source.blocks;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings at the top of a Markdown file, in YAML or TOML. Those of kramdown-rfc run up to its
 * first division, such as {@code --- abstract}, and those of mmark stand between {@code %%%}.
 *
 * @param body the file with empty lines in their place, which keep the line numbers true
 */
public record FrontMatter(String settings, String body, Dialect dialect) {
  /** The kind of Markdown that the settings show. */
  public enum Dialect {
    PLAIN,
    KRAMDOWN_RFC,
    MMARK
  }

  private static final Pattern MMARK_FENCE = Pattern.compile("(?m)^%%%++ *+$");
  private static final Pattern OPENING =
      Pattern.compile("\n*+(?:---|\\+{3}) *+\n(?=\n*+(?:#.*+\n++){0,50}+[\\w\"'-]++ *+[:=])");
  private static final Pattern CLOSING = Pattern.compile("(?m)^(?:---|\\.{3}|\\+{3}) *+$");
  public static final Pattern DIVISION =
      Pattern.compile("(?m)^--- (abstract|middle|back|note_\\S++) *+$");

  public static FrontMatter of(String text) {
    Matcher fence = MMARK_FENCE.matcher(text);
    if (text.stripLeading().startsWith("%%%") && fence.find() && fence.find()) {
      return cutAt(text, fence.end(), Dialect.MMARK);
    }
    Matcher opening = OPENING.matcher(text);
    if (opening.lookingAt()) {
      Matcher closing = CLOSING.matcher(text);
      Matcher division = DIVISION.matcher(text);
      boolean closed = closing.find(opening.end());
      if (division.find() && (!closed || division.start() < closing.start())) {
        return cutAt(text, division.start(), Dialect.KRAMDOWN_RFC);
      }
      if (closed) {
        return cutAt(text, closing.end(), Dialect.PLAIN);
      }
    }
    return new FrontMatter(
        "", text, text.contains("\n{mainmatter}") ? Dialect.MMARK : Dialect.PLAIN);
  }

  /** Whether it is the source of an RFC or a draft. */
  public boolean isDraft() {
    return dialect != Dialect.PLAIN;
  }

  public static String blank(String text) {
    return text.replaceAll("[^\n]+", "");
  }

  /** The value of a top-level setting. It is empty for one that holds other settings. */
  public Optional<String> value(String key) {
    Matcher setting =
        Pattern.compile("(?m)^(?i:" + key + ") *+[:=] *+(?:[>|]-?\n((?: ++.++\n){1,9}+)|(.*+))")
            .matcher(settings);
    if (!setting.find()) {
      return Optional.empty();
    }
    String value = Prose.oneLine(setting.group(setting.group(1) == null ? 2 : 1));
    return Optional.of(value.replaceFirst("^([\"'])(.*)\\1$", "$2"));
  }

  private static FrontMatter cutAt(String text, int end, Dialect dialect) {
    String settings = text.substring(0, end);
    return new FrontMatter(settings, blank(settings) + text.substring(end), dialect);
  }
}
