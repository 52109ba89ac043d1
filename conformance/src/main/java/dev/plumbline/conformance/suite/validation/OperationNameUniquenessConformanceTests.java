package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.2.2.1", title = "Operation Name Uniqueness")
class OperationNameUniquenessConformanceTests {
  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query Log { tide } query Log2 { motto }",
        "query Log { tide } query Log2 { tide }",
        "mutation Log { dredge } mutation Log2 { launch { name } }",
        "subscription Log { level } subscription Log2 { arrival { name } }",
        "query Log { tide } mutation Log2 { dredge }",
        "query Log { tide } subscription Log2 { level }",
        "subscription Log { level } mutation Log2 { dredge }",
        "query Log { tide } query Other { tide } query Log2 { motto }",
        "query Other { tide } query Log { tide } query Log2 { motto }",
        "query Log { ...Water } fragment Water on Query { tide } query Log2 { motto }"
      })
  @Requirement({"operation-name-is-unique", "name-identifies-operation"})
  void two_operations_cannot_be_given_the_same_name(String valid) {
    expectErrors(valid.replace("Log2", "Log")).byRule("5.2.2.1").unlike(valid);
  }

  @Test
  @Requirement({"operation-name-is-unique", "name-identifies-operation"})
  void names_that_differ_in_case_are_different() {
    expectValid("query log { tide } query Log { tide } query LOG { tide }");
  }

  @Test
  @Requirement({"operation-name-is-unique", "name-identifies-operation"})
  void an_operation_may_share_its_name_with_a_fragment() {
    expectValid("query Log { ...Log } fragment Log on Query { tide }");
  }

  @Test
  @Requirement({"operation-name-is-unique", "name-identifies-operation"})
  void an_operation_may_share_its_name_with_a_type_or_a_field() {
    expectValid("query Query { tide } query tide { tide }");
  }
}
