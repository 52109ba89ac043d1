package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.SELECTIONS;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a response on its face. This needs nothing of what is due, and so serves for a
 * check that says it only in words.
 */
final class Oddities {
  private static final Difference OVERLAP =
      Difference.plain(
          "starts a root field of a mutation before an earlier one has finished", Harm.WRONG_DATA);

  private Oddities() {}

  static Optional<Difference> first(Answer answer, Input input) {
    if (lacksAnEntry(answer, input)) {
      return Optional.of(Difference.NO_ENTRY);
    }
    if (input.operation().filter(it -> it.word().equals("mutation")).isPresent()
        && overlaps(answer)) {
      return Optional.of(OVERLAP);
    }
    Object data = answer.response().get("data");
    if (data == null || !TestPlace.judgesResponses()) {
      return Optional.empty();
    }
    if (answer.errors().stream().anyMatch(error -> error.get("path") == null)) {
      return Optional.of(Difference.NO_PATH);
    }
    return Optional.of(Difference.WRONG_PATH)
        .filter(
            any ->
                answer.errors().stream().anyMatch(error -> !leadsToNull(error.get("path"), data)));
  }

  /** Each field that is plainly selected has an entry. */
  static boolean lacksAnEntry(Answer answer, Input input) {
    return input
        .operation()
        .filter(it -> lacksAnEntry(answer.response().get("data"), it))
        .isPresent();
  }

  private static boolean lacksAnEntry(@Nullable Object value, Part holder) {
    if (value instanceof List<?> items) {
      return items.stream().anyMatch(item -> lacksAnEntry(item, holder));
    }
    return value instanceof Map<?, ?> object
        && holder.items(SELECTIONS).stream()
            .filter(it -> it.is(FIELD) && !it.has(DIRECTIVE))
            .anyMatch(
                it ->
                    !object.containsKey(it.responseName())
                        || lacksAnEntry(object.get(it.responseName()), it));
  }

  /** Whether the record of calls comes back to a root field after it has gone on to another. */
  private static boolean overlaps(Answer answer) {
    List<String> roots = new ArrayList<>();
    for (Map<?, ?> call : JsonValues.objects(answer.get("calls"))) {
      String root = JsonValues.dotted(call.get("path")).split("\\.", 2)[0];
      if (!roots.contains(root)) {
        roots.add(root);
      } else if (!roots.get(roots.size() - 1).equals(root)) {
        return true;
      }
    }
    return false;
  }

  private static boolean leadsToNull(@Nullable Object path, Object data) {
    Object value = data;
    for (Object step : path instanceof List<?> steps ? steps : List.of()) {
      if (value instanceof Map<?, ?> object && object.containsKey(step)) {
        value = object.get(step);
      } else if (value instanceof List<?> items
          && step instanceof Number index
          && index.intValue() >= 0
          && index.intValue() < items.size()) {
        value = items.get(index.intValue());
      } else {
        break;
      }
    }
    return value == null;
  }

  /** Whether some error has no location, or one that no text has. */
  static boolean lacksAPlace(Answer answer) {
    return answer.errors().stream()
        .map(error -> JsonValues.objects(error.get("locations")))
        .anyMatch(
            places ->
                places.isEmpty()
                    || places.stream()
                        .flatMap(place -> Stream.of("line", "column").map(place::get))
                        .anyMatch(it -> !(it instanceof Number number) || number.intValue() < 1));
  }
}
