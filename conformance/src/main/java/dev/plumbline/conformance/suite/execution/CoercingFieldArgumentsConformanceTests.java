package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6.4.1", title = "Coercing Field Arguments")
class CoercingFieldArgumentsConformanceTests {
  private static final String INPUTS =
      """
      enum Rig { SLOOP, KETCH }
      input Berth { pier: Int, metres: Int = 10 }
      input Cargo { tonnes: Int! = 1 }
      input Crew { size: Int!, berths: [Berth!], cargo: [Cargo] }
      """;

  /** A request to a field whose one argument is defined like this. */
  private static Execution taking(String definition, String document) {
    return request(
            INPUTS + "type Query { take(value: " + definition + "): Int, tide: Int }", document)
        .root("{take: 1, tide: 2}");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int          | { take }              | {}
          Int          | { take(value: null) } | {value: null}
          Int          | { take(value: 3) }    | {value: 3}
          Int = 5      | { take }              | {value: 5}
          Int = 5      | { take(value: null) } | {value: null}
          Int = 5      | { take(value: 3) }    | {value: 3}
          Int = null   | { take }              | {value: null}
          Int = null   | { take(value: 3) }    | {value: 3}
          Int!         | { take(value: 3) }    | {value: 3}
          Int! = 5     | { take }              | {value: 5}
          Int! = 5     | { take(value: 3) }    | {value: 3}
          Berth        | { take }              | {}
          [Int!] = [5] | { take(value: null) } | {value: null}
          """)
  @Requirement({
    "algorithm-coerce-argument-values",
    "fields-may-take-arguments",
    "argument-is-literal-or-variable"
  })
  void omitted_null_and_given_literals_stay_apart(
      String definition, String document, String arguments) {
    taking(definition, document).expectArguments(arguments);
  }

  @ParameterizedTest(name = "{0} from {1}, {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int               | Int        | {}        | {}
          Int               | Int        | {v: null} | {value: null}
          Int               | Int        | {v: 3}    | {value: 3}
          Int = 5           | Int        | {}        | {value: 5}
          Int = 5           | Int        | {v: null} | {value: null}
          Int = 5           | Int        | {v: 3}    | {value: 3}
          Int = 5           | Int = 7    | {}        | {value: 7}
          Int = 5           | Int = null | {}        | {value: null}
          Int = null        | Int        | {}        | {value: null}
          Int!              | Int!       | {v: 3}    | {value: 3}
          Int!              | Int = 7    | {}        | {value: 7}
          Int! = 5          | Int        | {}        | {value: 5}
          Int! = 5          | Int        | {v: 3}    | {value: 3}
          Int! = 5          | Int = 7    | {}        | {value: 7}
          Berth = {pier: 1} | Berth      | {}        | {value: {pier: 1, metres: 10}}
          """)
  @Requirement({"algorithm-coerce-argument-values", "argument-is-literal-or-variable"})
  void a_variable_without_a_value_counts_as_an_omitted_argument(
      String definition, String variable, String variables, String arguments) {
    taking(definition, "query ($v: " + variable + ") { take(value: $v) }")
        .variables(variables)
        .expectArguments(arguments);
  }

