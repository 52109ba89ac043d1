package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.BOOLEAN;
import static dev.plumbline.conformance.reading.Kind.FLOAT;
import static dev.plumbline.conformance.reading.Kind.INT;
import static dev.plumbline.conformance.reading.Kind.LOCATION;
import static dev.plumbline.conformance.reading.Kind.NULL;
import static dev.plumbline.conformance.reading.Kind.ROOT_TYPE;
import static dev.plumbline.conformance.reading.Kind.STRING;

import dev.plumbline.conformance.reading.Schema;
import dev.plumbline.conformance.reading.Strings;
import dev.plumbline.conformance.reading.Text;
import dev.plumbline.conformance.reading.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The features of names, numbers and strings, and of what stands between tokens. */
final class TokenFeatures {
  /** It has no rare feature, so a flaw of every escape is cut down to this one string. */
  static final String PLAINEST_ESCAPE = "\"\\n\"";

  static final Feature BLOCK = Feature.common("a block string", "2.10.4", "3.5.3");
  static final Feature ESCAPE = Feature.common("an escape", "2.10.4", "3.5.3");

  private static final Set<String> KEY_WORDS =
      Set.of(
          ("query mutation subscription fragment on true false null schema extend scalar type"
                  + " interface implements union enum input directive repeatable")
              .split(" "));

  private TokenFeatures() {}

  static void addTo(Set<Feature> found, Text text) {
    for (int index = 0; index < text.tokens.size(); index++) {
      Token token = text.tokens.get(index);
      String gap = text.gapBefore(index).text();
      gap.replaceAll("#[^\r\n]*\n?", "#")
          .chars()
          .forEach(each -> ignored(each).ifPresent(found::add));
      Token before = text.tokens.get(Math.max(0, index - 1));
      if (index > 0 && !gap.isEmpty() && List.of("@", "$").contains(before.text())) {
        String section = before.text().equals("@") ? "2.13" : "2.11";
        found.add(Feature.rare("a space after " + before.text(), "2.1.6 " + section, ""));
      }
      if (index > 0 && gap.isEmpty() && isWordy(before) && isWordy(token)) {
        found.add(Feature.rare("values with no space between them", "2.1.6 2.10.1 2.10.4", ""));
      }
      if (token.isString()) {
        if (Strings.isBlock(token.text())) {
          found.add(BLOCK);
        } else if (token.text().contains("\\")) {
          found.add(ESCAPE);
        }
        inString(token.text())
            .forEach(it -> found.add(Feature.rare(it, "2.10.4 2.1 2.1.2", "3.5.3")));
      } else if (token.isNumber()) {
        inNumber(token.text()).forEach(found::add);
      }
    }
    text.parts()
        .filter(part -> !part.is(INT, FLOAT, STRING, BOOLEAN, NULL, ROOT_TYPE, LOCATION))
        .forEach(
            part -> inName(part.name()).ifPresent(it -> found.add(Feature.rare(it, "2.1.8", ""))));
  }

  private static boolean isWordy(Token token) {
    return token.isName() || token.isNumber() || token.isString();
  }

  private static Optional<Feature> ignored(int character) {
    return Optional.ofNullable(
        switch (character) {
          case '#' -> Feature.rare("a comment", "2.1.3 2.1", "");
          case ',' -> Feature.rare("a comma", "2.1.4", "");
          case '\t' -> Feature.rare("a tab", "2.1.1", "");
          case '\r' -> Feature.rare("a carriage return", "2.1.2", "");
          case '\n' -> Feature.rare("a line feed", "2.1.2", "");
          case '\uFEFF' -> Feature.rare("a byte order mark", "2.1.6", "");
          default -> null;
        });
  }

  /** What is unusual about a name that a test made up. */
  static Optional<String> inName(String name) {
    if (name.startsWith("__") || (name.equals("type") && Schema.isBuiltInName(name))) {
      return Optional.empty();
    }
    if (KEY_WORDS.contains(name)) {
      return Optional.of("a key word as a name");
    }
    if (name.contains("_")) {
      return Optional.of(
          name.startsWith("_") ? "a name that starts with _" : "a name with _ in it");
    }
    return Optional.of("a name with a digit")
        .filter(any -> name.chars().anyMatch(Character::isDigit));
  }

  private static Stream<Feature> inNumber(String number) {
    boolean isInt = number.matches("-?\\d+");
    String grammar = isInt ? "2.10.1" : "2.10.2";
    String meaning = (isInt ? "3.5.1 3.5.5 " : "") + "3.5.2 5.6.1";
    return Stream.of(
            number.startsWith("-") ? "a negative number" : "",
            number.matches(".*[eE].*") ? "a number with an exponent" : "",
            number.matches("-?0") ? "the number zero" : "",
            number.matches(".*\\d{10}.*") ? "a number with many digits" : "")
        .filter(phrase -> !phrase.isEmpty())
        .map(phrase -> Feature.rare(phrase, grammar, meaning));
  }

  static List<String> inString(String literal) {
    List<String> units = Strings.units(literal);
    String where = Strings.isBlock(literal) ? " in a block string" : " in a string";
    List<String> found =
        units.stream()
            .filter(it -> !it.equals("\\n"))
            .map(TokenFeatures::unit)
            .filter(it -> !it.isEmpty())
            .map(it -> it + where)
            .distinct()
            .toList();
    return literal.equals("\"\"") ? List.of("an empty string") : found;
  }

  private static String unit(String unit) {
    int first = unit.codePointAt(0);
    if (unit.startsWith("\\u")) {
      boolean isPair = unit.lastIndexOf('\\') > 0;
      return isPair
          ? "a surrogate pair of escapes"
          : unit.endsWith("}") ? "a Unicode escape in braces" : "a four-digit Unicode escape";
    }
    if (first == '\\') {
      return unit.length() == 1 ? "a backslash" : "the escape " + unit;
    }
    if (first > '~') {
      return Character.isDefined(first) ? "a character beyond ASCII" : "an unassigned character";
    }
    return switch (first) {
      case '\n' -> "a line feed";
      case '\r' -> "a carriage return";
      case '\t' -> "a tab";
      case '"' -> "a quote";
      default -> first < ' ' ? "a control character" : "";
    };
  }
}
