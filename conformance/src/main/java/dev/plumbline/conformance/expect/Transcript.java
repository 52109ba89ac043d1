package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.JsonText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a request and an answer for people to read. */
final class Transcript {
  private static final List<String> SUBJECTS = List.of("source", "document", "coordinate");
  private static final List<String> DETAILS =
      List.of("operationName", "variables", "extensions", "root", "take", "midEvent", "proposals");
  private static final List<String> MARKERS =
      List.of(
          "$error makes the resolver raise an error.",
          "$argument makes the resolver return the argument of that name.",
          "$late makes the resolver yield that value asynchronously, after ms milliseconds.",
          "$type names the concrete type of an object.",
          "$float stands for a number that JSON cannot write.",
          "$stream lists the events of a subscription's source stream.",
          "$refuse is a value that a custom scalar refuses.",
          "$null is a result that a custom scalar coerces to null.");
  private static final int PASSED_LENGTH = 1_500;
  private static final int FAILED_LENGTH = 8_000;

  private Transcript() {}

  /** A failure is shown with all that it takes to repeat it. */
  static String input(Request request, boolean failed) {
    StringJoiner parts = new StringJoiner("\n\n");
    for (String member : SUBJECTS) {
      if (request.members().get(member) instanceof String text) {
        parts.add(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
      }
    }
    for (String member : DETAILS) {
      Object value = request.members().get(member);
      if (value != null && !Map.of().equals(value)) {
        parts.add("# " + member + "\n" + JsonText.show(value));
      }
    }
    if (failed && request.members().get("root") != null) {
      String root = JsonText.show(request.members().get("root"));
      MARKERS.stream()
          .filter(meaning -> root.contains('"' + meaning.split(" ", 2)[0] + '"'))
          .forEach(meaning -> parts.add("# " + meaning));
    }
    if (request.members().get("schema") instanceof String schema) {
      parts.add(
          !failed && schema.equals(SharedSchema.text())
              ? "# schema: " + SharedSchema.FILE
              : "# schema\n" + schema.stripTrailing());
    }
    return parts.toString();
  }

  static String actual(Map<String, @Nullable Object> answer, boolean failed) {
    Map<String, @Nullable Object> shown = new LinkedHashMap<>(answer);
    shown.remove("id");
    shown.remove("calls", List.of());
    if (shown.remove("errors", List.of()) && shown.isEmpty()) {
      return "accepted";
    }
    if (shown.get("tree") != null) {
      return clip(JsonText.show(NormalTree.of(shown.get("tree"))), failed);
    }
    return clip(JsonText.show(shown), failed);
  }

  private static String clip(String text, boolean failed) {
    int limit = failed ? FAILED_LENGTH : PASSED_LENGTH;
    return text.length() <= limit
        ? text
        : text.substring(0, limit) + "\n… and " + (text.length() - limit) + " more characters";
  }
}
