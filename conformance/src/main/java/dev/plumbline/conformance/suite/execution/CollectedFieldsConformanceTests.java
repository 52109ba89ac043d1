package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "6.3.3", title = "Executing Collected Fields")
class CollectedFieldsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { tide: Int, wind: Int, boat: Boat, vessel: Vessel }
      interface Vessel { name: String }
      type Boat implements Vessel { name: String!, flag: String!, crew: Int, masts: [Int!] }
      """;

  @AtEachPace
  @Requirement("algorithm-execute-collected-fields")
  void each_response_name_gets_the_value_of_its_field(Pace pace) {
    request(SCHEMA, "{ tide wind boat { name crew } }")
        .root(pace.of("{tide: <1>, wind: <2>, boat: <{name: <'Tern'>, crew: <3>}>}"))
        .expectData("{tide: 1, wind: 2, boat: {name: 'Tern', crew: 3}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { level: tide }                       | {level: 1}
          { tide level: tide }                  | {tide: 1, level: 1}
          { tide: wind wind: tide }             | {tide: 2, wind: 1}
          { Tide: wind tide }                   | {Tide: 2, tide: 1}
          { data: tide errors: wind }           | {data: 1, errors: 2}
          { constructor: tide __proto__: wind } | {constructor: 1, __proto__: 2}
          { tide: __typename }                  | {tide: "Query"}
          """)
  @Requirement("algorithm-execute-collected-fields")
  void an_alias_names_the_entry_and_the_field_gives_the_value(String document, String data) {
    request(SCHEMA, document).root("{tide: 1, wind: 2, level: 9}").expectData(data);
  }

  @Test
  @Requirement("algorithm-execute-collected-fields")
  void a_field_that_is_null_keeps_its_entry() {
    request(SCHEMA, "{ tide boat { crew } }")
        .root("{tide: null, boat: {crew: null}}")
        .expectData("{tide: null, boat: {crew: null}}");
  }

  @Test
  @Requirement("algorithm-execute-collected-fields")
  void a_field_that_is_not_selected_has_no_effect() {
    ResponseAssertion response =
        request(SCHEMA, "{ boat { crew } }")
            .root("{tide: {$error: 'no gauge'}, boat: {name: null, crew: 3}}")
            .expectData("{boat: {crew: 3}}");
    Checks.neverCalled(response, "tide");
  }

  @Test
  @Requirement("algorithm-execute-collected-fields")
  void the_type_of_a_field_is_the_one_on_the_object_and_not_on_its_interface() {
    request(SCHEMA, "{ vessel { name } }")
        .root("{vessel: {$type: 'Boat', name: {$error: 'unmarked'}}}")
        .expectData("{vessel: null}", "vessel.name");
  }

  @AtEachPace
  @Requirement("non-null-error-propagates")
  void an_error_at_a_non_null_field_takes_the_whole_selection_set(Pace pace) {
    request(SCHEMA, "{ boat { crew name flag } tide }")
        .root(
            pace.of("{boat: {crew: <3>, name: <{$error: 'unmarked'}>, flag: <'blue'>}, tide: <1>}"))
        .expectData("{boat: null, tide: 1}", "boat.name");
  }

  @AtEachPace
  @Requirement("non-null-error-propagates")
  void an_error_at_a_non_null_item_takes_the_whole_list(Pace pace) {
    request(SCHEMA, "{ boat { masts crew } }")
        .root(pace.of("{boat: {masts: [<{$error: 'snapped'}>, <9>], crew: <3>}}"))
        .expectData("{boat: {masts: null, crew: 3}}", "boat.masts.0");
  }

  @AtEachPace
  @Requirement("siblings-may-be-cancelled")
  void a_failing_sibling_of_a_failed_non_null_field_is_reported_or_cancelled(Pace pace) {
    request(SCHEMA, "{ boat { name flag } tide }")
        .root(pace.of("{boat: {name: <{$error: 'unmarked'}>, flag: <{$error: 'torn'}>}, tide: 1}"))
        .send()
        .hasDataAndErrorsAmong("{boat: null, tide: 1}", "boat.name", "boat.flag");
  }
}
