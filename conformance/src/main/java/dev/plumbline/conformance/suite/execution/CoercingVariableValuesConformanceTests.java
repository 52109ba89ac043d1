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

@SpecSection(value = "6.1.2", title = "Coercing Variable Values")
class CoercingVariableValuesConformanceTests {
  private static final String INPUTS =
      """
      enum Rig { SLOOP, KETCH }
      input Berth { pier: Int, metres: Int = 10 }
      input Crew { size: Int!, berths: [Berth!] }
      """;
  private static final String PAIR =
      """
      type Query { pair(left: Int, right: Int): Int, tide: Int }
      type Mutation { moor(pier: Int): Int }
      type Subscription { bell(every: Int): Int }
      """;

  /** Passes $v, defined like this, to a nullable argument of its type that has no default. */
  private static Execution passing(String definition) {
    String type = definition.replaceFirst("!?( =.*)?$", "");
    return request(
        INPUTS + "type Query { take(value: " + type + "): Int }",
        "query ($v: " + definition + ") { take(value: $v) }");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int               | {}        | {}
          Int               | {v: null} | {value: null}
          Int               | {v: 4}    | {value: 4}
          Int = 7           | {}        | {value: 7}
          Int = 7           | {v: null} | {value: null}
          Int = 7           | {v: 4}    | {value: 4}
          Int = null        | {}        | {value: null}
          Int = null        | {v: 4}    | {value: 4}
          Int!              | {v: 4}    | {value: 4}
          Int! = 7          | {}        | {value: 7}
          Int! = 7          | {v: 4}    | {value: 4}
          [Int!]            | {v: null} | {value: null}
          Berth             | {}        | {}
          Berth = {pier: 1} | {v: null} | {value: null}
          """)
  @Requirement("algorithm-coerce-variable-values")
  void absent_null_and_given_values_stay_apart(
      String definition, String variables, String arguments) {
    passing(definition).variables(variables).expectArguments(arguments);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"Int, {}", "Int = 7, {value: 7}"})
  @Requirement("algorithm-coerce-variable-values")
  void a_request_without_variables_gives_none_a_value(String definition, String arguments) {
    passing(definition).expectArguments(arguments);
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int!     | {}        | {v: 4}
          Int!     | {v: null} | {v: 4}
          Int!     | {V: 4}    | {v: 4}
          Int!     | {$v: 4}   | {v: 4}
          Int! = 7 | {v: null} | {v: 4}
          """)
  @Requirement("algorithm-coerce-variable-values")
  void a_non_null_variable_needs_a_value(String definition, String wrong, String right) {
    passing(definition).variables(wrong).expectRefused();
    passing(definition).variables(right).expectArguments("{value: 4}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Int]! | [] | []
          Berth! | {} | {metres: 10}
          """)
  @Requirement("algorithm-coerce-variable-values")
  void a_missing_list_or_object_is_not_taken_for_an_empty_one(
      String definition, String empty, String coerced) {
    passing(definition).expectRefused();
    passing(definition).variables("{v: " + empty + "}").expectArguments("{value: " + coerced + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int = 7        | 0
          Boolean = true | false
          String = "ebb" | ""
          [Int] = [7]    | []
          """)
  @Requirement("algorithm-coerce-variable-values")
  void an_empty_or_zero_value_overrides_the_default(String definition, String value) {
    passing(definition).variables("{v: " + value + "}").expectArguments("{value: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int = 0                      | 0
          Boolean = false              | false
          String = ""                  | ""
          [Int] = []                   | []
          ID = 12                      | "12"
          Rig = KETCH                  | "KETCH"
          [Int] = 3                    | [3]
          [ID] = [1, null]             | ["1", null]
          Berth = {pier: 2}            | {pier: 2, metres: 10}
          Crew = {size: 3, berths: {}} | {size: 3, berths: [{metres: 10}]}
          """)
  @Requirement("algorithm-coerce-variable-values")
  @Editions(
      from = "September2025",
      cases = {"Berth", "Crew", "ID", "Int-=-3"})
  void a_default_is_coerced_to_the_type_of_its_variable(String definition, String value) {
    passing(definition).variables("{}").expectArguments("{value: " + value + "}");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ID                | 12                    | "12"
          Rig               | "SLOOP"               | "SLOOP"
          [Int]             | 3                     | [3]
          [ID]              | [1, null]             | ["1", null]
          Berth             | {pier: null}          | {pier: null, metres: 10}
          Berth = {pier: 2} | {metres: 6}           | {metres: 6}
          Crew              | {size: 3, berths: {}} | {size: 3, berths: [{metres: 10}]}
          """)
  @Requirement("algorithm-coerce-variable-values")
  void a_given_value_is_coerced_to_the_type_of_its_variable(
      String definition, String given, String value) {
    passing(definition).variables("{v: " + given + "}").expectArguments("{value: " + value + "}");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int     | "four"                               | 4
          Int = 7 | "four"                               | 4
          Int!    | [4]                                  | 4
          Rig     | "YAWL"                               | "SLOOP"
          [Int]   | [1, "two"]                           | [1, 2]
          [Int!]  | [1, null]                            | [1, 2]
          Berth   | 6                                    | {metres: 6}
          Crew    | {size: null}                         | {size: 3}
          Berth   | {metres: 6, depth: 2}                | {metres: 6}
          Crew    | {}                                   | {size: 3}
          Crew    | {size: 3, berths: [{metres: "six"}]} | {size: 3, berths: [{metres: 6}]}
          """)
  @Requirement("algorithm-coerce-variable-values")
  void a_value_that_cannot_be_coerced_fails_the_request(
      String definition, String wrong, String right) {
    passing(definition).variables("{v: " + wrong + "}").expectRefused();
    passing(definition).variables("{v: " + right + "}").expectArguments("{value: " + right + "}");
  }

  @Test
  @Requirement("algorithm-coerce-variable-values")
  void a_value_that_a_custom_scalar_refuses_fails_the_request() {
    Execution take =
        request(
            "scalar Flag type Query { take(value: Flag): Int }",
            "query ($v: Flag) { take(value: $v) }");
    take.variables("{v: '$refuse'}").expectRefused();
    take.variables("{v: 'blue'}").expectArguments("{value: 'blue'}");
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Flag]   | ["$refuse"]         | ["blue"]         | ["blue"]
          [Flag]   | ["red", "$refuse"]  | ["red", "blue"]  | ["red", "blue"]
          [Flag]   | "$refuse"           | "blue"           | ["blue"]
          [[Flag]] | [["$refuse"]]       | [["blue"]]       | [["blue"]]
          Mast     | {flag: "$refuse"}   | {flag: "blue"}   | {flag: "blue"}
          [Mast]   | [{flag: "$refuse"}] | [{flag: "blue"}] | [{flag: "blue"}]
          """)
  @Requirement("algorithm-coerce-variable-values")
  void a_custom_scalar_can_refuse_a_value_inside_a_list_or_an_object(
      String type, String refused, String accepted, String coerced) {
    Execution take =
        request(
            "scalar Flag input Mast { flag: Flag } type Query { take(value: " + type + "): Int }",
            "query ($v: " + type + ") { take(value: $v) }");
    take.variables("{v: " + refused + "}").expectRefused();
    take.variables("{v: " + accepted + "}").expectArguments("{value: " + coerced + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[Int]", "[[Int]]", "[Rig]", "[Berth]"})
  @Requirement("algorithm-coerce-variable-values")
  void an_empty_string_is_not_taken_for_an_empty_list(String type) {
    passing(type).variables("{v: ''}").expectRefused();
    passing(type).variables("{v: []}").expectArguments("{value: []}");
  }

  @Test
  @Requirement("variable-has-input-type")
  void a_variable_of_an_output_type_is_refused_and_not_coerced() {
    String schema =
        "input Berth { pier: Int } type Quay { pier: Int } type Query { take(value: Berth): Quay }";
    String selections = " { take(value: $v) { pier } }";
    request(schema, "query ($v: Quay)" + selections).variables("{v: {pier: 1}}").expectRefused();
    request(schema, "query ($v: Berth)" + selections)
        .variables("{v: {pier: 1}}")
        .expectArguments("{value: {pier: 1}}");
  }

  @Test
  @Requirement("algorithm-coerce-variable-values")
  void a_value_for_a_variable_that_is_not_defined_is_ignored() {
    passing("Int").variables("{v: 4, value: 5, spare: [{}]}").expectArguments("{value: 4}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"constructor", "toString", "items"})
  @Requirement("algorithm-coerce-variable-values")
  void a_variable_named_like_a_member_of_a_map_can_be_absent(String name) {
    request(PAIR, "query ($" + name + ": Int = 7) { pair(left: $" + name + ") }")
        .variables("{}")
        .expectArguments("{left: 7}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a: 1, A: 2} | {left: 1, right: 2}
          {A: 2}       | {right: 2}
          {a: null}    | {left: null, right: 9}
          {}           | {right: 9}
          """)
  @Requirement("algorithm-coerce-variable-values")
  void each_variable_is_coerced_on_its_own(String variables, String arguments) {
    request(PAIR, "query ($a: Int, $A: Int = 9) { pair(left: $a, right: $A) }")
        .variables(variables)
        .expectArguments(arguments);
  }

  @Test
  @Requirement("algorithm-coerce-variable-values")
  void variables_after_one_that_took_its_default_are_still_coerced() {
    request(PAIR, "query ($a: Int = 9, $b: Int) { pair(left: $a, right: $b) }")
        .variables("{b: 2}")
        .expectArguments("{left: 9, right: 2}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{a: 'one', b: 2}", "{a: 1, b: 'two'}", "{a: 'one', b: 'two'}"})
  @Requirement("algorithm-coerce-variable-values")
  void any_bad_variable_stops_every_field(String variables) {
    Execution pair =
        request(PAIR, "query ($a: Int, $b: Int) { tide pair(left: $a, right: $b) }")
            .root("{tide: 1, pair: 2}");
    pair.variables(variables).expectRefused();
    pair.variables("{a: 1, b: 2}").expectData("{tide: 1, pair: 2}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{}", "{v: 'four'}"})
  @Requirement("algorithm-coerce-variable-values")
  void a_variable_is_coerced_even_if_its_only_use_is_skipped(String variables) {
    Execution skipping =
        request(PAIR, "query ($v: Int!) { tide pair(left: $v) @skip(if: true) }").root("{tide: 1}");
    skipping.variables(variables).expectRefused();
    skipping.variables("{v: 4}").expectData("{tide: 1}");
  }

  @Test
  @Requirement("algorithm-coerce-variable-values")
  void a_bad_variable_stops_a_mutation_before_its_first_field() {
    Execution mooring =
        request(PAIR, "mutation ($v: Int) { first: moor second: moor(pier: $v) }")
            .root("{moor: 3}");
    mooring.variables("{v: 'four'}").expectRefused();
    mooring.variables("{v: 4}").expectData("{first: 3, second: 3}");
  }

  @Test
  @Requirement("algorithm-coerce-variable-values")
  void a_bad_variable_stops_a_subscription_before_its_source_stream() {
    Execution ringing =
        request(PAIR, "subscription ($v: Int) { bell(every: $v) }")
            .root("{bell: {$stream: [{bell: 1}]}}");
    ringing
        .variables("{v: 'four'}")
        .expectNoStream()
        .satisfies("no resolver called", response -> response.calls().isEmpty());
    ringing.variables("{v: 4}").expectEvents(1).hasArguments("{every: 4}");
  }

  @Test
  @Requirement("algorithm-coerce-variable-values")
  void no_value_is_kept_from_an_earlier_request() {
    Execution take = passing("Int = 8");
    take.variables("{v: 4}").expectArguments("{value: 4}");
    take.variables("{}").expectArguments("{value: 8}");
  }
}
