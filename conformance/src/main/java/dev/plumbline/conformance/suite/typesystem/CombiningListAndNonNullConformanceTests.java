package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectInputError;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "3.12.1", title = "Combining List and Non-Null")
class CombiningListAndNonNullConformanceTests {

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Int]    | null
          [Int]    | [null, 4]
          [Int]!   | []
          [Int]!   | [null, 4]
          [Int!]   | null
          [Int!]   | []
          [Int!]!  | []
          [Int!]!  | [9, 4]
          [[Int!]] | [null, [4]]
          [[Int]!] | [[null], []]
          """)
  @Requirement("rules-apply-at-each-depth")
  void a_value_with_null_only_where_it_is_allowed_passes_in_and_out(String type, String value) {
    result(type, value).expectData("{crate: {all: " + value + "}}");
    literal(type, value).expectArguments("{all: " + value + "}");
    variable(type, value).expectArguments("{all: " + value + "}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Int]!     | null          | null               | crate.all
          [Int!]     | [null, 4]     | {all: null}        | crate.all.0
          [Int!]!    | null          | null               | crate.all
          [Int!]!    | [9, null]     | null               | crate.all.1
          [[Int!]]   | [[9], [null]] | {all: [[9], null]} | crate.all.1.0
          [[Int]!]   | [[9], null]   | {all: null}        | crate.all.1
          [[Int!]!]  | [[9], [null]] | {all: null}        | crate.all.1.0
          [[Int!]!]! | [[9], [null]] | null               | crate.all.1.0
          """)
  @Requirement("rules-apply-at-each-depth")
  void a_forbidden_null_in_a_result_nulls_the_nearest_nullable_place(
      String type, String value, String crate, String path) {
    result(type, value).expectData("{crate: " + crate + "}", path);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Int]   | {all: [null, 4]}
          [Int]!  | {all: [null, 4]}
          [Int!]  | {all: null}
          [Int!]! | null
          """)
  @Requirement("rules-apply-at-each-depth")
  void an_error_at_an_item_nulls_the_nearest_nullable_place(String type, String crate) {
    result(type, "[{$error: 'lost'}, 4]").expectData("{crate: " + crate + "}", "crate.all.0");
  }

  /** A type, a value with null where the type forbids it, and what can stand in for that null. */
  static Stream<Arguments> forbiddenNulls() {
    return Stream.of(
        Arguments.of("[Int]!", "null", "[]"),
        Arguments.of("[Int!]", "[null]", "4"),
        Arguments.of("[Int!]!", "[9, null]", "4"),
        Arguments.of("[[Int!]]", "[[9], [null]]", "4"),
        Arguments.of("[[Int]!]", "[[9], null]", "[]"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("forbiddenNulls")
  @Requirement("rules-apply-at-each-depth")
  void a_forbidden_null_in_a_literal_is_refused(String type, String value, String filler) {
    String mended = value.replace("null", filler);
    literal(type, value).expectRefused();
    literal(type, mended).expectArguments("{all: " + mended + "}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("forbiddenNulls")
  @Requirement("rules-apply-at-each-depth")
  void a_forbidden_null_in_a_variable_is_refused(String type, String value, String filler) {
    String mended = value.replace("null", filler);
    variable(type, value).expectRefused();
    variable(type, mended).expectArguments("{all: " + mended + "}");
  }

  @Test
  @Requirement("rules-apply-at-each-depth")
  void a_null_variable_cannot_be_a_non_null_item() {
    Execution request =
        request(
            "type Query { take(all: [Int!]): Int }", "query ($v: Int = 4) { take(all: [9, $v]) }");
    expectInputError(request.variables("{v: null}"));
    request.expectArguments("{all: [9, 4]}");
  }

  private static Execution result(String type, String json) {
    return request(
            "type Query { crate: Crate } type Crate { all: " + type + " }", "{ crate { all } }")
        .root("{crate: {all: " + json + "}}");
  }

  private static Execution literal(String type, String value) {
    return request("type Query { take(all: " + type + "): Int }", "{ take(all: " + value + ") }");
  }

  private static Execution variable(String type, String json) {
    return request(
            "type Query { take(all: " + type + "): Int }",
            "query ($v: " + type + ") { take(all: $v) }")
        .variables("{v: " + json + "}");
  }
}
