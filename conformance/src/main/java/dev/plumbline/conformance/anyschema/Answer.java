package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.endpoint.Witness;
import java.util.List;
import java.util.Map;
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
    witness.require(check.test(this), expected);
    return this;
  }

  public Answer presume(String expected, Predicate<Answer> check) {
    witness.presume(check.test(this), expected);
    return this;
  }

  /** For a test of each error's form, which is blocked if there is no error. */
  public void requireOfEachError(String expected, Predicate<Map<?, ?>> check) {
    presume("there are errors", answer -> !errors().isEmpty());
    witness.require(
        errors().stream().allMatch(item -> item instanceof Map<?, ?> error && check.test(error)),
        expected);
  }
}
