package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "3.5.6", title = "Scalar Extensions")
class ScalarExtensionsConformanceTests {

  @Test
  @Requirement("3.5/custom-scalar-has-specification-url")
  void an_extension_s_directive_applies_to_the_scalar() {
    String schema =
        """
        type Query { at: Stamp }
        scalar Stamp
        extend scalar Stamp @specifiedBy(url: "https://example.org/stamp")
        """;
    request(schema, "{ __type(name: \"Stamp\") { specifiedByURL } }")
        .expectData("{__type: {specifiedByURL: 'https://example.org/stamp'}}");
  }

  @Test
  @Requirement("3.5/custom-scalar-has-specification-url")
  void an_extension_keeps_the_directives_that_the_scalar_had() {
    String schema =
        """
        type Query { at: Stamp }
        directive @tag on SCALAR
        scalar Stamp @specifiedBy(url: "https://example.org/stamp")
        extend scalar Stamp @tag
        """;
    request(schema, "{ __type(name: \"Stamp\") { specifiedByURL } }")
        .expectData("{__type: {specifiedByURL: 'https://example.org/stamp'}}");
  }

  @Test
  @Requirement("extends-defined-type")
  void the_extended_type_has_to_be_defined() {
    String rest = Kind.QUERY + "directive @tag on SCALAR\n" + "extend scalar Stamp @tag";
    expectSchemaErrors(rest).unlike(Kind.SCALAR.named("Stamp") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SCALAR")
  @Requirement("extends-defined-type")
  void a_type_of_another_kind_cannot_be_extended_this_way(Kind kind) {
    String rest = Kind.QUERY + "directive @tag on SCALAR\n" + "extend scalar Stamp @tag";
    expectSchemaErrors(kind.named("Stamp") + rest).unlike(Kind.SCALAR.named("Stamp") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          on the definition | scalar Stamp @tag
          on an extension   | scalar Stamp extend scalar Stamp @tag
          """)
  @Requirement("directive-not-repeated")
  void only_a_repeatable_directive_can_be_applied_again(String first, String earlier) {
    expectSchemaErrors(
            Kind.QUERY + "directive @tag on SCALAR " + earlier + " extend scalar Stamp @tag")
        .fixedBy(" on ", " repeatable on ");
  }

  @Test
  @Requirement("directive-not-repeated")
  void an_extension_can_apply_a_directive_that_is_new_to_the_type() {
    String definitions =
        """
        directive @tag on SCALAR
        directive @mark on SCALAR
        scalar Other @mark
        scalar Stamp @tag
        extend scalar Stamp @mark
        """;
    expectValidSchema(Kind.QUERY + definitions);
  }
}
