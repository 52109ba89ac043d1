package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "7.1.4", title = "Response Position")
class ResponsePositionConformanceTests {
  private static final String SCHEMA =
      """
      type Query { age: Int, tree: Tree, trees: [Tree], rows: [[Tree]], ages: [Int], plant: Plant }
      type Mutation { graft: Tree }
      union Plant = Tree
      type Tree { age: Int, grafts: [Tree] }
      """;
  private static final String FAILS = "{$error: 'unknown'}";

  /** The root has {@code !} where the error is raised. */
  private static void expectPath(String document, String root, String path) {
    request(SCHEMA, document)
        .root(root.replace("!", FAILS))
        .send()
        .satisfies(
            "one error, with the path " + path, it -> ErrorPaths.of(it).equals(List.of(path)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { age } | {age: !} | ["age"]
          { tree { age } } | {tree: {age: !}} | ["tree", "age"]
          mutation { graft { age } } | {graft: {age: !}} | ["graft", "age"]
          query Census { ... { tree { ...F } } } fragment F on Tree { age } | {tree: {age: !}} | ["tree", "age"]
          { plant { ... on Tree { age } } } | {plant: {$type: "Tree", age: !}} | ["plant", "age"]
          """)
  @Requirement({"path-is-a-list", "path-segment-types"})
  void a_path_lists_the_response_names_from_the_root_and_nothing_else(
      String document, String root, String path) {
    expectPath(document, root, path);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {ages: [!, 2, 3]} | { ages } | ["ages", 0]
          {ages: [1, 2, !]} | { ages } | ["ages", 2]
          {ages: [null, !]} | { ages } | ["ages", 1]
          {ages: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, !]} | { ages } | ["ages", 10]
          {ages: [{$late: !, ms: 9}, {$late: 2, ms: 1}]} | { ages } | ["ages", 0]
          {ages: [{$late: 1, ms: 9}, !]} | { ages } | ["ages", 1]
          {ages: !} | { ages } | ["ages"]
          {trees: [{}, {age: !}]} | { trees { age } } | ["trees", 1, "age"]
          {rows: [[{}], !]} | { rows { age } } | ["rows", 1]
          {rows: [[{}, {}], [], [{age: !}]]} | { rows { age } } | ["rows", 2, 0, "age"]
          {trees: [{grafts: [{}, {age: !}]}]} | { trees { grafts { age } } } | ["trees", 0, "grafts", 1, "age"]
          """)
  @Requirement({"path-segment-types", "field-may-fill-many-positions"})
  void each_list_adds_an_integer_that_counts_from_zero(String root, String document, String path) {
    expectPath(document, root, path);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { years: age } | {age: !} | ["years"]
          { oldest: tree { age } } | {tree: {age: !}} | ["oldest", "age"]
          { age: trees { trees: age } } | {trees: [{age: !}]} | ["age", 0, "trees"]
          { tree { ...F } } fragment F on Tree { years: age } | {tree: {age: !}} | ["tree", "years"]
          { _0: ages } | {ages: [!]} | ["_0", 0]
          mutation { first: graft { age } } | {graft: !} | ["first"]
          """)
  @Requirement("path-uses-aliases")
  void a_path_has_the_alias_in_place_of_the_field_name(String document, String root, String path) {
    expectPath(document, root, path);
  }

  @Test
  @Requirement("path-uses-aliases")
  void the_path_in_an_event_starts_at_the_alias_of_the_root_field() {
    request(
            SCHEMA + "type Subscription { planted: Tree }",
            "subscription { sapling: planted { age } }")
        .root("{planted: {$stream: [{planted: {age: " + FAILS + "}}]}}")
        .expectEvents(1)
        .event(0, "{sapling: {age: null}}", "sapling.age");
  }
}
