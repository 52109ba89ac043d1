package dev.plumbline.conformance.reading;

import dev.plumbline.conformance.reading.Breach.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text into the tokens of chapter 2. */
final class Lexer {
  private static final Pattern IGNORED = Pattern.compile("(?:[ \t\r\n,\uFEFF]++|#[^\r\n]*+)*+");
  private static final Pattern TOKEN =
      Pattern.compile(
          "[A-Za-z_]\\w*+|[!$&():=@\\[\\]{|}]|\\.\\.\\.|-?\\d++(?:\\.\\d++)?+(?:[eE][+-]?\\d++)?+"
              + "|\"\"\"(?:[^\"\\\\]++|\\\\\"\"\"|\\\\|\"(?!\"\"))*+\"\"\""
              + "|\"(?!\"\")(?:[^\"\\\\\r\n]++|\\\\[^\r\n])*+\"");

  private Lexer() {}

  static List<Token> tokens(String text) {
    if (text.codePoints().anyMatch(each -> Character.getType(each) == Character.SURROGATE)) {
      throw inValue(
          "half of a surrogate pair as a character", "2.1 2.10.4", "\"" + (char) 0xD800 + "\"");
    }
    List<Token> tokens = new ArrayList<>();
    Matcher ignored = IGNORED.matcher(text);
    Matcher next = TOKEN.matcher(text);
    int at = 0;
    while (ignored.region(at, text.length()).lookingAt() && ignored.end() < text.length()) {
      at = ignored.end();
      if (!next.region(at, text.length()).lookingAt()) {
        throw new Unreadable(Breach.of(strayAt(text, at)));
      }
      Token token = new Token(next.group(), at);
      at = token.end();
      if (token.isNumber()) {
        checkNumber(token.text(), at < text.length() ? text.charAt(at) : ' ');
      } else if (token.isString() && Strings.valueOf(token.text()).isEmpty()) {
        throw new Unreadable(Breach.of("an escape that stands for no character"));
      }
      tokens.add(token);
    }
    tokens.add(new Token("", text.length()));
    return tokens;
  }

  private static String strayAt(String text, int at) {
    if (text.startsWith("\"\"\"", at)) {
      return "a block string that is not closed";
    }
    return text.charAt(at) == '"'
        ? "a quoted string that is not closed on its line"
        : "a character that starts no token";
  }

  private static void checkNumber(String number, char following) {
    if (number.matches("-?0\\d.*")) {
      throw inValue("a number with a leading zero", "2.10.1 2.10.2", "[07]");
    }
    if (following == '.') {
      throw new Unreadable(Breach.of("a dot directly after a number"));
    }
    if (following == '_' || (following < 128 && Character.isLetter(following))) {
      throw inValue("a name directly after a number", "2.10.1 2.10.2", "[7a]");
    }
  }

  private static Unreadable inValue(String rule, String homes, String value) {
    return new Unreadable(Breach.of(rule, homes, "{ a(b: " + value + ") }"));
  }
}
