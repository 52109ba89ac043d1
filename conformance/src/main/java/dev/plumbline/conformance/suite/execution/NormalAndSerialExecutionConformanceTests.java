package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6.3.4", title = "Normal and Serial Execution")
class NormalAndSerialExecutionConformanceTests {
  private static final String SCHEMA =
      """
      type Query { a: Int, b: Int, c: Int, load: Receipt }
      type Mutation { a: Int, b: Int, c: Int, load: Receipt, stow(crate: Int): Int, seal: Int! }
      type Receipt { weight: Int, stamp: Int!, crates: [Receipt], copy: Receipt }
      """;

  @ParameterizedTest(name = "{0} ms, {1} ms, {2} ms")
  @CsvSource({"1, 5, 9", "1, 9, 5", "5, 1, 9", "5, 9, 1", "9, 1, 5", "9, 5, 1"})
  @Requirement("order-does-not-affect-result")
  void the_order_in_which_fields_finish_does_not_change_a_query(int a, int b, int c) {
    request(SCHEMA, "{ a b c }")
        .root(
            "{a: {$late: 1, ms: "
                + a
                + "}, b: {$late: {$error: 'lost'}, ms: "
                + b
                + "}, c: {$late: 3, ms: "
                + c
                + "}}")
        .expectData("{a: 1, b: null, c: 3}", "b");
  }

  @Test
  @Requirement("parent-resolves-before-child")
  void a_field_is_resolved_before_its_subfields() {
    ResponseAssertion response =
        request(SCHEMA, "{ load { weight } a }")
            .root("{load: {$late: {weight: 7}, ms: 5}, a: 1}")
            .expectData("{load: {weight: 7}, a: 1}");
    Checks.ranInOrder(response, "call load", "finish load", "call load.weight");
  }

  @AtEachPace
  @Requirement("serial-follows-collected-order")
  void mutation_fields_start_in_the_order_of_the_document(Pace pace) {
    ResponseAssertion response =
        request(SCHEMA, "mutation { c a b }")
            .root(pace.of("{c: <3>, a: <1>, b: <2>}"))
            .expectData("{c: 3, a: 1, b: 2}");
    Checks.ranInOrder(response, "call c", "call a", "call b");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "mutation { b a c }",
        "mutation { ... { b a } c }",
        "mutation { b ...F } fragment F on Mutation { a c }",
        "mutation { ...F ...G } fragment G on Mutation { a c } fragment F on Mutation { b }",
        "mutation { b a b c a }"
      })
  @Requirement({"serial-follows-collected-order", "serial-completes-each-entry"})
  void each_mutation_field_finishes_before_the_next_starts(String document) {
    ResponseAssertion response =
        request(SCHEMA, document)
            .root("{b: {$late: 2, ms: 9}, a: {$late: 1, ms: 5}, c: {$late: 3, ms: 1}}")
            .expectData("{a: 1, b: 2, c: 3}");
    Checks.ranInOrder(response, "call b", "finish b", "call a", "finish a", "call c", "finish c");
  }

  @Test
  @Requirement({
    "serial-follows-collected-order",
    "serial-completes-each-entry",
    "serial-results-match-their-turns"
  })
  void aliases_of_one_mutation_field_each_run_in_turn() {
    ResponseAssertion response =
        request(SCHEMA, "mutation { z: stow(crate: 8) y: stow(crate: 8) x: stow(crate: 6) }")
            .root("{stow: {$late: {$argument: 'crate'}, ms: 2}}")
            .expectData("{z: 8, y: 8, x: 6}");
    Checks.ranInOrder(response, "call z", "finish z", "call y", "finish y", "call x", "finish x");
  }

  static Stream<Arguments> subselections() {
    return Stream.of(
        arguments("{ weight }", "{weight: 7}", "{weight: 7}", "call load.weight"),
        arguments(
            "{ copy { weight } }",
            "{copy: {weight: {$late: 7, ms: 5}}}",
            "{copy: {weight: 7}}",
            "finish load.copy.weight"),
        arguments(
            "{ stamp weight }",
            "{stamp: {$late: 1, ms: 9}, weight: {$late: 7, ms: 1}}",
            "{stamp: 1, weight: 7}",
            "finish load.stamp"),
        arguments(
            "{ crates { weight } }",
            "{crates: [{$late: {weight: 7}, ms: 5}, {weight: 8}]}",
            "{crates: [{weight: 7}, {weight: 8}]}",
            "call load.crates.0.weight"),
        arguments(
            "{ crates { stamp } }",
            "{crates: [{stamp: 1}, {stamp: {$late: 2, ms: 5}}]}",
            "{crates: [{stamp: 1}, {stamp: 2}]}",
            "finish load.crates.1.stamp"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("subselections")
  @Requirement({"serial-completes-each-entry", "serial-includes-subfields"})
  void the_subfields_of_a_mutation_field_finish_before_the_next_starts(
      String selections, String load, String data, String lastStep) {
    ResponseAssertion response =
        request(SCHEMA, "mutation { load " + selections + " a }")
            .root("{load: " + load + ", a: 1}")
            .expectData("{load: " + data + ", a: 1}");
    Checks.ranInOrder(response, lastStep, "call a");
  }

  @Test
  @Requirement("serial-completes-each-entry")
  void merged_subfields_finish_with_the_first_appearance_of_their_field() {
    ResponseAssertion response =
        request(SCHEMA, "mutation { load { stamp } a load { weight } }")
            .root("{load: {stamp: 2, weight: {$late: 7, ms: 5}}, a: 1}")
            .expectData("{load: {stamp: 2, weight: 7}, a: 1}");
    Checks.ranInOrder(response, "call load", "finish load.weight", "call a");
  }

  @AtEachPace
  @Requirement("serial-follows-collected-order")
  void a_nullable_mutation_field_that_fails_does_not_stop_the_rest(Pace pace) {
    ResponseAssertion response =
        request(SCHEMA, "mutation { a b c }")
            .root(pace.of("{a: <1>, b: <{$error: 'jammed'}>, c: <3>}"))
            .expectData("{a: 1, b: null, c: 3}", "b");
    Checks.ranInOrder(response, "call a", "call b", "call c");
  }

  @Test
  @Requirement("serial-completes-each-entry")
  void an_error_that_a_mutation_field_absorbs_is_awaited_like_a_value() {
    ResponseAssertion response =
        request(SCHEMA, "mutation { load { stamp } a }")
            .root("{load: {stamp: {$late: {$error: 'no ink'}, ms: 5}}, a: 1}")
            .expectData("{load: null, a: 1}", "load.stamp");
    Checks.ranInOrder(response, "finish load.stamp", "call a");
  }

  @Test
  @Requirement("serial-follows-collected-order")
  void fields_before_a_failing_non_null_mutation_field_have_run() {
    ResponseAssertion response =
        request(SCHEMA, "mutation { a seal }")
            .root("{a: {$late: 1, ms: 5}, seal: {$error: 'no wax'}}")
            .send()
            .hasErrors();
    Checks.ranInOrder(response, "finish a", "call seal");
  }
}
