package dev.plumbline.conformance.suite.execution;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.expect.ResponseAssertion;
import java.util.List;

/** Verdicts that several sections of this chapter need. */
final class Checks {
  private static final String NO_PATH = "(no path)";

  private Checks() {}

  /**
   * This data, and one error, which the executor raised itself at that position. An error that
   * lacks its path passes here and fails under 7.1.6, so that one flaw fails one section.
   */
  static void expectOwnError(Execution request, String data, String path) {
    ResponseAssertion response = request.send();
    boolean pathless = response.errors().stream().anyMatch(error -> error.get("path") == null);
    response.hasData(data, pathless ? NO_PATH : path);
  }

  /** Each of these lines stands once in the record of resolvers, and in this order. */
  static void ranInOrder(ResponseAssertion response, String... lines) {
    List<String> expected = List.of(lines);
    response.satisfies(
        "once each, in this order: " + String.join(", ", lines),
        it -> it.calls().stream().filter(expected::contains).toList().equals(expected));
  }

  static void neverCalled(ResponseAssertion response, String path) {
    response.satisfies("no call at " + path, it -> !it.calls().contains("call " + path));
  }
}
