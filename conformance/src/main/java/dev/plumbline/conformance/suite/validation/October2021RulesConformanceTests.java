package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What October 2021 allows, and later editions refuse. */
@Editions(until = "October2021")
class October2021RulesConformanceTests {
  @Nested
  @SpecSection(value = "5.2.3.1", title = "Single root field")
  class ConditionsAtTheRoot {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiter = '|',
        textBlock =
            """
            not skipped         | subscription { level @skip(if: false) }
            included            | subscription { ... @include(if: true) { level } }
            second one skipped  | subscription { level arrival @skip(if: true) { name } }
            second one left out | subscription { level arrival @include(if: false) { name } }
            """)
    @Requirement("one-root-field")
    void only_the_fields_that_are_collected_count(String what, String document) {
      expectValid(document);
    }

    @Test
    @Requirement("one-root-field")
    void one_field_has_to_remain() {
      expectErrors("subscription { level @skip(if: true) }").fixedBy("true", "false");
    }
  }

  @Nested
  @SpecSection(value = "3.6", title = "Objects")
  class Implementations {
    @Test
    @Requirement("algorithm-is-valid-implementation")
    void a_field_can_be_deprecated_without_that_of_its_interface() {
      expectValidSchema(
          """
          type Query { load: Load }
          interface Load { weight: Int }
          type Crate implements Load { weight: Int @deprecated }
          """);
    }
  }

  @Nested
  @SpecSection(value = "3.13.3", title = "@deprecated")
  class Reasons {
    @Test
    @Requirement("marks-with-a-reason")
    void the_reason_can_be_null() {
      expectValidSchema("type Query { stock: Int, count: Int @deprecated(reason: null) }");
    }
  }
}
