package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.expect.ResponseAssertion;
import java.util.EnumSet;
import java.util.Locale;
import java.util.stream.Stream;

/** One request for each way in which a request can turn out. */
enum Outcome {
  SUCCESS("{ pears }", "{}"),
  MUTATION("mutation { prune }", "{}"),
  NOTHING_SELECTED("{ pears @skip(if: true) }", "{}"),
  NULL_VALUE("{ plums }", "{}"),
  RESOLVER_ERROR("{ pears blight }", "{}"),
  LATE_RESOLVER_ERROR("{ pears frost }", "{}"),
  ITEM_ERROR("{ rows }", "{}"),
  ARGUMENT_COERCION_ERROR("query ($v: Int) { pears crates(size: $v) }", "{v: null}"),
  NULL_AT_NON_NULL("{ shed { key } }", "{}"),
  ERROR_AT_THE_ROOT("{ pears well }", "{}"),
  SYNTAX_ERROR("{ pears", "{}"),
  VALIDATION_ERROR("{ pears quinces }", "{}"),
  NO_OPERATION_NAME("query A { pears } query B { plums }", "{}"),
  UNKNOWN_OPERATION_NAME("query A { pears }", "{}"),
  MISSING_VARIABLE("query ($v: Int!) { pears crates(size: $v) }", "{}"),
  NULL_VARIABLE("query ($v: Int!) { pears crates(size: $v) }", "{v: null}"),
  UNFIT_VARIABLE("query ($v: Int) { pears crates(size: $v) }", "{v: 'large'}");

  private static final String SCHEMA =
      """
      type Query {
        pears: Int, plums: Int, blight: Int, frost: Int, well: Int!
        rows: [Int], crates(size: Int! = 1): Int, shed: Shed
      }
      type Mutation { prune: Int }
      type Shed { key: Int! }
      """;
  private static final String ROOT =
      """
      {pears: 3, prune: 1, crates: 2, shed: {key: null}, rows: [1, {$error: 'gap'}],
       blight: {$error: 'spots'}, frost: {$late: {$error: 'cold'}, ms: 2}, well: {$error: 'dry'}}
      """;

  private final String document;
  private final String variables;

  Outcome(String document, String variables) {
    this.document = document;
    this.variables = variables;
  }

  static Stream<Outcome> successes() {
    return EnumSet.range(SUCCESS, NULL_VALUE).stream();
  }

  static Stream<Outcome> executionErrors() {
    return EnumSet.range(RESOLVER_ERROR, ERROR_AT_THE_ROOT).stream();
  }

  static Stream<Outcome> requestErrors() {
    return EnumSet.range(SYNTAX_ERROR, UNFIT_VARIABLE).stream();
  }

  static Stream<Outcome> executed() {
    return Stream.concat(successes(), executionErrors());
  }

  static Stream<Outcome> errors() {
    return Stream.concat(executionErrors(), requestErrors());
  }

  ResponseAssertion send() {
    Execution execution = request(SCHEMA, document).root(ROOT).variables(variables);
    return (this == UNKNOWN_OPERATION_NAME ? execution.operationName("B") : execution).send();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
