package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.selecting;

import dev.plumbline.conformance.tree.Node;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the lexical tests have in common. */
final class Sources {
  private static final Pattern CHARACTER_NAME =
      Pattern.compile("<(LF|CR|TAB|SP|BOM|U\\+\\p{XDigit}{4,6})>");

  private Sources() {}

  /**
   * Puts the characters in place of {@code <LF>}, {@code <CR>}, {@code <TAB>}, {@code <SP>}, {@code
   * <BOM>} and {@code <U+00A0>}. Cases spell them so, since a case becomes part of its test's id.
   */
  static String raw(String spelled) {
    return CHARACTER_NAME
        .matcher(spelled)
        .replaceAll(name -> Matcher.quoteReplacement(Character.toString(codePoint(name.group(1)))));
  }

  /** The tree of {@code { f(a: value) }}, through which any target's parser shows a value. */
  static Node passing(Node value) {
    return selecting(field("f", argument("a", value)));
  }

  private static int codePoint(String name) {
    return switch (name) {
      case "LF" -> '\n';
      case "CR" -> '\r';
      case "TAB" -> '\t';
      case "SP" -> ' ';
      case "BOM" -> 0xFEFF;
      default -> Integer.parseInt(name.substring("U+".length()), 16);
    };
  }
}
