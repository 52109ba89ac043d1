package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6.2.1", title = "Query")
class QueryConformanceTests {
  private static final String SCHEMA =
      """
      type Query { tide: Int, echo(value: Int): Int, again: Query }
      type Mutation { tide: Int }
      """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{ __typename tide }", "query { __typename tide }"})
  @Requirement({"algorithm-execute-query", "query-may-have-initial-value"})
  void a_query_runs_on_the_query_root_with_the_initial_value(String document) {
    request(SCHEMA, document).root("{tide: 4}").expectData("{__typename: 'Query', tide: 4}");
  }

  @Test
  @Requirement("algorithm-execute-query")
  void the_query_root_is_the_type_that_the_schema_names() {
    request(
            """
            schema { query: Harbour }
            type Harbour { tide: Int, last: Query }
            type Query { tide: Int }
            """,
            "{ __typename tide }")
        .root("{tide: 4}")
        .expectData("{__typename: 'Harbour', tide: 4}");
  }

  @Test
  @Requirement("algorithm-execute-query")
  void variables_reach_every_depth_of_a_query() {
    request(SCHEMA, "query ($v: Int) { echo(value: $v) again { echo(value: $v) } }")
        .root("{echo: {$argument: 'value'}, again: {echo: {$argument: 'value'}}}")
        .variables("{v: 6}")
        .expectData("{echo: 6, again: {echo: 6}}");
  }

  @Test
  @Requirement("algorithm-execute-query")
  void the_initial_value_serves_only_the_root_selection_set() {
    request(SCHEMA, "{ tide again { tide } }")
        .root("{tide: 4, again: {tide: 5}}")
        .expectData("{tide: 4, again: {tide: 5}}");
  }
}
