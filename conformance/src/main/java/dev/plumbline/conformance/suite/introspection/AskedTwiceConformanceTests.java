package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One request asks for one thing twice, with other arguments, which no cache may confuse. */
@SpecSection(value = "4.2.2", title = "The __Type Type")
class AskedTwiceConformanceTests {
  @Test
  @Requirement("object-fields")
  void the_fields_of_an_object() {
    Member.OBJECT_FIELD.expectListedBothWays();
  }

  @Test
  @Requirement("interface-fields")
  void the_fields_of_an_interface() {
    Member.INTERFACE_FIELD.expectListedBothWays();
  }

  @Test
  @Requirement("enum-values")
  void the_values_of_an_enum() {
    Member.ENUM_VALUE.expectListedBothWays();
  }

  @Test
  @Editions(from = "September2025")
  @Requirement("input-fields")
  void the_fields_of_an_input_object() {
    Member.INPUT_FIELD.expectListedBothWays();
  }

  @Test
  @Requirement("object-fields")
  void the_fields_of_a_type_that_is_reached_in_two_ways() {
    introspect(
            "type Query { plain: Query, marked: Int @deprecated }",
            """
            {
              __schema { queryType { fields { name type { fields(includeDeprecated: true) { name } } } } }
              __type(name: "Query") { fields { name } }
            }
            """)
        .lists("__schema.queryType.fields", "plain")
        .lists("__schema.queryType.fields.plain.type.fields", "plain", "marked")
        .lists("__type.fields", "plain");
  }

  @Nested
  @SpecSection(value = "4.2.3", title = "The __Field Type")
  class Fields {
    @Test
    @Editions(from = "September2025")
    @Requirement("field-args")
    void the_arguments_of_a_field() {
      Member.FIELD_ARGUMENT.expectListedBothWays();
    }
  }

  @Nested
  @SpecSection(value = "4.2.6", title = "The __Directive Type")
  class Directives {
    @Test
    @Editions(from = "September2025")
    @Requirement("directive-args")
    void the_arguments_of_a_directive() {
      Member.DIRECTIVE_ARGUMENT.expectListedBothWays();
    }
  }

  @Nested
  @SpecSection(value = "4.2", title = "Schema Introspection")
  class Types {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiter = '|',
        textBlock =
            """
            by literals  | { a: __type(name: "Hold") { ...N } b: __type(name: "None") { ...N } c: __type(name: "Unit") { ...N } }
            by variables | query ($a: String = "Hold", $b: String = "None", $c: String = "Unit") { a: __type(name: $a) { ...N } b: __type(name: $b) { ...N } c: __type(name: $c) { ...N } }
            """)
    @Requirement("meta-fields-on-query-root")
    void each_name_finds_its_own_type(String how, String operation) {
      request(Cargo.SCHEMA, operation + " fragment N on __Type { name }")
          .expectData("{a: {name: 'Hold'}, b: null, c: {name: 'Unit'}}");
    }
  }
}
