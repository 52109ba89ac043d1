package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "7.1.5", title = "Data")
class DataConformanceTests {
  private static final String SCHEMA =
      """
      type Query { pears: Int, well: Int!, crates(size: Int): Int }
      type Mutation { pears: Int, well: Int!, crates(size: Int): Int }
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource({"query, Query", "mutation, Mutation"})
  @Requirement("data-is-root-object")
  void data_is_an_object_of_the_root_type_with_no_wrapper_for_the_operation(
      String operation, String type) {
    request(SCHEMA, operation + " Harvest { __typename pears }")
        .root("{pears: 3}")
        .expectData("{__typename: '" + type + "', pears: 3}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"query", "mutation"})
  @Requirement("early-error-gives-no-data")
  void an_error_before_execution_leaves_no_data_for_any_field(String operation) {
    Execution harvest =
        request(SCHEMA, operation + " ($v: Int) { pears crates(size: $v) }")
            .root("{pears: 3, crates: 2}");
    harvest.variables("{v: true}").expectRequestError();
    harvest.variables("{v: 1}").expectData("{pears: 3, crates: 2}");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          query    | {$error: "dry"}
          query    | null
          query    | {$late: null, ms: 2}
          mutation | {$error: "dry"}
          """)
  @Requirement("fatal-error-gives-null-data")
  void an_error_that_leaves_no_valid_response_makes_data_null(String operation, String well) {
    request(SCHEMA, operation + " { pears well }")
        .root("{pears: 3, well: " + well + "}")
        .send()
        .satisfies(
            "a data entry that is null",
            it -> it.response().containsKey("data") && it.data() == null);
  }
}