  @ParameterizedTest(name = "{0} from {1}, {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int!     | Int = 7    | {v: null}
          Int! = 5 | Int        | {v: null}
          Int! = 5 | Int = 7    | {v: null}
          Int! = 5 | Int = null | {}
          """)
  @Requirement("algorithm-coerce-argument-values")
  void null_for_a_non_null_argument_is_an_execution_error(
      String definition, String variable, String variables) {
    Execution take = taking(definition, "query ($v: " + variable + ") { take(value: $v) tide }");
    take.variables(variables).expectData("{take: null, tide: 2}", "take");
    take.variables("{v: 3}").expectData("{take: 1, tide: 2}").hasArgumentsAt("take", "{value: 3}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int = 5        | 0
          Boolean = true | false
          String = "ebb" | ""
          [Int] = [5]    | []
          """)
  @Requirement("algorithm-coerce-argument-values")
  void an_empty_or_zero_value_overrides_the_default(String definition, String value) {
    String arguments = "{value: " + value + "}";
    String type = definition.substring(0, definition.indexOf(' '));
    taking(definition, "{ take(value: " + value + ") }").expectArguments(arguments);
    taking(definition, "query ($v: " + type + ") { take(value: $v) }")
        .variables("{v: " + value + "}")
        .expectArguments(arguments);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int = 0                      | 0
          Boolean = false              | false
          String = ""                  | ""
          ID = 12                      | "12"
          Rig = KETCH                  | "KETCH"
          [Int] = 3                    | [3]
          Berth = {pier: 2}            | {pier: 2, metres: 10}
          Crew = {size: 3, berths: {}} | {size: 3, berths: [{metres: 10}]}
          """)
  @Requirement("algorithm-coerce-argument-values")
  @Editions(
      from = "September2025",
      cases = {"Berth", "Crew", "ID", "Int-=-3"})
  void a_default_is_coerced_to_the_type_of_its_argument(String definition, String value) {
    taking(definition, "{ take }").expectArguments("{value: " + value + "}");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ID                | 12                    | "12"
          Rig               | SLOOP                 | "SLOOP"
          [Int]             | 3                     | [3]
          Berth             | {pier: null}          | {pier: null, metres: 10}
          Berth = {pier: 2} | {metres: 6}           | {metres: 6}
          Crew              | {size: 3, berths: {}} | {size: 3, berths: [{metres: 10}]}
          """)
  @Requirement("algorithm-coerce-argument-values")
  void a_literal_is_coerced_to_the_type_of_its_argument(
      String definition, String literal, String value) {
    taking(definition, "{ take(value: " + literal + ") }")
        .expectArguments("{value: " + value + "}");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1, $v]        | {v: 3}    | [Int]   | [1, 3]
          [1, $v]        | {v: null} | [Int]   | [1, null]
          {pier: $v}     | {v: 3}    | Berth   | {pier: 3, metres: 10}
          {pier: $v}     | {v: null} | Berth   | {pier: null, metres: 10}
          {pier: $v}     | {}        | Berth   | {metres: 10}
          {metres: $v}   | {}        | Berth   | {metres: 10}
          [{metres: $v}] | {v: 3}    | [Berth] | [{metres: 3}]
          """)
  @Requirement("algorithm-coerce-argument-values")
  void variables_inside_a_literal_are_filled_in(
      String literal, String variables, String type, String value) {
    taking(type, "query ($v: Int) { take(value: " + literal + ") }")
        .variables(variables)
        .expectArguments("{value: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1, $v]                           | [Int!]
          {tonnes: $v}                      | Cargo
          {size: $v}                        | Crew
          {size: 1, cargo: [{tonnes: $v}]}  | Crew
          """)
  @Requirement("algorithm-coerce-argument-values")
  void a_literal_that_a_null_variable_spoils_is_an_execution_error(String literal, String type) {
    Execution take = taking(type, "query ($v: Int = 7) { take(value: " + literal + ") tide }");
    take.variables("{v: null}").expectData("{take: null, tide: 2}", "take");
    take.variables("{v: 3}").expectData("{take: 1, tide: 2}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[Cargo]", "[Cargo!]", "[[Cargo]]"})
  @Requirement("algorithm-coerce-argument-values")
  void a_spoiled_object_is_an_execution_error_where_it_stands_for_a_list(String type) {
    Execution take = taking(type, "query ($v: Int = 7) { take(value: {tonnes: $v}) tide }");
    take.variables("{v: null}").expectData("{take: null, tide: 2}", "take");
    take.variables("{v: 3}").expectData("{take: 1, tide: 2}");
  }

  @Test
  @Requirement("argument-errors-are-execution-errors")
  void an_error_in_input_coercion_costs_only_the_fields_that_meet_it() {
    Execution query =
        request(
                INPUTS
                    + "type Query { quay: Quay } type Quay { fee(for: Cargo): Int, open: Boolean }",
                "query ($v: Int) { quay { open fee(for: {tonnes: $v}) flat: fee } }")
            .root("{quay: {fee: 4, open: true}}");
    query.variables("{v: null}").expectData("{quay: {open: true, fee: null, flat: 4}}", "quay.fee");
  }

  @Test
  @Requirement("algorithm-coerce-argument-values")
  void the_arguments_of_a_field_that_is_never_executed_raise_no_error() {
    request(
            "type Query { quay: Quay } type Quay { fee(days: Int! = 1): Int }",
            "query ($v: Int) { quay { fee(days: $v) } }")
        .root("{quay: null}")
        .variables("{v: null}")
        .expectData("{quay: null}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { span(to: 3, from: 1) } | {from: 1, step: 2, to: 3}
          { span(to: 3) } | {step: 2, to: 3}
          { span(from: null, step: 4) } | {from: null, step: 4}
          query ($to: Int = 1, $from: Int = 3) { span(from: $to, to: $from) } | {from: 1, step: 2, to: 3}
          query ($step: Int = 9) { span(from: $step, to: $step) } | {from: 9, step: 2, to: 9}
          query ($v: Int) { span(from: $v, to: 3) } | {step: 2, to: 3}
          """)
  @Requirement("algorithm-coerce-argument-values")
  void each_argument_is_found_by_its_own_name(String document, String arguments) {
    request("type Query { span(from: Int, step: Int = 2, to: Int): Int }", document)
        .expectArguments(arguments);
  }

  @Test
  @Requirement("algorithm-coerce-argument-values")
  void an_argument_named_like_a_member_of_a_map_can_be_omitted() {
    request("type Query { take(constructor: Int, toString: Int = 5): Int }", "{ take }")
        .expectArguments("{toString: 5}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          days: Int = 1, cars: Int = 20 | {days: 1, cars: 20}
          days: Int = 7                 | {days: 7}
          days: Int                     | {}
          """)
  @Requirement("algorithm-coerce-argument-values")
  void the_arguments_are_those_of_each_object_type_and_not_of_the_interface(
      String definitions, String arguments) {
    request(
            """
            type Query { fleet: [Vessel], ferry: Ferry, canoe: Canoe }
            interface Vessel { fee(days: Int = 1): Int }
            type Canoe implements Vessel { fee(days: Int = 1): Int }
            type Ferry implements Vessel { fee(%s): Int }
            """
                .formatted(definitions),
            "{ fleet { fee } }")
        .root("{fleet: [{$type: 'Canoe'}, {$type: 'Ferry'}]}")
        .send()
        .hasArgumentsAt("fleet.0.fee", "{days: 1}")
        .hasArgumentsAt("fleet.1.fee", arguments);
  }
}
