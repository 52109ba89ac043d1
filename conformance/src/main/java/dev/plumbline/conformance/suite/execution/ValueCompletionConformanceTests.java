package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "6.4.3", title = "Value Completion")
class ValueCompletionConformanceTests {
  private static final String TYPES =
      """
      scalar Flag
      enum Rig { SLOOP, KETCH }
      interface Vessel { name: String }
      type Boat implements Vessel { name: String }
      union Seen = Boat
      type Query { log: Log, boat: Boat }
      """;

  /** Selects a field of this type beside one that always works, under a nullable parent. */
  private static Execution completing(String type, String value) {
    boolean composite = type.matches(".*(Boat|Vessel|Seen).*");
    return request(
            TYPES + "type Log { entry: " + type + ", page: Int }",
            composite ? "{ log { entry { __typename } page } }" : "{ log { entry page } }")
        .root("{log: {entry: " + value + ", page: 1}}");
  }

  private static String logWith(String entry) {
    return "{log: {entry: " + entry + ", page: 1}}";
  }

  static Stream<Arguments> kindsOfType() {
    return Pace.atOnceAndLate(
        Stream.of("Int", "Flag", "Rig", "Boat", "Vessel", "Seen", "[Int]", "[Boat!]")
            .map(Arguments::of)
            .toArray(Arguments[]::new));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("kindsOfType")
  @Requirement("algorithm-complete-value")
  void null_completes_to_null_for_a_nullable_type(String type, Pace pace) {
    completing(type, pace.of("<null>")).expectData(logWith("null"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("kindsOfType")
  @Requirement("algorithm-complete-value")
  void null_is_an_error_once_the_type_is_non_null(String type, Pace pace) {
    completing(type + "!", pace.of("<null>")).expectData("{log: null}", "log.entry");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int!     | 0       | 0
          Boolean! | false   | false
          String!  | ""      | ""
          Flag!    | false   | false
          Rig!     | "KETCH" | "KETCH"
          [Int]!   | []      | []
          [Int!]!  | [0]     | [0]
          Boat!    | {}      | {__typename: "Boat"}
          """)
  @Requirement("algorithm-complete-value")
  void an_empty_or_zero_value_is_not_null(String type, String value, String completed) {
    completing(type, value).expectData(logWith(completed));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Int]       | [3, 1, 3]                | [3, 1, 3]
          [Int]       | [null]                   | [null]
          [ID]        | [7, "b"]                 | ["7", "b"]
          [Rig]       | ["KETCH", null, "SLOOP"] | ["KETCH", null, "SLOOP"]
          [[Int]]     | [[], null, [1, null]]    | [[], null, [1, null]]
          [[[ID!]!]!] | [[[1], []], [[2, 3]]]    | [[["1"], []], [["2", "3"]]]
          [Boat]      | [{}, null]               | [{__typename: "Boat"}, null]
          [[Seen]]    | [[{$type: "Boat"}]]      | [[{__typename: "Boat"}]]
          """)
  @Requirement("algorithm-complete-value")
  void each_item_is_completed_by_the_inner_type(String type, String value, String completed) {
    if (type.contains("ID")) {
      Checks.needIntegerIds();
    }
    completing(type, value).expectData(logWith(completed));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Int]     | 7                 | 7
          [Int]     | 0                 | 0
          [Boolean] | true              | true
          [Boolean] | false             | false
          [String]  | "ebb"             | "ebb"
          [Int]     | {$late: 7, ms: 2} | 7
          """)
  @Requirement("algorithm-complete-value")
  void a_single_value_for_a_list_is_an_error(String type, String value, String completed) {
    completing(type, value).expectData(logWith("null"), "log.entry");
    completing(type, "[" + value + "]").expectData(logWith("[" + completed + "]"));
  }

  @Test
  @Requirement("algorithm-complete-value")
  void a_single_value_for_an_inner_list_is_an_error_at_that_item() {
    completing("[[Int]]", "[[1], 2, [3]]").expectData(logWith("[[1], null, [3]]"), "log.entry.1");
  }

  static Stream<Arguments> unfitLeaves() {
    return Pace.atOnceAndLate(
        arguments("a word for Int", "Int", "'many'", "7"),
        arguments("an object for Float", "Float", "{depth: 1.5}", "1.5"),
        arguments("an unknown name for an enum", "Rig", "'YAWL'", "'SLOOP'"),
        arguments("what a custom scalar refuses", "Flag", "'$refuse'", "'blue'"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("unfitLeaves")
  @Requirement("algorithm-coerce-result")
  void a_leaf_that_cannot_be_coerced_is_an_error(
      String label, Pace pace, String type, String wrong, String right) {
    completing(type, pace.of("<" + wrong + ">")).expectData(logWith("null"), "log.entry");
    completing(type, pace.of("<" + right + ">")).expectData(logWith(right));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Flag   | "$null"           | {log: {entry: null, page: 1}}           | log.entry
          Flag!  | "$null"           | {log: null}                             | log.entry
          [Flag] | ["blue", "$null"] | {log: {entry: ["blue", null], page: 1}} | log.entry.1
          """)
  @Requirement("coerced-result-is-valid")
  void a_result_coercion_that_gives_null_is_an_error(
      String type, String value, String data, String path) {
    completing(type, value).expectData(data, path);
  }

  @Test
  @Requirement("algorithm-coerce-result")
  void the_result_of_coercion_takes_the_place_of_the_resolved_value() {
    Checks.needIntegerIds();
    completing("ID", "12").expectData(logWith("'12'"));
  }

  @Test
  @Requirement("algorithm-complete-value")
  void a_custom_scalar_is_a_leaf_whatever_its_value_holds() {
    completing("Flag", "{stripes: [1, null]}").expectData(logWith("{stripes: [1, null]}"));
  }

  @AtOnceAndLate
  @Requirement("algorithm-complete-value")
  void the_subfields_of_null_are_not_executed(Pace pace) {
    ResponseAssertion response =
        request("type Query { boat: Boat } type Boat { name: String! }", "{ boat { name } }")
            .root(pace.of("{boat: <null>}"))
            .expectData("{boat: null}");
    Checks.neverCalled(response, "boat.name");
  }
}
