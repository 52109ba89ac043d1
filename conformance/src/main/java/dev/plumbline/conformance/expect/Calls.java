package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.JsonValues;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The target's record of its resolvers. */
record Calls(List<Map<?, ?>> events) {

  static Calls of(Answer answer) {
    return new Calls(JsonValues.objects(answer.get("calls")));
  }

  /** Such as {@code call a.0.b}, {@code finish a} and {@code subscribe a}. */
  List<String> lines() {
    return events.stream()
        .map(event -> event.get("event") + " " + JsonValues.dotted(event.get("path")))
        .toList();
  }

  boolean firstReceived(@Nullable Object arguments) {
    return !events.isEmpty() && JsonValues.equal(arguments, events.get(0).get("arguments"));
  }

  boolean received(String path, @Nullable Object arguments) {
    List<Map<?, ?>> calls =
        events.stream()
            .filter(event -> "call".equals(event.get("event")))
            .filter(event -> JsonValues.dotted(event.get("path")).equals(path))
            .toList();
    return !calls.isEmpty()
        && calls.stream().allMatch(call -> JsonValues.equal(arguments, call.get("arguments")));
  }
}
