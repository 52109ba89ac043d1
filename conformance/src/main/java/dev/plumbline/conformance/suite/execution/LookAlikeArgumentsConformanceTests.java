package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One thing is asked twice, with arguments that a careless key for a cache would confuse. */
@SpecSection(value = "6.4.1", title = "Coercing Field Arguments")
class LookAlikeArgumentsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { take(m: Int, n: Int, s: String, t: String, all: [[String]], of: Range): Int }
      input Range { from: Int, to: Int }
      """;

  /** Each set of arguments is written so that it is GraphQL and JSON at once. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          another name          | m: 1                  | n: 1
          values change places  | m: 1, n: 2            | m: 2, n: 1
          null and its word     | s: null               | s: "null"
          null and empty        | s: null               | s: ""
          another case          | s: "aft"              | s: "Aft"
          another spacing       | s: "a b"              | s: "a  b"
          one hash code         | s: "Aa"               | s: "BB"
          joined alike          | s: "ab", t: "c"       | s: "a", t: "bc"
          items joined alike    | all: [["a,b"]]        | all: [["a", "b"]]
          items nested unalike  | all: [["a"], ["b"]]   | all: [["a", "b"]]
          items change places   | all: [["a", "b"]]     | all: [["b", "a"]]
          another object        | of: {from: 1}         | of: {from: 2}
          a null and no field   | of: {to: null}        | of: {}
          """)
  @Requirement("algorithm-coerce-argument-values")
  void each_alias_gets_its_own(String difference, String first, String second) {
    request(SCHEMA, "{ a: take(%s) b: take(%s) }".formatted(first, second))
        .send()
        .hasArgumentsAt("a", "{" + first + "}")
        .hasArgumentsAt("b", "{" + second + "}");
  }

  @Nested
  @SpecSection(value = "6.3.2", title = "Field Collection")
  class Conditions {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiter = '|',
        textBlock =
            """
            on a field  | a: ship { crew guns @include(if: $on) } b: ship { crew guns @include(if: $off) }
            on a spread | a: ship { crew ...F @include(if: $on) } b: ship { crew ...F @include(if: $off) }
            around one  | a: ship { crew ... on Ship @skip(if: $off) { ...F } } b: ship { crew ... on Ship @skip(if: $on) { ...F } }
            """)
    @Requirement("algorithm-collect-fields")
    void each_use_of_a_selection_has_its_own_condition(String where, String selections) {
      request(
              "type Query { ship: Ship } type Ship { crew: Int, guns: Int }",
              "query ($on: Boolean!, $off: Boolean!) { %s c: ship { ...F } } fragment F on Ship { guns }"
                  .formatted(selections))
          .variables("{on: true, off: false}")
          .root("{ship: {crew: 1, guns: 2}}")
          .expectData("{a: {crew: 1, guns: 2}, b: {crew: 1}, c: {guns: 2}}");
    }
  }
}
