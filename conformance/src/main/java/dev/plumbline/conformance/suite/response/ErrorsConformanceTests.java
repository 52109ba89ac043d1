package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "7.1.6", title = "Errors")
class ErrorsConformanceTests {
  private static final Set<String> ENTRIES = Set.of("message", "locations", "path", "extensions");
  private static final String SCHEMA =
      """
      scalar Grade
      enum Season { SPRING }
      type Query { pears: Int, tree: Tree, trees: [Tree!] }
      type Mutation { prune(limbs: Int): Int }
      type Tree {
        age: Int, tag: Int!, grade: Grade, blooms: Season, rings: [Int], limbs: [Int!]
        crop(year: Int! = 1): Int, stock: Tree!
      }
      """;

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.suite.response.Outcome#errors")
  @Requirement("error-has-message")
  void every_error_has_a_message_that_says_something(Outcome outcome) {
    outcome
        .send()
        .hasErrors()
        .satisfies(
            "each message is a string that is not blank",
            it ->
                it.errors().stream()
                    .allMatch(
                        error -> error.get("message") instanceof String text && !text.isBlank()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.suite.response.Outcome#errors")
  @Requirement("error-has-no-other-entries")
  void an_error_has_only_the_specified_entries(Outcome outcome) {
    outcome
        .send()
        .hasErrors()
        .satisfies(
            "no entries but message, locations, path and extensions",
            it -> it.errors().stream().allMatch(error -> ENTRIES.containsAll(error.keySet())));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mutation { first: prune second: prune(limbs: ) }             | {}
          mutation { first: prune second: prune(limbs: "all") }        | {}
          mutation A { first: prune } mutation B { second: prune }     | {}
          mutation ($v: Int) { first: prune second: prune(limbs: $v) } | {v: "all"}
          """)
  @Requirement({
    "request-error-gives-its-result",
    "request-error-halts-without-data",
    "causes-of-request-errors"
  })
  void a_request_error_halts_the_whole_request(String document, String variables) {
    request(SCHEMA, document).root("{prune: 1}").variables(variables).expectRequestError();
    request(SCHEMA, "mutation ($v: Int) { first: prune second: prune(limbs: $v) }")
        .root("{prune: 1}")
        .variables("{v: 2}")
        .expectData("{first: 1, second: 1}");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          age    | {$error: "unknown"}                 | null      | tree.age
          age    | {$late: {$error: "unknown"}, ms: 2} | null      | tree.age
          age    | "old"                               | null      | tree.age
          grade  | "$refuse"                           | null      | tree.grade
          blooms | "WINTER"                            | null      | tree.blooms
          rings  | 40                                  | null      | tree.rings
          rings  | [1, {$error: "faint"}]              | [1, null] | tree.rings.1
          rings  | [1, "faint"]                        | [1, null] | tree.rings.1
          """)
  @Requirement({"execution-error-has-a-position", "error-has-path", "causes-of-execution-errors"})
  void an_execution_error_has_the_path_of_a_position_that_is_null(
      String field, String value, String completed, String path) {
    request(SCHEMA, "{ tree { " + field + " } pears }")
        .root("{tree: {" + field + ": " + value + "}, pears: 3}")
        .expectData("{tree: {" + field + ": " + completed + "}, pears: 3}", path);
  }

  @Test
  @Requirement({"execution-error-has-a-position", "error-has-path"})
  void an_error_in_an_argument_has_the_path_of_its_field() {
    request(SCHEMA, "query ($v: Int) { tree { crop(year: $v) } }")
        .root("{tree: {crop: 9}}")
        .variables("{v: null}")
        .expectData("{tree: {crop: null}}", "tree.crop");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { tree { tag } }   | {tree: {tag: null}}
          { tree { limbs } } | {tree: {limbs: [null]}}
          """)
  @Requirement({"execution-error-has-a-position", "error-has-path"})
  void the_error_for_null_at_a_non_null_position_has_a_path(String document, String root) {
    request(SCHEMA, document)
        .root(root)
        .send()
        .hasErrors()
        .satisfies(
            "each error has a path",
            it -> it.errors().stream().allMatch(error -> error.get("path") != null));
  }

  @Test
  @Requirement("error-has-path")
  void the_path_tells_a_failed_null_from_a_true_one() {
    request(SCHEMA, "{ trees { age } }")
        .root("{trees: [{age: null}, {age: {$error: 'unknown'}}, {age: null}]}")
        .expectData("{trees: [{age: null}, {age: null}, {age: null}]}", "trees.1.age");
  }

  @Test
  @Requirement("error-position-is-null")
  void nothing_below_a_failed_position_runs_and_its_siblings_do() {
    request(SCHEMA, "{ tree { age } pears }")
        .root("{tree: {$error: 'felled'}, pears: 3}")
        .expectData("{tree: null, pears: 3}", "tree")
        .satisfies("no call at tree.age", it -> !it.calls().contains("call tree.age"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {tree: {tag: {$error: "torn"}}} | { tree { tag } } | ["tree", "tag"]
          {tree: {tag: null}} | { tree { tag } } | ["tree", "tag"]
          {tree: {stock: {$error: "torn"}}} | { tree { base: stock { age } } } | ["tree", "base"]
          {tree: {stock: {tag: {$late: null, ms: 2}}}} | { tree { stock { tag } } } | ["tree", "stock", "tag"]
          {tree: {limbs: [1, null]}} | { tree { limbs } } | ["tree", "limbs", 1]
          {tree: {limbs: [1, {$error: "split"}]}} | { tree { limbs } } | ["tree", "limbs", 1]
          {trees: [{tag: 1}, {tag: {$error: "torn"}}]} | { trees { tag } } | ["trees", 1, "tag"]
          """)
  @Requirement("propagated-error-keeps-its-path")
  void an_error_that_propagated_keeps_the_path_where_it_was_raised(
      String root, String document, String path) {
    request(SCHEMA, document)
        .root(root)
        .send()
        .satisfies("an error with the path " + path, it -> ErrorPaths.of(it).contains(path));
  }

  // A service need not pass a resolver's extensions on, so only their form and place are judged.
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {age: {$error: "unknown", extensions: {code: 7, hints: [null, {a: "b"}]}}} | age
          {age: {$error: "unknown", extensions: {message: 7, path: "x"}}}            | age
          {rings: [{$error: "faint", extensions: {code: 7}}]}                        | rings
          """)
  @Requirement({"error-extensions-is-a-map", "error-may-have-extensions"})
  void what_a_resolver_adds_to_an_error_stays_in_a_map_of_its_own(String tree, String field) {
    request(SCHEMA, "{ tree { " + field + " } }")
        .root("{tree: " + tree + "}")
        .send()
        .hasErrors()
        .satisfies(
            "extensions is a map if it is there",
            it ->
                it.errors().stream()
                    .allMatch(
                        error ->
                            !error.containsKey("extensions")
                                || error.get("extensions") instanceof Map));
  }

  @Test
  @Requirement("error-has-no-other-entries")
  void what_a_resolver_adds_to_an_error_gives_it_no_new_entry() {
    request(SCHEMA, "{ pears }")
        .root("{pears: {$error: 'wasps', extensions: {code: 7}}}")
        .send()
        .hasErrors()
        .satisfies(
            "no entries but message, locations, path and extensions",
            it -> it.errors().stream().allMatch(error -> ENTRIES.containsAll(error.keySet())));
  }
}
