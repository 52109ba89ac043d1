package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An interface that narrows what other interfaces promise. */
@SpecSection(value = "3.7", title = "Interfaces")
class InterfaceObligationsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          non null union        | Cargo   | Cargo!
          non null member       | Cargo   | Crate!
          list of subinterfaces | [Named] | [Load!]!
          """)
  @Requirement("each-implementation-valid")
  void an_interface_may_narrow_wrappers_and_the_named_type_at_once(
      String label, String promised, String given) {
    expectValidSchema(
        """
            type Query { hold: Hold }
            scalar Code
            enum Size { SMALL }
            interface Named { name: String }
            interface Load implements Named { name: String }
            type Crate implements Load & Named { name: String }
            union Cargo = Crate
            interface Holder { item: %s }
            interface Hold implements Holder { item: %s }
            """
            .formatted(promised, given));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          first, second | Wide & Tall
          second, first | Tall & Wide
          """)
  @Requirement("each-implementation-valid")
  void an_interface_s_field_needs_the_non_null_wrappers_of_two_others(
      String label, String interfaces) {
    expectSchemaErrors(
            """
            type Query { box: Box }
            interface Wide { sizes: [Int]! }
            interface Tall { sizes: [Int!] }
            interface Box implements %s { sizes: [Int]!, age: Int }
            """
                .formatted(interfaces))
        .fixedBy("[Int]!, age", "[Int!]!, age");
  }

  @Test
  @Requirement("each-implementation-valid")
  void two_lines_of_interfaces_may_join_again() {
    expectValidSchema(
        """
            interface Top { next: Top }
            interface Wide implements Top { next: Wide }
            interface Tall implements Top { next: Tall }
            interface Box implements Wide & Tall & Top { next: Box }
            type Query implements Box & Wide & Tall & Top { next: Query! }
            """);
  }
}
