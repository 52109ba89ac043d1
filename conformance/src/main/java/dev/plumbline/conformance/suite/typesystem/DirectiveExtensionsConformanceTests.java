package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.directiveDefinition;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.scalarType;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "3.13.6", title = "Directive Extensions")
@Editions(from = "September2026")
class DirectiveExtensionsConformanceTests {
  private static final String MARKS =
      Kind.QUERY
          + """
          directive @mark on DIRECTIVE_DEFINITION
          directive @again repeatable on DIRECTIVE_DEFINITION
          """;

  @Test
  @Requirement({"grammar-directive-extension", "3.1/grammar-type-system-extension"})
  void an_extension_has_a_name_and_directives() {
    expectValidSyntax("extend directive @d @e @f(x: 1) scalar S")
        .toEqual(
            document(
                extension(
                    directiveDefinition(
                        "d", directive("e"), directive("f", argument("x", intValue(1))))),
                scalarType("S")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no directive  | extend directive @d
          no at sign    | extend directive d @e
          arguments     | extend directive @d(x: ID) @e
          repeatable    | extend directive @d @e repeatable
          locations     | extend directive @d @e on FIELD
          a variable    | extend directive @d @e(x: $v)
          a description | "About" extend directive @d @e
          """)
  @Requirement("grammar-directive-extension")
  void it_has_nothing_else(String what, String invalid) {
    expectSyntaxError(invalid).unlike("extend directive @d @e");
  }

  @Test
  @Requirement("directive-already-defined")
  void the_directive_has_to_be_defined() {
    expectSchemaErrors(MARKS + "directive @tag on FIELD extend directive @tog @mark")
        .fixedBy("@tog", "@tag");
  }

  @Test
  @Requirement("directive-already-defined")
  void a_type_of_that_name_is_not_the_directive() {
    expectSchemaErrors(MARKS + "scalar tag extend directive @tag @mark")
        .fixedBy("scalar tag", "scalar tag directive @tag on FIELD");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          by the definition    | directive @tag @mark on FIELD
          by another extension | directive @tag on FIELD extend directive @tag @mark
          """)
  @Requirement("directive-not-repeated")
  void only_a_repeatable_directive_can_be_applied_again(String how, String earlier) {
    String text = earlier + " extend directive @tag @mark";
    expectSchemaErrors(MARKS + text).unlike(MARKS + text.replace("@mark", "@again"));
  }

  @Test
  @Requirement("extension-has-no-direct-self-reference")
  void it_cannot_apply_the_directive_that_it_extends() {
    expectSchemaErrors(MARKS + "directive @tag on DIRECTIVE_DEFINITION extend directive @tag @tag")
        .fixedBy("@tag @tag", "@tag @mark");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a definition | directive @via @tag on DIRECTIVE_DEFINITION
          an extension | directive @via on DIRECTIVE_DEFINITION extend directive @via @tag
          an argument  | directive @via(n: Int @tag) on DIRECTIVE_DEFINITION
          a type       | directive @via(t: T) on DIRECTIVE_DEFINITION scalar T @tag
          """)
  @Requirement("extension-has-no-indirect-self-reference")
  void it_cannot_apply_a_directive_that_leads_back(String through, String via) {
    expectSchemaErrors(
            MARKS
                + "directive @tag on DIRECTIVE_DEFINITION | ARGUMENT_DEFINITION | SCALAR\n"
                + via
                + "\nextend directive @tag @via")
        .fixedBy("@tag @via", "@tag @mark");
  }

  @Test
  @Requirement("3.13/used-only-where-declared")
  void what_it_applies_has_to_be_for_that_location() {
    expectSchemaErrors(
            MARKS + "directive @own on OBJECT directive @tag on FIELD extend directive @tag @own")
        .fixedBy("@tag @own", "@tag @mark");
  }
}
