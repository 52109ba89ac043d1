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
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.9.1", title = "Enum Extensions")
class EnumExtensionsConformanceTests {
  private static final String ROOT = "type Query { echo(it: [Speed]): [Speed] }\n";
  private static final String BASE = ROOT + "enum Speed { SLOW }\n";

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "enum Speed { SLOW } extend enum Speed { FAST WARP }",
        "enum Speed { SLOW } extend enum Speed { FAST } extend enum Speed { WARP }",
        "enum Speed extend enum Speed { SLOW FAST WARP }"
      })
  void added_values_serve_as_input_and_as_result(String definitions) {
    request(ROOT + definitions, "{ echo(it: [WARP, SLOW, FAST]) }")
        .root("{echo: {$argument: 'it'}}")
        .expectData("{echo: ['WARP', 'SLOW', 'FAST']}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"FAST, FAST", "FAST WARP, FAST"})
  @Requirement("values-unique")
  void an_extension_cannot_define_a_value_twice(String values) {
    expectSchemaErrors(BASE + "extend enum Speed { " + values + " }").fixedBy(", FAST", ", fast");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "extend enum Speed { SLOW }",
        "extend enum Speed { FAST } extend enum Speed { FAST }"
      })
  @Requirement("value-not-already-defined")
  void an_extension_cannot_define_a_value_again(String extensions) {
    expectSchemaErrors(BASE + extensions)
        .unlike(BASE + "extend enum Speed { FAST } extend enum Speed { slow }");
  }

  @Test
  @Requirement("extends-defined-type")
  void the_extended_type_has_to_be_defined() {
    String rest = Kind.QUERY + "extend enum Size { LARGE }";
    expectSchemaErrors(rest).unlike(Kind.ENUM.named("Size") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ENUM")
  @Requirement("extends-defined-type")
  void a_type_of_another_kind_cannot_be_extended_this_way(Kind kind) {
    String rest = Kind.QUERY + "extend enum Size { LARGE }";
    expectSchemaErrors(kind.named("Size") + rest).unlike(Kind.ENUM.named("Size") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          on the definition | enum Size @tag { SMALL }
          on an extension   | enum Size { SMALL } extend enum Size @tag
          """)
  @Requirement("directive-not-repeated")
  void only_a_repeatable_directive_can_be_applied_again(String first, String earlier) {
    expectSchemaErrors(Kind.QUERY + "directive @tag on ENUM " + earlier + " extend enum Size @tag")
        .fixedBy(" on ", " repeatable on ");
  }

  @Test
  @Requirement("directive-not-repeated")
  void an_extension_can_apply_a_directive_that_is_new_to_the_type() {
    String definitions =
        """
        directive @tag on ENUM
        directive @mark on ENUM
        enum Other @mark { SMALL }
        enum Size @tag { SMALL }
        extend enum Size @mark
        """;
    expectValidSchema(Kind.QUERY + definitions);
  }
}
