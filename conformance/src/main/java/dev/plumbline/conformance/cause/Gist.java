package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.reading.Schema;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first sentence of a target's message, without the names and numbers of its case. */
final class Gist {
  private static final int LONGEST = 110;
  private static final String LEFT_OUT = "…";
  private static final Pattern QUALIFIER = Pattern.compile("^\\S*(?:::|\\.)(?=\\w+(?::|$))");
  private static final Pattern QUOTED =
      Pattern.compile("(?<!\\w)(?:\"(?:[^\"\n]|\"(?=[\\w\"]))*\"|'[^'\n]*'|`[^`'\n]*[`'])");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern MARKED_NAME =
      Pattern.compile("(?:[$@]|(?<=[ …])\\.)\\w+|\\b[A-Za-z_]\\w*+(?:(?:\\.|::)[A-Za-z_]\\w*+)++");
  private static final Pattern BARE_NAME =
      Pattern.compile("(?<=[^\\w])\\[*[A-Z_]\\w*[\\]!]*|(?<=: )\\w+$");
  private static final Pattern END_OF_HEADING = Pattern.compile(":\\R\\s*");
  private static final Pattern POSITION =
      Pattern.compile(
          " ?(?:\\[?@\\[?[\\w:/]+]+|(?:at |\\()line \\d+,? column \\d+\\)?:?|at \\[\\d+, \\d+])");
  private static final Pattern NUMBER = Pattern.compile("0x\\p{XDigit}+|-?\\b\\d[\\d.eE+]*\\b");
  private static final Pattern LATER_SENTENCES = Pattern.compile("(?s)(?:\\.(?: |$)|\\R).*");
  private static final Pattern VALUE = Pattern.compile("(?<=[ #])(?:\\{.*}|\\[.*]|<.*>)");

  private Gist() {}

  /** Of the exception, or else of the first error. */
  static String of(Answer answer) {
    if (answer.get("exception") instanceof String thrown) {
      return of(QUALIFIER.matcher(thrown.strip()).replaceFirst(""), answer.request());
    }
    return answer.errors().stream().findFirst().map(it -> of(it, answer.request())).orElse("");
  }

  static String of(Map<?, ?> error, Request request) {
    return of(String.valueOf(error.get("message")).strip(), request);
  }

  private static String of(String message, Request request) {
    Set<String> sent = new HashSet<>(wordsOf(String.valueOf(request.members().values())));
    Function<MatchResult, String> unlessForeign =
        found ->
            wordsOf(found.group()).stream()
                    .allMatch(word -> !sent.contains(word) && !Schema.isBuiltInName(word))
                ? Matcher.quoteReplacement(found.group())
                : LEFT_OUT;
    String gist = QUOTED.matcher(message).replaceAll(unlessForeign);
    gist = END_OF_HEADING.matcher(gist).replaceFirst(": ");
    gist = LATER_SENTENCES.matcher(gist).replaceFirst("");
    gist = NUMBER.matcher(POSITION.matcher(gist).replaceAll("")).replaceAll(LEFT_OUT);
    gist = MARKED_NAME.matcher(gist).replaceAll(unlessForeign);
    gist = VALUE.matcher(gist).replaceAll(LEFT_OUT);
    gist = BARE_NAME.matcher(gist.strip()).replaceAll(unlessForeign);
    gist = gist.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    return gist.codePointCount(0, gist.length()) <= LONGEST
        ? gist
        : gist.substring(0, gist.offsetByCodePoints(0, LONGEST)) + LEFT_OUT;
  }

  /** Whether they share most words, or one only goes on, as when it names what the other cannot. */
  static boolean areAlike(String one, String other) {
    Set<String> first = Set.copyOf(wordsOf(one));
    Set<String> second = Set.copyOf(wordsOf(other));
    long shared = first.stream().filter(second::contains).count();
    return 4 * shared >= 3L * Math.max(first.size(), second.size())
        || (shared > 2 && (one.startsWith(other) || other.startsWith(one)));
  }

  private static List<String> wordsOf(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }
}
