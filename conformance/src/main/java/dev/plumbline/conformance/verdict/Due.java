package dev.plumbline.conformance.verdict;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a test wants of an answer.
 *
 * @param words says it to a reader. No verdict depends on them.
 * @param check can be put to the answer to another request of the same meaning
 * @param value the tree, data or arguments that are due, for those kinds
 * @param paths where errors are due beside the data, or whose arguments are due, as in {@code
 *     a.0.b}
 */
public record Due(
    Kind kind, String words, Predicate<Answer> check, @Nullable Object value, List<String> paths) {

  public enum Kind {
    ACCEPTANCE,
    /** Acceptance of the valid twin of an invalid input. */
    TWIN,
    REFUSAL,
    /** A refusal by one rule and not another. */
    RULE,
    LOCATION,
    TREE,
    DATA,
    ARGUMENTS,
    /** Something of one field of the introspection types, whose name is the value. */
    INTROSPECTION,
    OTHER
  }

  public static Due of(Kind kind, String words, Predicate<Answer> check) {
    return new Due(kind, words, check, null, List.of());
  }

  /** For a check that cannot be put to another answer. */
  public static Due inWords(String words) {
    return of(Kind.OTHER, words, answer -> false);
  }

  public Due being(@Nullable Object due, String... at) {
    return new Due(kind, words, check, due, List.of(at));
  }
}
