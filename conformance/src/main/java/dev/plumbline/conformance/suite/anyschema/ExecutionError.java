package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.query;

import dev.plumbline.conformance.anyschema.Answer;
import dev.plumbline.conformance.anyschema.Query;
import java.util.Map;

/** The one execution error that meta-fields can raise: null reaches a non-null argument. */
final class ExecutionError {
  private ExecutionError() {}

  /** The field {@code bad} fails, and {@code ok} does not. */
  static Query request() {
    return query(
            "query ($n: String = \"String\") { ok: __typename bad: __type(name: $n) { name } }")
        .variables("{n: null}");
  }

  static Answer raised() {
    return request()
        .sendIfAllowed(
            "the field fails, and not the request",
            answer -> answer.data() instanceof Map,
            "No execution error can be provoked on this server without running its resolvers.");
  }
}
