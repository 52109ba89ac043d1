package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.13.4", title = "@specifiedBy")
class SpecifiedByDirectiveConformanceTests {
  private static final String DIRECTIVE =
      "@specifiedBy(url: \"https://example.org/stamp?v=2#form\")";

  @Test
  @Requirement("3.5/custom-scalar-has-specification-url")
  void the_url_belongs_to_the_scalar_that_carries_it() {
    request(
            "type Query { at: Stamp, code: Code } scalar Code scalar Stamp " + DIRECTIVE,
            "{ a: __type(name: \"Stamp\") { specifiedByURL } b: __type(name: \"Code\") { specifiedByURL } }")
        .expectData(
            "{a: {specifiedByURL: 'https://example.org/stamp?v=2#form'}, b: {specifiedByURL: null}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"@specifiedBy", "@specifiedBy(url: null)", "@specifiedBy(url: 7)"})
  @Advice(
      "The spec checks the arguments of directives only in requests, but a mistake in a schema is as easy to make.")
  void the_url_is_a_required_string(String directive) {
    expectSchemaErrors(DirectivePlace.SCALAR.carrying(directive)).fixedBy(directive, DIRECTIVE);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"OBJECT", "OBJECT_FIELD", "ENUM", "INPUT_OBJECT"})
  void only_a_scalar_can_carry_it(DirectivePlace place) {
    expectSchemaErrors(place.carrying(DIRECTIVE)).unlike(DirectivePlace.SCALAR.carrying(DIRECTIVE));
  }

  @Test
  void a_scalar_has_only_one_url() {
    expectSchemaErrors(
            DirectivePlace.SCALAR.carrying(
                DIRECTIVE + " @specifiedBy(url: \"https://example.org\")"))
        .fixedBy(DIRECTIVE, "");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Float", "String", "Boolean", "ID"})
  @Requirement("not-on-built-in-scalars")
  void a_built_in_scalar_cannot_carry_it(String scalar) {
    String head = "scalar Stamp type Query { at: Stamp, it: " + scalar + " } extend scalar ";
    expectSchemaErrors(head + scalar + " " + DIRECTIVE).unlike(head + "Stamp " + DIRECTIVE);
  }
}
