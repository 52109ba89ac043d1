package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

@SpecSection(value = "3.6.2", title = "Field Deprecation")
class FieldDeprecationConformanceTests {
  private static final String SCHEMA =
      "type Query { stock: Int @deprecated(reason: \"Count it.\") }";

  @Test
  @Requirement("deprecated-field-is-selectable")
  void a_deprecated_field_can_still_be_selected() {
    request(SCHEMA, "{ stock }").root("{stock: 9}").expectData("{stock: 9}");
  }

  @Test
  @Requirement({"deprecation-shown-to-tools", "fields-can-be-deprecated"})
  void tools_can_tell_that_a_field_is_deprecated() {
    String document =
        "{ __type(name: \"Query\") { fields(includeDeprecated: true) { isDeprecated } } }";
    request(SCHEMA, document).expectData("{__type: {fields: [{isDeprecated: true}]}}");
    request(Kind.QUERY, document).expectData("{__type: {fields: [{isDeprecated: false}]}}");
  }
}
