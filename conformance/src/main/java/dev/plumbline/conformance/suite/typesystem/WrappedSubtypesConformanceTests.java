package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of subtype inside each wrapper, as the type of an implementing field. */
@SpecSection(value = "3.6", title = "Objects")
class WrappedSubtypesConformanceTests {
  private static final String SCHEMA =
      """
            type Query { hold: Hold }
            scalar Code
            enum Size { SMALL }
            interface Named { name: String }
            interface Load implements Named { name: String }
            type Crate implements Load & Named { name: String }
            union Cargo = Crate
            interface Holder { item: %s }
            type Hold implements Holder { item: %s }
            """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          non null custom scalar         | Code       | Code!
          non null enum                  | Size       | Size!
          non null object                | Crate      | Crate!
          non null interface             | Load       | Load!
          non null union                 | Cargo      | Cargo!
          non null member                | Cargo      | Crate!
          non null implementation        | Load       | Crate!
          non null subinterface          | Named      | Load!
          list of non null enums         | [Size]     | [Size!]
          list of non null interfaces    | [Load]     | [Load!]
          list of non null unions        | [Cargo]    | [Cargo!]
          non null list of unions        | [Cargo]    | [Cargo]!
          list of members                | [Cargo!]   | [Crate!]!
          list of subinterfaces          | [Named]    | [Load!]!
          nested list of unions          | [[Cargo]]  | [[Cargo!]!]!
          nested list of implementations | [[Named]!] | [[Crate!]!]
          """)
  @Requirement("algorithm-is-valid-implementation-field-type")
  void wrappers_and_the_named_type_may_narrow_at_once(String label, String promised, String given) {
    expectValidSchema(SCHEMA.formatted(promised, given));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nullable member         | Cargo!    | Crate      | Crate!
          nullable implementation | Load!     | Crate      | Crate!
          nullable subinterface   | Named!    | Load       | Load!
          nullable items          | [Cargo!]  | [Crate]!   | [Crate!]!
          nullable inner list     | [[Load]!] | [[Crate!]] | [[Crate!]!]
          list for one member     | Cargo     | [Crate]    | Crate
          one member for a list   | [Cargo]   | Crate!     | [Crate!]
          list too deep           | [Named]   | [[Load]]   | [Load]
          """)
  @Requirement("algorithm-is-valid-implementation-field-type")
  void a_narrower_named_type_does_not_make_up_for_a_wrong_wrapper(
      String label, String promised, String given, String fitting) {
    expectSchemaErrors(SCHEMA.formatted(promised, given))
        .unlike(SCHEMA.formatted(promised, fitting));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          union for its member                      | Crate    | Cargo!     | Crate!
          interface for its object                  | [Crate]  | [Load!]!   | [Crate!]!
          interface for its subinterface            | [[Load]] | [[Named!]] | [[Load!]]
          union for an interface of all its members | Load     | Cargo!     | Crate!
          interface for a union of all its objects  | [Cargo]  | [Load!]    | [Crate!]
          """)
  @Requirement("algorithm-is-valid-implementation-field-type")
  void a_stricter_wrapper_does_not_make_up_for_a_wider_named_type(
      String label, String promised, String given, String fitting) {
    expectSchemaErrors(SCHEMA.formatted(promised, given))
        .unlike(SCHEMA.formatted(promised, fitting));
  }
}
