package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.Witness;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a service said to one request.
 *
 * @param turnedDown whether it refused by other means than a GraphQL response, as with a bare 400
 */
public record Answer(Map<?, ?> response, boolean turnedDown, Witness witness) {

  public @Nullable Object data() {
    return response.get("data");
  }

  public List<?> errors() {
    return response.get("errors") instanceof List<?> errors ? errors : List.of();
  }

  /** What is at this path of names in the data, or null. */
  public @Nullable Object at(String... path) {
    Object value = data();
    for (String name : path) {
      value = value instanceof Map<?, ?> map ? map.get(name) : null;
    }
    return value;
  }

  public boolean ran() {
    return data() instanceof Map && errors().isEmpty();
  }

  /** A null in place of no data is left to chapter 7 to judge. */
  public boolean wasRefused() {
    return data() == null && (turnedDown || !errors().isEmpty());
  }

  public Answer require(String expected, Predicate<Answer> check) {
    return require(Due.Kind.OTHER, expected, check);
  }

  public Answer presume(String expected, Predicate<Answer> check) {
    witness.presume(check.test(this), due(Due.Kind.OTHER, expected, check));
    return this;
  }

  /** For a test of each error's form, which is blocked if there is no error. */
  public void requireOfEachError(String expected, Predicate<Map<?, ?>> check) {
    presume("there are errors", answer -> !answer.errors().isEmpty());
    require(
        expected,
        answer ->
            answer.errors().stream()
                .allMatch(item -> item instanceof Map<?, ?> error && check.test(error)));
  }

  Answer require(Due.Kind kind, String expected, Predicate<Answer> check) {
    witness.require(check.test(this), due(kind, expected, check));
    return this;
  }

  Answer requireRefusal() {
    return require(Due.Kind.REFUSAL, "refused: errors, and no data", Answer::wasRefused);
  }

  void presumeValidTwin() {
    witness.presume(ran(), due(Due.Kind.TWIN, "the valid twin is accepted", Answer::ran));
  }

  void requireData(String expected, @Nullable Object data) {
    Predicate<Answer> check = answer -> answer.ran() && Objects.equals(data, answer.data());
    witness.require(check.test(this), due(Due.Kind.DATA, expected, check).being(data));
  }

  private Due due(Due.Kind kind, String expected, Predicate<Answer> check) {
    return Due.of(
        kind,
        expected,
        other -> check.test(new Answer(responseIn(other.members()), false, witness)));
  }

  /** Of a target that only validates, a valid document counts as one that ran and gave nothing. */
  static Map<?, ?> responseIn(Map<String, @Nullable Object> answer) {
    if (answer.get("response") instanceof Map<?, ?> response) {
      return response;
    }
    return List.of().equals(answer.get("errors"))
        ? Map.of("data", Map.of())
        : Collections.singletonMap("errors", answer.get("errors"));
  }
}
