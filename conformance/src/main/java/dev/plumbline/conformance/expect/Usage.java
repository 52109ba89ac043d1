package dev.plumbline.conformance.expect;

import dev.plumbline.manifest.io.Json;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One GraphQL text of a failed request, cut up just enough to tell which features it uses. It has
 * to cope with invalid text, so it is no parser.
 *
 * @param tokens as they are written, with comments, commas and the like
 * @param outline the tokens that count, each between spaces, and every string as {@code ""}
 */
record Usage(Failure failure, List<String> tokens, String outline) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"\"\"(?:\\\\\"\"\"|(?!\"\"\")[\\s\\S])*+\"\"\"|\"(?:\\\\.|[^\"\\\\\r\n])*+\""
              + "|#[^\r\n]*+|\\.\\.\\.|-?\\d(?:[eE][+-]|[\\w.])*+|[@$]?\\w++|[^ \t\n]");
  private static final Pattern IGNORED = Pattern.compile("[#,\r\uFEFF]");
  private static final Predicate<Usage> DEFINES_TYPES =
      syntax(" (?:(?:type|interface|union|enum|input|scalar) \\w|directive @|schema [{@])");

  static Usage of(Failure failure, String text) {
    List<String> tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    StringBuilder outline = new StringBuilder(" ");
    for (String token : tokens) {
      if (!IGNORED.matcher(token).lookingAt()) {
        outline.append(token.startsWith("\"") ? "\"\"" : token).append(' ');
      }
    }
    return new Usage(failure, tokens, outline.toString());
  }

  /** The outline has a match. */
  static Predicate<Usage> syntax(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return usage -> pattern.matcher(usage.outline).find();
  }

  /** Some token starts with a match. */
  static Predicate<Usage> token(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
    return usage -> usage.tokens.stream().anyMatch(token -> pattern.matcher(token).lookingAt());
  }

  static Predicate<Usage> typeSystem() {
    return DEFINES_TYPES;
  }

  /** That member of the request, written as JSON, has a match. */
  static Predicate<Usage> sent(String member, String regex) {
    Pattern pattern = Pattern.compile(regex);
    return usage -> pattern.matcher(usage.sent(member)).find();
  }

  String sent(String member) {
    return Json.write(failure.answer().request().members().get(member));
  }

  /** The words for what the test expected include these. */
  static Predicate<Usage> expecting(String words) {
    return usage -> usage.failure.expected().contains(words);
  }

  static Predicate<Usage> complaint(Complaint complaint) {
    return usage -> usage.failure.complaint() == complaint;
  }
}
