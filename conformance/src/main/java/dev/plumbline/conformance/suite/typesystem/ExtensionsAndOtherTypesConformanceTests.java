package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** An extension can make a type that it does not name valid, or invalid. */
@SpecSection(value = "3.4.3", title = "Type Extensions")
class ExtensionsAndOtherTypesConformanceTests {
  @Test
  void an_added_member_makes_another_type_s_field_covariant() {
    expectValidSchema(
        """
            type Crate { size: Int }
            type Drum { size: Int }
            union Cargo = Crate
            interface Holder { item: Cargo }
            type Query implements Holder { item: Drum }
            extend union Cargo = Drum
            """);
  }

  @Test
  void an_added_interface_makes_another_type_s_field_covariant() {
    expectValidSchema(
        """
            interface Load { size: Int }
            type Drum { size: Int }
            interface Holder { items: [Load] }
            type Query implements Holder { items: [Drum!] }
            extend type Drum implements Load
            """);
  }

  @Test
  void an_interface_s_added_interface_makes_another_type_s_field_covariant() {
    expectValidSchema(
        """
            interface Sized { size: Int }
            interface Load { size: Int }
            interface Holder { item: Sized }
            type Query implements Holder { item: Load }
            extend interface Load implements Sized
            """);
  }

  @Test
  void an_added_value_makes_a_default_elsewhere_fit() {
    expectValidSchema(
        """
            enum Size { SMALL }
            type Query { count(size: Size = HUGE): Int }
            extend enum Size { HUGE }
            """);
  }

  @Test
  void an_added_input_field_makes_a_default_elsewhere_fit() {
    expectValidSchema(
        """
            input Range { from: Int }
            type Query { count(in: Range = {to: 2}): Int }
            extend input Range { to: Int }
            """);
  }

  @Test
  @Editions(from = "September2025")
  void an_added_required_field_makes_a_default_elsewhere_unfit() {
    expectSchemaErrors(
            """
            input Range { from: Int }
            type Query { count(in: Range = {from: 1}): Int }
            extend input Range { to: Int! }
            """)
        .fixedBy("Int!", "Int");
  }

  @Test
  void an_added_field_can_close_a_cycle_of_required_input_fields() {
    expectSchemaErrors(
            """
            type Query { count(in: Outer): Int }
            input Outer { inner: Inner! }
            input Inner { size: Int }
            extend input Inner { outer: Outer! }
            """)
        .fixedBy("Outer!", "Outer");
  }

  @Test
  void an_added_field_binds_the_objects_two_interfaces_below() {
    expectSchemaErrors(
            """
            interface Top { size: Int }
            interface Mid implements Top { size: Int, age: Int }
            type Query implements Mid & Top { size: Int, age: Int }
            extend interface Top { name: String }
            extend interface Mid { name: String }
            extend type Query { title: String }
            """)
        .fixedBy("title", "name");
  }
}
