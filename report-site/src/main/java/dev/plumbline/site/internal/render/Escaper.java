package dev.plumbline.site.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.plumbline.harness.results.Markdown;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Keeps text as text. All that could be markup becomes a numeric character reference, which means
 * the same in AsciiDoc, HTML and SVG, so one escaper serves those templates.
 */
final class Escaper {
  /** Left readable in the sources, except in the places that {@link #isHarmless} rules out. */
  private static final String MILD_PUNCTUATION = " ,.-:/()?!%";

  private static final String URL_PUNCTUATION = "-._~:/?#@!$&'()*+,;=%";
  private static final Pattern WEB_URL = Pattern.compile("(?is)https?://[^/?#\\s].*");

  /** A directive, a callout, a block delimiter, or white space that Asciidoctor would trim. */
  private static final Pattern LIVE_IN_A_LISTING =
      Pattern.compile("(?m)::|[> \\t]$|\\A\\n|^[-=*_.+/|!,:`~]{2}");

  private Escaper() {}

  /** Returns the text as one line, safe wherever words may stand. */
  static String text(String text) {
    return encode(showInvisible(text.replace("\r\n", " ").replace('\n', ' ').replace('\t', ' ')));
  }

  /** The same for Markdown, whose source is read too, where numeric references would be noise. */
  static String markdown(String text) {
    return Markdown.text(showInvisible(text.replace("\r\n", " ")));
  }

  /** Returns an AsciiDoc listing block that shows the text line for line. */
  static String listing(String text) {
    String shown = showInvisible(withoutFinalNewlines(text));
    if (!LIVE_IN_A_LISTING.matcher(shown).find()) {
      return "----\n" + shown + "\n----";
    }
    // Asciidoctor drops an empty first line.
    return (shown.startsWith("\n") ? " " + shown : shown)
        .lines()
        .map(Escaper::encode)
        .collect(joining("\n", "[subs=\"specialchars,replacements\"]\n----\n", "\n----"));
  }

  /** Returns an AsciiDoc link, or the label alone unless the URL is http or https. */
  static String link(String url, String label) {
    if (!WEB_URL.matcher(url).matches()) {
      return text(label);
    }
    return "link:++" + percentEncode(url) + "++[" + text(label) + "]";
  }

  private static String encode(String line) {
    StringBuilder encoded = new StringBuilder(line.length() + 16);
    int firstSpace = line.indexOf(' ');
    int endOfFirstWord = (firstSpace < 0 ? line.length() : firstSpace) - 1;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (isHarmless(line, i, endOfFirstWord)) {
        encoded.append(c);
      } else {
        // Asciidoctor keeps a reference only if it has two digits or more.
        encoded.append(c < 10 ? "&#0" : "&#").append((int) c).append(';');
      }
    }
    return encoded.toString();
  }

  private static boolean isHarmless(String line, int i, int endOfFirstWord) {
    char c = line.charAt(i);
    if (Character.isLetterOrDigit(c) || c > 127) {
      return i > 0 || c != '•';
    }
    if (i == 0 || MILD_PUNCTUATION.indexOf(c) < 0) {
      return false;
    }
    // At the end, a space would be trimmed, and a hyphen could make an arrow with what follows.
    if (i == line.length() - 1 && (c == ' ' || c == '-')) {
      return false;
    }
    if (c == ' ') {
      return true;
    }
    // Doubled marks are syntax, and so are openings such as "1." and "NOTE:".
    if (c == line.charAt(i - 1) || (i == endOfFirstWord && ".:)".indexOf(c) >= 0)) {
      return false;
    }
    return switch (c) {
      case ':' -> line.startsWith(" ", i + 1);
      case '(' ->
          !line.startsWith("(C)", i) && !line.startsWith("(R)", i) && !line.startsWith("(TM)", i);
      default -> true;
    };
  }

  /** Names each character that a reader could not see, since it is often the point of a test. */
  private static String showInvisible(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      // Text that only looks like such a name gets one too, so that Copy can undo them all.
      if (isInvisible(c) || (c == '‹' && text.startsWith("U+", i + 1))) {
        shown.append(String.format(Locale.ROOT, "‹U+%04X›", c));
      } else {
        shown.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return shown.toString();
  }

  private static boolean isInvisible(int c) {
    if ((c >= ' ' && c < 127) || c == '\n' || c == '\t') {
      return false;
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> (c & 0xFFFE) == 0xFFFE; // Not characters at all, and illegal in XML.
    };
  }

  private static String withoutFinalNewlines(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '\n') {
      end--;
    }
    return text.substring(0, end);
  }

  private static String percentEncode(String url) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : url.getBytes(UTF_8)) {
      boolean legal = b > 0 && (Character.isLetterOrDigit(b) || URL_PUNCTUATION.indexOf(b) >= 0);
      encoded.append(legal ? Character.toString(b) : String.format(Locale.ROOT, "%%%02X", b));
    }
    // Two plus signs, or one at the end, would close the passthrough around the URL.
    return encoded.toString().replace("++", "%2B%2B").replaceFirst("\\+$", "%2B");
  }
}
