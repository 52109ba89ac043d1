package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.TestPlace;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the likely cause of a failure that no probe explains, leaving out what varies by case. */
final class Signature {
  private static final int LONGEST_QUOTE = 90;
  private static final Pattern QUALIFIER = Pattern.compile("^\\S*(?:::|\\.)(?=\\w+(?::|$))");
  private static final Pattern NAME_IN_QUOTES =
      Pattern.compile("(?<!\\w)(?:\"[^\"]*\\w[^\"]*\"|'[^']*\\w[^']*'|`[^`']*[`'])");
  private static final Pattern BARE_NAME =
      Pattern.compile("[$@]\\w+|\\b[A-Za-z_]\\w*+(?:(?:\\.|::)[A-Za-z_]\\w*+)++");
  private static final Pattern END_OF_HEADING = Pattern.compile(":\\R\\s*");
  private static final Pattern POSITION =
      Pattern.compile(" ?(?:\\[?@\\[?[\\w:/]+]+|at (?:line \\d+,? column \\d+|\\[\\d+, \\d+]))");
  private static final Pattern NUMBER = Pattern.compile("0x\\p{XDigit}+|-?\\b\\d[\\d.]*\\b");
  private static final Pattern LATER_SENTENCES = Pattern.compile("(?s)(?:\\.(?: |$)|\\R).*");

  /** Every other section of chapter 5 is one rule, however many statements spell it out. */
  private static final Set<String> WITH_SEVERAL_RULES = Set.of("5.3.2", "5.8.5");

  private Signature() {}

  static String of(Failure failure, @Nullable TestPlace place) {
    Answer answer = failure.answer();
    String at = place == null ? "" : " (" + rule(place) + ")";
    return switch (failure.complaint()) {
      case THROWS -> ofException(answer);
      case REFUSES_FIXTURE -> "Refuses a valid schema: " + firstMessage(answer);
      case REFUSES_VALID, REFUSES_TWIN ->
          answer.reaction() == Answer.Reaction.THREW
              ? ofException(answer)
              : "Refuses a valid " + subject(answer) + ": " + firstMessage(answer);
      case ACCEPTS_INVALID -> "Accepts an invalid " + subject(answer) + at;
      case WRONG_RULE -> "Refuses an invalid request by another rule" + at;
      case WRONG_LOCATION -> "Gives an error no location, or a wrong one" + at;
      case WRONG_PATH -> "Gives an error no path, or a wrong one" + at;
      case WRONG_ANSWER -> "Gives a wrong " + result(answer) + at;
    };
  }

  static String ofException(Answer answer) {
    String text = String.valueOf(answer.get("exception")).strip();
    return "Throws " + gist(QUALIFIER.matcher(text).replaceFirst(""));
  }

  private static String firstMessage(Answer answer) {
    return answer.errors().stream()
        .findFirst()
        .map(error -> gist(String.valueOf(error.get("message")).strip()))
        .orElse("");
  }

  private static String gist(String message) {
    String gist = NAME_IN_QUOTES.matcher(message).replaceAll("…");
    gist = END_OF_HEADING.matcher(gist).replaceFirst(": ");
    gist = LATER_SENTENCES.matcher(gist).replaceFirst("");
    gist = NUMBER.matcher(POSITION.matcher(gist).replaceAll("")).replaceAll("…");
    gist = BARE_NAME.matcher(gist).replaceAll("…");
    return gist.codePointCount(0, gist.length()) <= LONGEST_QUOTE
        ? gist
        : gist.substring(0, gist.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
  }

  private static String rule(TestPlace place) {
    boolean oneRule = place.isInChapter("5") && !WITH_SEVERAL_RULES.contains(place.section());
    return oneRule || place.requirements().isEmpty()
        ? place.section()
        : place.requirements().get(0);
  }

  private static String subject(Answer answer) {
    return switch (answer.request().operation()) {
      case "build-schema" -> "schema";
      case "resolve-coordinate" -> "coordinate";
      case "parse" -> answer.request().text("kind");
      case "print" -> "document";
      default -> "request";
    };
  }

  private static String result(Answer answer) {
    return switch (answer.request().operation()) {
      case "parse" -> "syntax tree";
      case "print" -> "print";
      case "execute", "subscribe" -> "response";
      default -> "answer";
    };
  }
}
