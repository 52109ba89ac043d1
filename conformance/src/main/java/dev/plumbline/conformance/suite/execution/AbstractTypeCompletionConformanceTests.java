package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "6.4.3", title = "Value Completion")
class AbstractTypeCompletionConformanceTests {
  private static final String SCHEMA =
      """
      type Query { vessel: Vessel, seen: Seen, all: [Seen], ferry: Ferry, canoe: Canoe }
      interface Vessel { name: String, escort: Vessel }
      type Ferry implements Vessel { name: String, escort: Canoe, cars: Int }
      type Canoe implements Vessel { name: String, escort: Vessel }
      type Whale { name: String }
      union Seen = Ferry | Whale
      """;
  private static final String BOOKING =
      """
      type Query { bookings: [Booking!], full: HarbourFull, deep: TooDeep }
      type Mutation { book: Booking, cancel: Int }
      union Booking = Berth | HarbourFull | TooDeep
      interface Problem { message: String! }
      type Berth { pier: Int! }
      type HarbourFull implements Problem { message: String!, waitDays: Int }
      type TooDeep implements Problem { message: String! }
      """;
  private static final String BOOK =
      "mutation { book { ... on Berth { pier } ... on Problem { message } ... on HarbourFull { waitDays } } cancel }";

  static Stream<Arguments> possibleTypes() {
    return Pace.atOnceAndLate(
        arguments("vessel", "Ferry"),
        arguments("vessel", "Canoe"),
        arguments("seen", "Ferry"),
        arguments("seen", "Whale"));
  }

  @ParameterizedTest(name = "{0} as {2}, {1}")
  @MethodSource("possibleTypes")
  @Requirement({
    "algorithm-resolve-abstract-type",
    "algorithm-complete-value",
    "abstract-type-is-resolved"
  })
  void the_type_system_decides_the_object_type(String field, Pace pace, String type) {
    request(SCHEMA, "{ it: " + field + " { __typename ... on " + type + " { name } } }")
        .root(pace.of("{" + field + ": <{$type: '" + type + "', name: 'Tern'}>}"))
        .expectData("{it: {__typename: '" + type + "', name: 'Tern'}}");
  }

  @AtEachPace
  @Requirement("algorithm-resolve-abstract-type")
  void each_item_has_its_type_resolved(Pace pace) {
    request(SCHEMA, "{ all { __typename } }")
        .root(
            pace.of("{all: [<{$type: 'Whale'}>, <{$type: 'Ferry'}>, <null>, <{$type: 'Whale'}>]}"))
        .expectData(
            "{all: [{__typename: 'Whale'}, {__typename: 'Ferry'}, null, {__typename: 'Whale'}]}");
  }

  @Test
  @Requirement("algorithm-complete-value")
  void a_field_that_an_object_narrows_to_an_object_type_needs_no_resolution() {
    request(SCHEMA, "{ vessel { escort { __typename escort { __typename } } } }")
        .root("{vessel: {$type: 'Ferry', escort: {escort: {$type: 'Ferry'}}}}")
        .expectData("{vessel: {escort: {__typename: 'Canoe', escort: {__typename: 'Ferry'}}}}");
  }

  // How a service reports its own wrong type is left open, but the object may not reach the client.
  @ParameterizedTest(name = "{0} as {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vessel | {$type: "Whale"}
          seen   | {$type: "Canoe"}
          vessel | {$type: "Vessel"}
          seen   | {$type: "Kraken"}
          seen   | {name: "Tern"}
          """)
  @Requirement("abstract-type-is-resolved")
  void a_value_of_no_possible_type_is_an_error(String field, String value) {
    Execution query = request(SCHEMA, "{ it: " + field + " { __typename } }");
    query
        .root("{" + field + ": " + value + "}")
        .send()
        .hasErrors()
        .satisfies("no object", AbstractTypeCompletionConformanceTests::holdsNoObject);
    query.root("{" + field + ": {$type: 'Ferry'}}").expectData("{it: {__typename: 'Ferry'}}");
  }

  @Test
  @Requirement("abstract-type-is-resolved")
  void an_interface_that_implements_the_expected_one_is_no_object_type() {
    Execution query =
        request(
            """
            type Query { it: Thing }
            interface Thing { name: String }
            interface Craft implements Thing { name: String }
            type Ferry implements Craft & Thing { name: String }
            """,
            "{ it { __typename } }");
    query
        .root("{it: {$type: 'Craft'}}")
        .send()
        .hasErrors()
        .satisfies("no object", AbstractTypeCompletionConformanceTests::holdsNoObject);
    query.root("{it: {$type: 'Ferry'}}").expectData("{it: {__typename: 'Ferry'}}");
  }

  private static boolean holdsNoObject(ResponseAssertion response) {
    return !(response.data() instanceof Map<?, ?> data) || data.get("it") == null;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Berth       | {pier: 4}
          HarbourFull | {message: "no room", waitDays: 2}
          TooDeep     | {message: "no room"}
          """)
  @Requirement({"algorithm-complete-value", "algorithm-resolve-abstract-type"})
  void a_problem_modelled_as_a_type_is_data_like_any_other(String type, String booking) {
    request(BOOKING, BOOK)
        .root(
            "{book: {$type: '" + type + "', pier: 4, message: 'no room', waitDays: 2}, cancel: 1}")
        .expectData("{book: " + booking + ", cancel: 1}");
  }

  @AtEachPace
  @Requirement("algorithm-complete-value")
  void modelled_problems_do_not_null_a_list_of_non_null_items(Pace pace) {
    request(BOOKING, "{ bookings { ... on Berth { pier } ... on Problem { message } } }")
        .root(
            pace.of(
                "{bookings: [<{$type: 'TooDeep', message: 'aground'}>, <{$type: 'Berth', pier: 4}>]}"))
        .expectData("{bookings: [{message: 'aground'}, {pier: 4}]}");
  }

  @Test
  @Requirement("algorithm-complete-value")
  void a_modelled_problem_that_no_fragment_selects_is_an_empty_map() {
    request(BOOKING, "mutation { book { ... on Berth { pier } } }")
        .root("{book: {$type: 'TooDeep', message: 'aground'}}")
        .expectData("{book: {}}");
  }

  @Test
  @Requirement("algorithm-complete-value")
  void a_real_error_inside_a_modelled_problem_is_still_an_error() {
    request(BOOKING, BOOK)
        .root("{book: {$type: 'TooDeep', message: {$error: 'no words'}}, cancel: 1}")
        .expectData("{book: null, cancel: 1}", "book.message");
  }

  @Test
  @Requirement("algorithm-complete-value")
  void a_field_named_errors_in_a_payload_stays_in_the_data() {
    request(
            """
            type Query { payload: Payload, late: Overdue }
            type Payload { errors: [Error!]! }
            interface Error { message: String!, path: [String!] }
            type Overdue implements Error { message: String!, path: [String!] }
            """,
            "{ payload { errors { message path } } }")
        .root("{payload: {errors: [{$type: 'Overdue', message: 'pay first', path: ['fee']}]}}")
        .expectData("{payload: {errors: [{message: 'pay first', path: ['fee']}]}}");
  }
}
