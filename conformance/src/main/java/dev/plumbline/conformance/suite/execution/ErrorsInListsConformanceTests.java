package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each row gives a field's type, and what is left of the object that has the field. */
@SpecSection(value = "6.4.4", title = "Handling Execution Errors")
class ErrorsInListsConformanceTests {

  private static Execution hold(String type, String crates) {
    return request(
            "type Query { hold: Hold, tide: Int } type Crate { kilos: Int! } type Hold { crates: "
                + type
                + " }",
            type.contains("Crate")
                ? "{ hold { crates { kilos } } tide }"
                : "{ hold { crates } tide }")
        .root("{hold: {crates: " + crates + "}, tide: 1}");
  }

  private static String dataWith(String hold) {
    return "{hold: " + hold + ", tide: 1}";
  }

  static Stream<Arguments> wholeLists() {
    return Pace.atOnceAndLate(
        arguments("[Int]", "{crates: null}"),
        arguments("[Int!]", "{crates: null}"),
        arguments("[Int]!", "null"),
        arguments("[Int!]!", "null"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("wholeLists")
  @Requirement({"raised-error-becomes-null", "error-is-not-repeated"})
  void an_error_in_place_of_the_list_is_an_error_of_the_field(String type, Pace pace, String hold) {
    hold(type, pace.of("<{$error: 'lost'}>")).expectData(dataWith(hold), "hold.crates");
  }

  static Stream<Arguments> nullableItems() {
    return Pace.atEachPace(arguments("[Int]"), arguments("[Int]!"));
  }

  static Stream<Arguments> nonNullItems() {
    return Pace.atEachPace(arguments("[Int!]", "{crates: null}"), arguments("[Int!]!", "null"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("nullableItems")
  @Requirement("raised-error-becomes-null")
  void an_error_at_a_nullable_item_nulls_only_that_item(String type, Pace pace) {
    hold(type, pace.of("[<1>, <{$error: 'lost'}>, <3>]"))
        .expectData(dataWith("{crates: [1, null, 3]}"), "hold.crates.1");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("nullableItems")
  @Requirement({"raised-error-becomes-null", "errors-are-reported"})
  void errors_at_all_nullable_items_leave_a_list_of_nulls(String type, Pace pace) {
    hold(type, pace.of("[<{$error: 'lost'}>, <{$error: 'lost'}>, <{$error: 'wet'}>]"))
        .expectData(
            dataWith("{crates: [null, null, null]}"),
            "hold.crates.0",
            "hold.crates.1",
            "hold.crates.2");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("nullableItems")
  @Requirement("raised-error-becomes-null")
  void an_item_that_cannot_be_coerced_is_an_error_and_a_null_item_is_none(String type, Pace pace) {
    hold(type, pace.of("[<'heavy'>, <null>, <3>]"))
        .expectData(dataWith("{crates: [null, null, 3]}"), "hold.crates.0");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("nonNullItems")
  @Requirement({"null-item-nulls-the-list", "error-is-not-repeated"})
  void an_error_at_a_non_null_item_nulls_the_list(String type, Pace pace, String hold) {
    hold(type, pace.of("[<1>, <{$error: 'lost'}>, <3>]"))
        .expectData(dataWith(hold), "hold.crates.1");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("nonNullItems")
  @Requirement({"null-item-nulls-the-list", "null-at-non-null-is-an-error"})
  void null_at_a_non_null_item_nulls_the_list(String type, Pace pace, String hold) {
    hold(type, pace.of("[<1>, <2>, <null>]")).expectData(dataWith(hold), "hold.crates.2");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("nonNullItems")
  @Requirement("null-item-nulls-the-list")
  void a_non_null_item_that_cannot_be_coerced_nulls_the_list(String type, Pace pace, String hold) {
    hold(type, pace.of("[<'heavy'>, <2>]")).expectData(dataWith(hold), "hold.crates.0");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("nonNullItems")
  @Requirement({"null-item-nulls-the-list", "errors-are-reported"})
  void errors_at_all_non_null_items_null_the_list_and_some_are_reported(
      String type, Pace pace, String hold) {
    hold(type, pace.of("[<{$error: 'lost'}>, <{$error: 'wet'}>, <{$error: 'open'}>]"))
        .send()
        .hasDataAndErrorsAmong(dataWith(hold), "hold.crates.0", "hold.crates.1", "hold.crates.2");
  }

  static Stream<Arguments> listsOfObjects() {
    return Pace.atEachPace(
        arguments("[Crate]", "{crates: [{kilos: 1}, null, {kilos: 3}]}"),
        arguments("[Crate]!", "{crates: [{kilos: 1}, null, {kilos: 3}]}"),
        arguments("[Crate!]", "{crates: null}"),
        arguments("[Crate!]!", "null"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("listsOfObjects")
  @Requirement({"null-item-nulls-the-list", "error-is-not-repeated"})
  void an_error_inside_an_item_rises_through_the_item(String type, Pace pace, String hold) {
    hold(type, pace.of("[{kilos: <1>}, <{kilos: <{$error: 'lost'}>}>, <{kilos: 3}>]"))
        .expectData(dataWith(hold), "hold.crates.1.kilos");
  }

  @AtEachPace
  @Requirement("errors-are-reported")
  void errors_inside_all_nullable_items_are_all_reported(Pace pace) {
    hold("[Crate]", pace.of("[{kilos: <{$error: 'lost'}>}, <{$error: 'lost'}>]"))
        .expectData(dataWith("{crates: [null, null]}"), "hold.crates.0.kilos", "hold.crates.1");
  }

  static Stream<Arguments> innermostItems() {
    return Pace.atEachPace(
        arguments("[[Int]]", "{crates: [[1], [2, null]]}"),
        arguments("[[Int]]!", "{crates: [[1], [2, null]]}"),
        arguments("[[Int]!]", "{crates: [[1], [2, null]]}"),
        arguments("[[Int]!]!", "{crates: [[1], [2, null]]}"),
        arguments("[[Int!]]", "{crates: [[1], null]}"),
        arguments("[[Int!]]!", "{crates: [[1], null]}"),
        arguments("[[Int!]!]", "{crates: null}"),
        arguments("[[Int!]!]!", "null"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("innermostItems")
  @Requirement({"raised-error-becomes-null", "null-item-nulls-the-list"})
  void an_error_in_an_inner_list_rises_to_the_nearest_nullable_position(
      String type, Pace pace, String hold) {
    hold(type, pace.of("[<[1]>, [<2>, <{$error: 'lost'}>]]"))
        .expectData(dataWith(hold), "hold.crates.1.1");
  }

  static Stream<Arguments> innerLists() {
    return Pace.atOnceAndLate(
        arguments("[[Int]]", "{crates: [null, [2]]}"),
        arguments("[[Int!]]!", "{crates: [null, [2]]}"),
        arguments("[[Int]!]", "{crates: null}"),
        arguments("[[Int]!]!", "null"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("innerLists")
  @Requirement({"raised-error-becomes-null", "null-item-nulls-the-list"})
  void an_error_in_place_of_an_inner_list_is_an_error_of_that_item(
      String type, Pace pace, String hold) {
    hold(type, pace.of("[<{$error: 'lost'}>, [2]]")).expectData(dataWith(hold), "hold.crates.0");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[Int!]]    | [[1], [null]]          | {crates: [[1], null]}   | hold.crates.1.0
          [[Int!]]!   | [[1], [null]]          | {crates: [[1], null]}   | hold.crates.1.0
          [[Int!]!]   | [[1], [null]]          | {crates: null}          | hold.crates.1.0
          [[Int!]!]!  | [[1], [null]]          | null                    | hold.crates.1.0
          [[Int]!]    | [[null], null]         | {crates: null}          | hold.crates.1
          [[Int]!]!   | [[null], null]         | null                    | hold.crates.1
          [[[Int!]!]] | [[[1]], [[2], [null]]] | {crates: [[[1]], null]} | hold.crates.1.1.0
          """)
  @Requirement({"null-at-non-null-is-an-error", "null-item-nulls-the-list"})
  void null_in_a_nested_list_rises_to_the_nearest_nullable_position(
      String type, String crates, String hold, String path) {
    hold(type, crates).expectData(dataWith(hold), path);
  }

  @AtEachPace
  @Requirement({"errors-are-reported", "null-item-nulls-the-list"})
  void each_inner_list_fails_on_its_own(Pace pace) {
    hold("[[Int!]]", pace.of("[[<{$error: 'lost'}>], [<2>], [3, <{$error: 'wet'}>]]"))
        .expectData(dataWith("{crates: [null, [2], null]}"), "hold.crates.0.0", "hold.crates.2.1");
  }
}
