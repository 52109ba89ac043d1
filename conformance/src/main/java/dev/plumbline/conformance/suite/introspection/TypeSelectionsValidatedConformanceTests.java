package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a target that only validates can be asked about {@code __Type}. */
@SpecSection(value = "4.2.2", title = "The __Type Type")
class TypeSelectionsValidatedConformanceTests {
  @Test
  @Requirement("input-is-one-of")
  void is_one_of_can_be_selected() {
    expectValid("{ __type(name: \"Query\") { isOneOf } }");
  }

  @Test
  @Requirement("scalar-specified-by-url")
  void specified_by_url_can_be_selected() {
    expectValid("{ __type(name: \"Query\") { specifiedByURL } }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leaves        | { __type(name: "Query") { kind name description } }
          related types | { __type(name: "Query") { interfaces { name } possibleTypes { name } ofType { name } } }
          fields        | { __type(name: "Query") { fields(includeDeprecated: true) { name } } }
          enum values   | { __type(name: "Query") { enumValues(includeDeprecated: true) { name } } }
          input fields  | { __type(name: "Query") { inputFields(includeDeprecated: true) { name } } }
          """)
  @Requirement("4.2/introspection-schema")
  @Editions(from = "September2025", cases = "input-fields")
  void the_other_fields_can_be_selected(String label, String document) {
    expectValid(document);
  }
}
