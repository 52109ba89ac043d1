package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.conformance.expect.StreamAssertion;
import dev.plumbline.harness.CurrentEdition;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.List;

/** Verdicts that several sections of this chapter need. */
final class Checks {
  private Checks() {}

  /** Each of these lines stands once in the record of resolvers, and in this order. */
  static void ranInOrder(ResponseAssertion response, String... lines) {
    List<String> expected = List.of(lines);
    response.satisfies(
        "once each, in this order: " + String.join(", ", lines),
        it -> it.calls().stream().filter(expected::contains).toList().equals(expected));
  }

  /** Before September 2025, the source stream is free to stay open. */
  static void wasCancelled(StreamAssertion stream) {
    stream.endsWith("cancelled");
    if (!CurrentEdition.isBefore("September2025")) {
      stream.cancelsItsSource();
    }
  }

  /** For a test that sees result coercion by an integer that becomes an ID, which it need not. */
  static void needIntegerIds() {
    if (request("type Query { key: ID }", "{ key }")
        .root("{key: 7}")
        .send()
        .matches("{key: null}", "key")) {
      throw new UnsupportedByTarget(
          "The target takes no integer as the result for an ID, as it may.");
    }
  }

  static void neverCalled(ResponseAssertion response, String path) {
    response.satisfies("no call at " + path, it -> !it.calls().contains("call " + path));
  }
}
