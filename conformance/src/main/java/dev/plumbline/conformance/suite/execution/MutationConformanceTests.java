package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

@SpecSection(value = "6.2.2", title = "Mutation")
class MutationConformanceTests {
  private static final String SCHEMA =
      """
      type Query { moor: Int }
      type Mutation { moor(pier: Int): Int, unload: Int, harbour: Query }
      """;

  @AtOnceAndLate
  @Requirement("algorithm-execute-mutation")
  void a_mutation_runs_on_the_mutation_root_with_the_initial_value(Pace pace) {
    request(SCHEMA, "mutation { __typename moor }")
        .root(pace.of("{moor: <4>}"))
        .expectData("{__typename: 'Mutation', moor: 4}");
  }

  @Test
  @Requirement("algorithm-execute-mutation")
  void the_mutation_root_is_the_type_that_the_schema_names() {
    request(
            """
            schema { query: Query, mutation: Orders }
            type Query { last: Mutation }
            type Mutation { moor: Int }
            type Orders { moor: Int }
            """,
            "mutation { __typename moor }")
        .root("{moor: 4}")
        .expectData("{__typename: 'Orders', moor: 4}");
  }

  @Test
  @Requirement("algorithm-execute-mutation")
  void variables_reach_the_fields_of_a_mutation() {
    request(SCHEMA, "mutation ($v: Int) { moor(pier: $v) }")
        .variables("{v: 6}")
        .expectArguments("{pier: 6}");
  }

  @Test
  @Requirement("algorithm-execute-mutation")
  void a_mutation_may_select_from_the_query_type_below_its_root() {
    request(SCHEMA, "mutation { harbour { __typename moor } }")
        .root("{harbour: {moor: 2}}")
        .expectData("{harbour: {__typename: 'Query', moor: 2}}");
  }

  @Test
  @Requirement("algorithm-execute-mutation")
  void a_late_root_field_holds_back_the_next() {
    ResponseAssertion response =
        request(SCHEMA, "mutation { moor unload }")
            .root("{moor: {$late: 1, ms: 10}, unload: 2}")
            .expectData("{moor: 1, unload: 2}");
    Checks.ranInOrder(response, "call moor", "finish moor", "call unload");
  }

  @Test
  @Requirement("mutation-runs-serially")
  void late_root_fields_never_overlap() {
    ResponseAssertion response =
        request(SCHEMA, "mutation { unload moor }")
            .root("{unload: {$late: 1, ms: 10}, moor: {$late: 2, ms: 1}}")
            .expectData("{unload: 1, moor: 2}");
    Checks.ranInOrder(response, "call unload", "finish unload", "call moor", "finish moor");
  }
}
