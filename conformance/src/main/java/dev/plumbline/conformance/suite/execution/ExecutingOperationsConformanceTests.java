package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

@SpecSection(value = "6.2", title = "Executing Operations")
class ExecutingOperationsConformanceTests {
  private static final String QUERY_ONLY = "type Query { bell: Int }";

  @Test
  @Requirement("query-root-is-provided")
  void a_schema_without_a_query_root_cannot_serve() {
    expectSchemaErrors("type Mutation { moor: Int }")
        .unlike("type Mutation { moor: Int } " + QUERY_ONLY);
  }

  @Test
  @Requirement("other-roots-are-provided")
  void a_mutation_needs_a_mutation_root() {
    request(QUERY_ONLY, "mutation { bell }").root("{bell: 1}").expectRefused();
    request(QUERY_ONLY + " type Mutation { bell: Int }", "mutation { bell }")
        .root("{bell: 1}")
        .expectData("{bell: 1}");
  }

  @Test
  @Requirement("other-roots-are-provided")
  void a_subscription_needs_a_subscription_root() {
    String root = "{bell: {$stream: [{bell: 1}]}}";
    request(QUERY_ONLY, "subscription { bell }").root(root).expectNoStream().isRefusal();
    request(QUERY_ONLY + " type Subscription { bell: Int }", "subscription { bell }")
        .root(root)
        .expectEvents(1)
        .event(0, "{bell: 1}");
  }

  @Test
  @Requirement("other-roots-are-provided")
  void a_type_that_the_schema_definition_leaves_out_is_no_root() {
    String types = " type Query { last: Mutation } type Mutation { moor: Int }";
    request("schema { query: Query }" + types, "mutation { moor }")
        .root("{moor: 1}")
        .expectRefused();
    request("schema { query: Query, mutation: Mutation }" + types, "mutation { moor }")
        .root("{moor: 1}")
        .expectData("{moor: 1}");
  }
}
