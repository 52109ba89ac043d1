package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each selection of a field has arguments of its own, whatever an executor keeps of the last. */
@SpecSection(value = "6.4.1", title = "Coercing Field Arguments")
class OneFieldAskedTwiceConformanceTests {
  private static final String SCHEMA =
      """
            type Query { echo(n: Int = 9): Int, sum(of: Range): Int, crate: Crate, loads: [Load] }
            interface Load { weight(n: Int): Int }
            type Crate implements Load { weight(n: Int): Int }
            type Drum implements Load { weight(n: Int, wet: Boolean = true): Int }
            input Range { from: Int = 1, to: Int }
            """;

  private static final String ROOT =
      """
            {
              echo: {$argument: 'n'},
              crate: {weight: {$argument: 'n'}},
              loads: [{$type: 'Crate', weight: {$argument: 'n'}}, {$type: 'Drum', weight: {$argument: 'n'}}]
            }
            """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two literals          | { a: echo(n: 1) b: echo(n: 2) } | {a: 1, b: 2}
          literal, then default | { a: echo(n: 1) b: echo }       | {a: 1, b: 9}
          default, then literal | { a: echo b: echo(n: 1) }       | {a: 9, b: 1}
          null, then default    | { a: echo(n: null) b: echo }    | {a: null, b: 9}
          alias, then own name  | { a: echo(n: 1) echo(n: 2) }    | {a: 1, echo: 2}
          """)
  @Requirement("algorithm-coerce-argument-values")
  void two_aliases_get_their_own_values(String label, String document, String data) {
    request(SCHEMA, document).root(ROOT).expectData(data);
  }

  @Test
  @Requirement("algorithm-coerce-argument-values")
  void each_alias_reads_its_own_variable() {
    request(
            SCHEMA,
            """
            query ($given: Int, $unset: Int, $empty: Int) {
              a: echo(n: $given)
              b: echo(n: $unset)
              c: echo(n: $empty)
            }
            """)
        .variables("{given: 1, empty: null}")
        .root(ROOT)
        .expectData("{a: 1, b: 9, c: null}");
  }

  @Test
  @Requirement("algorithm-coerce-argument-values")
  void one_response_name_has_other_arguments_below_another_parent() {
    request(SCHEMA, "{ a: crate { weight(n: 1) } b: crate { weight(n: 2) } }")
        .root(ROOT)
        .expectData("{a: {weight: 1}, b: {weight: 2}}");
  }

  @Test
  @Requirement("algorithm-coerce-argument-values")
  void each_item_of_a_list_answers_both_aliases() {
    request(SCHEMA, "{ loads { a: weight(n: 1) b: weight(n: 2) } }")
        .root(ROOT)
        .expectData("{loads: [{a: 1, b: 2}, {a: 1, b: 2}]}");
  }

  @Test
  @Requirement("algorithm-coerce-argument-values")
  void one_response_name_has_other_arguments_in_each_type() {
    request(SCHEMA, "{ loads { ... on Crate { weight(n: 1) } ... on Drum { weight(n: 2) } } }")
        .root(ROOT)
        .expectData("{loads: [{weight: 1}, {weight: 2}]}");
  }

  @Test
  @Requirement("algorithm-coerce-argument-values")
  void aliases_in_a_chain_of_fragments_get_their_own_values() {
    request(
            SCHEMA,
            """
            query ($n: Int) { a: echo(n: 1) ...B }
            fragment B on Query { b: echo(n: $n) ...C }
            fragment C on Query { c: echo }
            """)
        .variables("{n: 2}")
        .root(ROOT)
        .expectData("{a: 1, b: 2, c: 9}");
  }

  @Test
  @Requirement("algorithm-coerce-argument-values")
  void one_selection_gets_the_defaults_of_each_object_s_own_type() {
    request(SCHEMA, "{ loads { weight(n: 1) } }")
        .root(ROOT)
        .send()
        .hasArgumentsAt("loads.0.weight", "{n: 1}")
        .hasArgumentsAt("loads.1.weight", "{n: 1, wet: true}");
  }

  @Test
  @Requirement("algorithm-coerce-argument-values")
  void an_input_object_of_one_alias_leaves_nothing_in_the_next() {
    request(SCHEMA, "{ a: sum(of: {from: 2, to: 3}) b: sum(of: {}) c: sum }")
        .send()
        .hasArgumentsAt("a", "{of: {from: 2, to: 3}}")
        .hasArgumentsAt("b", "{of: {from: 1}}")
        .hasArgumentsAt("c", "{}");
  }
}
