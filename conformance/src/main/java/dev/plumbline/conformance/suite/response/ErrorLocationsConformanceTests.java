package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any place within the element at fault is accepted, so the short elements pin the counting. */
@SpecSection(value = "7.1.6", title = "Errors")
class ErrorLocationsConformanceTests {
  private static final String SCHEMA =
      """
      input Plot { rows: [Int] }
      type Query { pears(note: String): Int, x: Int, tree: Tree, crop(year: Int! = 1, plot: Plot): Int }
      type Mutation { x: Int }
      type Subscription { picked: Tree }
      type Tree { x: Int, age: Int, tag: Int!, rings: [Int] }
      """;
  private static final String ROOT =
      """
      {pears: 3, x: {$error: 'wasps'}, crop: 1,
       tree: {x: {$late: {$error: 'wasps'}, ms: 2}, age: 'old', tag: null, rings: [1, {$error: 'faint'}]}}
      """;

  /** Text that comes before the element at fault, inside a selection set. */
  static Stream<Arguments> layouts() {
    return Stream.of(
        arguments("on the first line", "pears  "),
        arguments("in the first column", "pears\n"),
        arguments("after line feeds", "\n\n  pears\n    "),
        arguments("after carriage returns", "\r\r  pears\r    "),
        arguments("after carriage returns with line feeds", "\r\n\r\n  pears\r\n    "),
        arguments("after a line feed and a carriage return", "pears\n\r  "),
        arguments("after commas", "pears,,, "),
        arguments("after a comment", "pears # ripe\n  "),
        arguments("after an escaped line feed", "pears(note: \"a\\nb\")  "),
        arguments("after a block string", "pears(note: \"\"\"a\n  b\r\n c\"\"\")  "),
        arguments(
            "after a line separator in a string", "pears(note: \"a" + (char) 0x2028 + "b\")\n  "));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("layouts")
  @Requirement("error-has-locations")
  void an_execution_error_counts_lines_and_columns_from_one(String label, String before) {
    request(SCHEMA, "{ " + before + "x  \n}").root(ROOT).send().hasErrorWithin("x");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("layouts")
  @Requirement("error-has-locations")
  void a_syntax_error_counts_lines_and_columns_from_one(String label, String before) {
    request(SCHEMA, "{ " + before + "=  \n}").send().hasErrorWithin("=");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ? { pears }              | ?
          { pears % x }            | %
          { pears } } { x }        | } { x
          { crop(year: ) }         | year: )
          { pears(note: "a\\qb") } | "a\\qb"
          quarry { pears }         | quarry
          { tree { 12 } }          | 12
          """)
  @Requirement("error-has-locations")
  void a_syntax_error_in_a_request_is_located_at_its_cause(String document, String cause) {
    request(SCHEMA, document).send().hasErrorWithin(cause);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { pears tree { x } }                             | x
          { pears tree { age } }                           | age
          { pears tree { tag } }                           | tag
          { pears tree { rings } }                         | rings
          { pears wasps: x }                               | wasps: x
          { pears ... { x } }                              | x
          { pears tree { ...F } } fragment F on Tree { x } | x
          mutation { x }                                   | x
          """)
  @Requirement("error-has-locations")
  void an_execution_error_is_located_at_its_field(String document, String field) {
    request(SCHEMA, document).root(ROOT).send().hasErrorWithin(field);
  }

  @Test
  @Requirement("error-has-locations")
  void each_of_several_errors_has_its_own_location() {
    request(SCHEMA, "{\n  one: x\n  pears\n  two: x\n}")
        .root(ROOT)
        .send()
        .hasErrorWithin("one: x")
        .hasErrorWithin("two: x");
  }

  @Test
  @Requirement("error-has-locations")
  void an_error_in_an_event_is_located_at_its_field() {
    request(SCHEMA, "subscription {\n  picked { x }\n}")
        .root("{picked: {$stream: [{picked: {x: {$error: 'wasps'}}}]}}")
        .expectEvents(1)
        .event(0)
        .hasErrorWithin("x");
  }

  @Test
  @Requirement("error-has-locations")
  void an_error_in_an_argument_is_located_within_its_field() {
    request(SCHEMA, "query ($v: Int) {\n  pears\n  crop(year: $v)\n}")
        .root(ROOT)
        .variables("{v: null}")
        .send()
        .hasErrorWithin("crop(year: $v)");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{}", "{v: null}", "{v: 'last'}"})
  @Requirement("error-has-locations")
  void an_error_in_a_variable_is_located_at_its_definition_or_its_use(String variables) {
    request(SCHEMA, "query (\n  $plot: Plot\n  $v: Int!\n) { crop(year: $v, plot: $plot) }")
        .variables(variables)
        .send()
        .hasErrorWithin("$v: Int!\n) { crop(year: $v");
  }

  @Test
  @Requirement("error-has-locations")
  void an_error_deep_in_the_value_of_a_variable_is_located_at_its_definition_or_its_use() {
    request(SCHEMA, "query (\n  $v: Int\n  $plot: Plot\n) { crop(plot: $plot, year: $v) }")
        .variables("{plot: {rows: [1, 'top']}}")
        .send()
        .hasErrorWithin("$plot: Plot\n) { crop(plot: $plot");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.suite.response.Outcome#errors")
  @Requirement("error-has-locations")
  void each_location_is_a_map_of_a_positive_line_and_column(Outcome outcome) {
    outcome
        .send()
        .hasErrors()
        .satisfies(
            "any locations are a list of maps, each with a line and a column from 1",
            it -> it.errors().stream().allMatch(ErrorLocationsConformanceTests::hasSoundLocations));
  }

  private static boolean hasSoundLocations(Map<?, ?> error) {
    return !error.containsKey("locations")
        || (error.get("locations") instanceof List<?> locations
            && locations.stream().allMatch(ErrorLocationsConformanceTests::isLocation));
  }

  private static boolean isLocation(@Nullable Object location) {
    return location instanceof Map<?, ?> map
        && Stream.of("line", "column")
            .allMatch(key -> map.get(key) instanceof Number number && number.intValue() >= 1);
  }
}
