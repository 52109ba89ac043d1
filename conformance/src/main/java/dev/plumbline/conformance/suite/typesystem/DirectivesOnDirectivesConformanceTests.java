package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.directiveDefinition;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.inputValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.type;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "3.13", title = "Directives")
@Editions(from = "September2026")
class DirectivesOnDirectivesConformanceTests {
  private static final String MARK = Kind.QUERY + "directive @mark on DIRECTIVE_DEFINITION\n";

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-directive-definition")
  void a_definition_can_have_directives(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition.at("FIELD")));
  }

  static Stream<Arguments> a_definition_can_have_directives() {
    return Stream.of(
        arguments("directive @d @e on FIELD", directiveDefinition("d", directive("e"))),
        arguments(
            "directive @d @f @e(x: 1) on FIELD",
            directiveDefinition("d", directive("f"), directive("e", argument("x", intValue(1))))),
        arguments(
            "directive @d(x: ID) @e repeatable on FIELD",
            directiveDefinition("d", inputValue("x", type("ID")), directive("e")).repeatable()),
        arguments("directive @d @on on FIELD", directiveDefinition("d", directive("on"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          directive @d repeatable @e on FIELD => directive @d @e repeatable on FIELD
          directive @d on FIELD @e            => directive @d @e on FIELD
          directive @d @e(x: $v) on FIELD     => directive @d @e(x: v) on FIELD
          """)
  @Requirement("grammar-directive-definition")
  void they_are_constant_and_follow_the_arguments(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement("grammar-type-system-directive-location")
  void a_directive_definition_is_a_location() {
    expectValidSyntax("directive @d on FIELD | DIRECTIVE_DEFINITION")
        .toEqual(document(directiveDefinition("d").at("FIELD", "DIRECTIVE_DEFINITION")));
  }

  @Test
  @Requirement("used-only-where-declared")
  void only_a_directive_for_that_location_stands_on_a_definition() {
    expectSchemaErrors(MARK + "directive @own on OBJECT directive @tag @own on FIELD")
        .fixedBy("@tag @own", "@tag @mark");
  }

  @Test
  @Requirement("used-only-where-declared")
  void that_location_does_not_include_the_arguments() {
    expectSchemaErrors(MARK + "directive @tag(size: Int @mark) on FIELD")
        .fixedBy("@mark)", ") @mark");
  }

  @Test
  @Requirement({"no-direct-self-reference", "no-self-reference"})
  void a_directive_cannot_stand_on_its_own_definition() {
    expectSchemaErrors(MARK + "directive @tag @tag on DIRECTIVE_DEFINITION")
        .fixedBy("@tag @tag", "@tag @mark");
  }

  @Test
  @Requirement({"no-indirect-self-reference", "no-self-reference"})
  void two_directives_cannot_stand_on_each_other() {
    expectSchemaErrors(
            MARK
                + "directive @a @b on DIRECTIVE_DEFINITION directive @b @a on DIRECTIVE_DEFINITION")
        .fixedBy("@b @a", "@b @mark");
  }

  @Test
  @Requirement("3.13.3/marks-with-a-reason")
  void a_deprecated_directive_can_still_be_used() {
    expectValid(Kind.QUERY + "directive @tag @deprecated on FIELD", "{ ping @tag }");
  }
}
