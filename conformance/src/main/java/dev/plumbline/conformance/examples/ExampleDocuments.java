package dev.plumbline.conformance.examples;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.ImportedSpec.Example;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Decides which examples the spec vouches for as syntax. Nearly all counter-examples are among
 * them: they break a rule of validation or of style, and have to parse before they can do that.
 */
final class ExampleDocuments {
  private static final SectionNumber LANGUAGE_CHAPTER = SectionNumber.parse("2");
  private static final String STRING = "S";
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile(
          "\"\"\"(?:\\\\\"\"\"|(?!\"\"\")[\\s\\S])*+\"\"\"|\"(?:\\\\.|[^\"\\\\\n])*+\"|#.*");
  private static final Pattern OPENS_A_DEFINITION =
      Pattern.compile(
          "\\{|(?:S\\s*)?(?:query|mutation|subscription|fragment|extend|schema"
              + "|scalar|type|interface|union|enum|input|directive)\\b(?!\\s*:)");
  private static final Pattern ELIDED_BODY = Pattern.compile("\\{\\s*(?:(?:#.*|\\.\\.\\.)\\s*)++}");

  private ExampleDocuments() {}

  /** The document that has to parse; empty where a refusal would prove nothing. */
  static Optional<String> of(Example example) {
    String code = example.code();
    String outline = outline(code);
    if (outline.equals(STRING)) {
      return Optional.of("{ field(argument:\n" + code + "\n) }");
    }
    boolean mayShowBadSyntax = example.counter() && LANGUAGE_CHAPTER.contains(example.section());
    boolean whole =
        OPENS_A_DEFINITION.matcher(outline).lookingAt() && !ELIDED_BODY.matcher(code).find();
    return whole && !mayShowBadSyntax ? Optional.of(code) : Optional.empty();
  }

  /** The code without comments, and with one letter for each string. */
  private static String outline(String code) {
    return STRING_OR_COMMENT
        .matcher(code)
        .replaceAll(found -> found.group().startsWith("#") ? "" : STRING)
        .strip();
  }
}
