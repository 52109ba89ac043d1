package dev.plumbline.conformance.suite.response;

import dev.plumbline.conformance.expect.ResponseAssertion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path of each error, written as JSON, so that an index and a name cannot be confused. */
final class ErrorPaths {
  private ErrorPaths() {}

  static List<String> of(ResponseAssertion response) {
    return response.errors().stream().map(error -> written(error.get("path"))).toList();
  }

  private static String written(@Nullable Object value) {
    if (value instanceof List<?> segments) {
      return segments.stream().map(ErrorPaths::written).toList().toString();
    }
    return value instanceof String name ? '"' + name + '"' : String.valueOf(value);
  }
}
