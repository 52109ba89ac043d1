package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.TestPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Matches errors to the positions at which a test expects them. */
final class ErrorPaths {
  private static final List<String> JUDGES = List.of("7.1.4", "7.1.6");

  private ErrorPaths() {}

  /**
   * Whether each error has one of these paths to itself. An error without a path can stand for any,
   * except in the tests that judge paths.
   */
  static boolean areAmong(List<Map<?, ?>> errors, String... paths) {
    List<String> free = new ArrayList<>(List.of(paths));
    int pathless = 0;
    for (Map<?, ?> error : errors) {
      Object path = error.get("path");
      if (!free.remove(JsonValues.dotted(path))) {
        if (path != null || judgesPaths()) {
          return false;
        }
        pathless++;
      }
    }
    return pathless <= free.size();
  }

  private static boolean judgesPaths() {
    return TestPlace.current().map(place -> place.judgesAnyOf(JUDGES)).orElse(true);
  }
}
