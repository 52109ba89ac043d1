package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.presumeErrors;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "7.1.6", title = "Errors")
class ValidationErrorLocationsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        5.1.1 type definition | { tide } scalar Knots | scalar Knots
        5.2.4.1 introspection field | subscription { __typename } | subscription { __typename }
        5.3.1 undefined field | { tide ferry { name decks } } | decks
        5.3.3 subselection on a leaf | { motto tide { __typename } } | tide { __typename }
        5.3.3 missing subselection | { tide ferry } | ferry
        5.4.1 field argument | { tide depth(slot: 1) } | depth(slot: 1)
        5.4.1 directive argument | { motto tide @trace(grade: 1) } | @trace(grade: 1)
        5.4.2 repeated argument | { tide depth(pier: 1, pier: 2) } | depth(pier: 1, pier: 2)
        5.4.3 field argument | { ferry { name fare } } | fare
        5.4.3 directive argument | { motto tide @skip } | @skip
        5.5.1.2 undefined type | { ferry { ... on Barge { name } } } | ... on Barge { name }
        5.5.1.3 leaf type | { ferry { ... on Int { __typename } } } | ... on Int { __typename }
        5.5.1.4 unused fragment | { tide } fragment Spare on Query { motto } | fragment Spare on Query { motto }
        5.5.2.1 undefined fragment | { tide ...Gone } | ...Gone
        5.5.2.2 cycle | { ...A } fragment A on Query { tide ...A } | fragment A on Query { tide ...A }
        5.5.2.3 impossible spread | { ferry { name ... on Tug { power } } } | ... on Tug { power }
        5.6.1 argument | { tide depth(pier: true) } | depth(pier: true)
        5.6.1 list item | { tide count(filter: {piers: [1, true]}) } | count(filter: {piers: [1, true]})
        5.6.1 default value | query ($n: Int = true) { depth(pier: $n) } | $n: Int = true
        5.6.2 undefined input field | { tide count(filter: {deck: 1}) } | count(filter: {deck: 1})
        5.6.3 repeated input field | { tide vacant(berth: {pier: 1, pier: 2}) } | vacant(berth: {pier: 1, pier: 2})
        5.6.4 missing input field | { tide vacant(berth: {slot: 1}) } | vacant(berth: {slot: 1})
        5.7.1 undefined directive | { motto tide @stamp } | @stamp
        5.7.2 misplaced directive | query Now @skip(if: true) { tide } | @skip(if: true)
        5.7.3 repeated directive | { motto tide @trace @trace } | tide @trace @trace
        5.8.1 repeated variable | query ($n: Int, $n: Int) { depth(pier: $n) } | query ($n: Int, $n: Int)
        5.8.2 output type | query ($v: Ferry) { count(filter: $v) } | $v: Ferry
        5.8.3 undefined variable | { tide depth(pier: $n) } | depth(pier: $n)
        5.8.4 unused variable | query ($spare: Int) { tide } | query ($spare: Int)
        """)
  @Requirement("error-has-locations")
  void a_validation_error_is_located_in_the_offending_element(
      String rule, String document, String element) {
    presumeErrors(sectionOf(rule), indented(document)).within(element);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        5.2.2.1 operation name | query Log { tide } | query Log { motto }
        5.2.3.1 anonymous      | { tide }           | query Log { motto }
        """)
  @Requirement("error-has-locations")
  void a_clash_of_operations_is_located_in_one_of_them(String rule, String one, String other) {
    presumeErrors(sectionOf(rule), indented(one + "\n" + other)).within(one, other);
  }

  @Test
  @Requirement("error-has-locations")
  @Editions(from = "September2025")
  void a_missing_root_type_is_located_in_the_operation() {
    presumeErrors(
            "5.2.1.1", "type Query { tide: Int }", "query Now { tide }\n  mutation Dig { dredge }")
        .within("mutation Dig { dredge }");
  }

  @Test
  @Requirement("error-has-locations")
  void a_second_root_field_is_located_in_the_subscription() {
    String subscription = "subscription Watch { level arrival { name } }";
    presumeErrors("5.2.4.1", "query Now { tide }\n  " + subscription).within(subscription);
  }

  @Test
  @Requirement("error-has-locations")
  void a_conflict_is_located_in_one_of_the_fields() {
    presumeErrors(
            "5.3.2/fields-can-merge",
            "{\n  tide\n  ferry {\n    x: name\n    seats\n    x: route\n  }\n}")
        .within("x: name", "x: route");
  }

  @Test
  @Requirement("error-has-locations")
  void a_clash_of_fragments_is_located_in_one_of_them() {
    String one = "fragment A on Query { tide }";
    String other = "fragment A on Query { motto }";
    presumeErrors("5.5.1.1", "{ ...A }\n" + one + "\n" + other).within(one, other);
  }

  @Test
  @Requirement("error-has-locations")
  void a_variable_that_does_not_fit_is_located_at_its_definition_or_its_use() {
    presumeErrors(
            "5.8.5/variable-usage-is-allowed",
            "query (\n  $n: String\n) {\n  tide\n  depth(pier: $n)\n}")
        .within("$n: String", "depth(pier: $n)");
  }

  @Test
  @Requirement("error-has-locations")
  void a_mistake_in_a_fragment_is_located_there_and_not_at_the_spread() {
    presumeErrors("5.3.1", "{ ferry { ...A } }\nfragment A on Ferry {\n  decks\n}").within("decks");
  }

  private static String sectionOf(String label) {
    return label.substring(0, label.indexOf(' '));
  }

  /** Moves a document off line 1 and column 1, so that a constant location cannot pass. */
  private static String indented(String document) {
    return "# The harbour log\n\n    " + document;
  }
}
