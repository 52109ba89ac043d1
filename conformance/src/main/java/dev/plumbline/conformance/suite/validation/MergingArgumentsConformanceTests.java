package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.3.2", title = "Field Selection Merging")
class MergingArgumentsConformanceTests {
  @ParameterizedTest(name = "{0}: {1} / {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int     | 1                     | 2
        Float   | 1.5                   | 1.25
        String  | "east"                | "East"
        Boolean | true                  | false
        ID      | "7"                   | "8"
        Unit    | METRE                 | FOOT
        Int     | null                  | 0
        String  | "null"                | null
        [Int]   | [1, 2]                | [2, 1]
        [Int]   | [1]                   | [1, 1]
        [Int]   | []                    | null
        [[Int]] | [[1], [2]]            | [[1], [3]]
        Berth   | {pier: 1}             | {pier: 2}
        Berth   | {pier: 1, slot: null} | {pier: 1}
        Berth   | {pier: 1, slot: 2}    | {slot: 1, pier: 2}
        Berth   | {pier: 1, slot: 2}    | {pier: 1, slot: 3}
        [Berth] | [{pier: 1}]           | [{pier: 1, slot: 2}]
        """)
  @Requirement({"same-arguments", "algorithm-fields-in-set-can-merge"})
  void an_argument_must_have_the_same_value_in_both_fields(String type, String one, String other) {
    expectErrors(Schemas.taking(type), "{ take(value: " + one + ") take(value: " + other + ") }")
        .byRule("5.3.2")
        .unlike("{ take(value: " + one + ") take(value: " + one + ") }");
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        depth(pier: 1)               | depth
        depth                        | depth(pier: 1)
        depth(pier: null)            | depth
        depth(pier: null)            | depth(unit: null)
        depth(pier: 1)               | depth(unit: FOOT)
        depth(pier: 1)               | depth(pier: 1, unit: FOOT)
        depth(pier: 1, unit: FOOT)   | depth(pier: 1)
        depth(pier: 1, unit: FOOT)   | depth(pier: 1, unit: METRE)
        ferry(id: "a") { name }      | ferry(id: "b") { seats }
        __type(name: "Tug") { name } | __type(name: "Ferry") { name }
        """)
  @Requirement({"same-arguments", "algorithm-fields-in-set-can-merge"})
  void both_fields_must_have_the_same_set_of_arguments(String one, String other) {
    expectErrors("{ " + one + " " + other + " }")
        .byRule("5.3.2")
        .unlike("{ " + one + " other: " + other + " }");
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        {fore: 1}          | {aft: 1}
        {fore: null}       | {aft: null}
        {next: {fore: 1}}  | {next: {aft: 1}}
        {aft: 1, fore: 2}  | {aft: 1, keel: 2}
        {all: [{fore: 1}]} | {all: [{aft: 1}]}
        """)
  @Requirement({"same-arguments", "algorithm-fields-in-set-can-merge"})
  void objects_that_differ_only_in_the_name_of_a_field_are_different(String one, String other) {
    String schema =
        """
        type Query { trim(by: Draft): Int }
        input Draft { fore: Int, aft: Int, keel: Int, next: Draft, all: [Draft] }
        """;
    String start = "{ trim(by: " + one + ") trim(by: ";
    expectErrors(schema, start + other + ") }").byRule("5.3.2").unlike(start + one + ") }");
  }

  @Test
  @Requirement("same-arguments")
  void spelling_out_a_default_value_makes_another_set_of_arguments() {
    expectErrors("{ ferry { fare(adults: 1) fare(adults: 1, children: 0) } }")
        .byRule("5.3.2")
        .fixedBy(", children: 0", "");
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        depth(pier: $a)                | depth(pier: $b)
        depth(pier: $a)                | depth(pier: 1)
        depth(pier: $a)                | depth
        count(filter: {minLength: $a}) | count(filter: {minLength: $b})
        count(filter: {piers: [$a]})   | count(filter: {piers: [$b]})
        """)
  @Requirement("same-arguments")
  void a_variable_is_the_same_only_as_itself(String one, String other) {
    String start = "query ($a: Int = 1, $b: Int = 1) { b: depth(pier: $b) " + one + " ";
    expectErrors(start + other + " }").byRule("5.3.2").unlike(start + one + " }");
  }

  @Test
  @Requirement("same-arguments")
  void a_variable_is_not_the_enum_value_of_the_same_name() {
    expectErrors("query ($FOOT: Unit) { depth(unit: $FOOT) depth(unit: FOOT) }")
        .byRule("5.3.2")
        .fixedBy(": FOOT", ": $FOOT");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        depth(pier: 1, unit: FOOT)                          | depth(unit: FOOT, pier: 1)
        vacant(berth: {pier: 1, slot: 2})                   | vacant(berth: {slot: 2, pier: 1})
        count(filter: {berth: {pier: 1, slot: 2}})          | count(filter: {berth: {slot: 2, pier: 1}})
        count(filter: {anyOf: [{name: "a", minLength: 2}]}) | count(filter: {anyOf: [{minLength: 2, name: "a"}]})
        count(filter: {piers: [1, 2]})                      | count(filter:{piers:[,1 2,]})
        """)
  @Requirement("same-arguments")
  void layout_and_the_order_of_arguments_and_input_fields_do_not_matter(String one, String other) {
    expectValid("{ " + one + " " + other + " }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ vessel { length(unit: METRE) ... on Tug { length(unit: FOOT) } } }",
        "{ tug { length(unit: METRE) } tug { length(unit: FOOT) } }",
        "{ tug { length(unit: METRE) ...A } } fragment A on Tug { length(unit: FOOT) }",
        "mutation { launch { length(unit: METRE) length(unit: FOOT) } }"
      })
  @Requirement({"same-arguments", "algorithm-fields-in-set-can-merge"})
  void arguments_are_compared_wherever_two_fields_meet(String document) {
    expectErrors(document).byRule("5.3.2").fixedBy("FOOT", "METRE");
  }
}
