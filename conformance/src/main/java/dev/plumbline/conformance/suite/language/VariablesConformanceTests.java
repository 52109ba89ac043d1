package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.nonNull;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variable;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.Execution;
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
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.11", title = "Variables")
class VariablesConformanceTests {
  private static final String SCHEMA = "type Query { echo(n: Int): Int inner: Query }";
  private static final String ROOT = "{echo: {$argument: 'n'}, inner: {echo: {$argument: 'n'}}}";
  private static final Node V = variableDefinition("v", type("T"));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-variable")
  void a_variable_is_a_dollar_sign_and_a_name(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> a_variable_is_a_dollar_sign_and_a_name() {
    return Stream.of(
        arguments("$v", variable("v")),
        arguments("$ v", variable("v")),
        arguments("$_7", variable("_7")),
        arguments("$null", variable("null")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"$", "$7", "$$v", "$\"v\"", "${v}", "$v.k", "v$", "$v!"})
  @Requirement("grammar-variable")
  void nothing_else_is_a_variable(String text) {
    expectSyntaxError("{ f(a: " + text + ") }").unlike("{ f(a: $v) }");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-variable-definition")
  @Editions(from = "September2025", cases = "About")
  void a_definition_has_a_type_and_optional_parts(String source, Node definition) {
    expectValidSyntax("query (" + source + ") { f }")
        .toEqual(document(query(definition, field("f"))));
  }

  static Stream<Arguments> a_definition_has_a_type_and_optional_parts() {
    return Stream.of(
        arguments("$v: T", V),
        arguments("$v: T = 7", V.withDefault(intValue(7))),
        arguments(
            "$v: T! = 7", variableDefinition("v", nonNull(type("T"))).withDefault(intValue(7))),
        arguments(
            "$v: T @d @e", variableDefinition("v", type("T"), directive("d"), directive("e"))),
        arguments(
            "$v: T = 7 @d(a: 8)",
            variableDefinition("v", type("T"), directive("d", argument("a", intValue(8))))
                .withDefault(intValue(7))),
        arguments("\"About\" $v: T = 7", V.described("About").withDefault(intValue(7))));
  }

  @Test
  @Requirement("grammar-variables-definition")
  void definitions_keep_their_order() {
    expectValidSyntax("query ($w: U $v: T) { f }")
        .toEqual(document(query(variableDefinition("w", type("U")), V, field("f"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          query () { f }     => query { f }
          query Q(,) { f }   => query Q { f }
          query ($v: T { f } => query ($v: T) { f }
          query $v: T { f }  => query ($v: T) { f }
          """)
  @Requirement("grammar-variables-definition")
  void parentheses_hold_at_least_one_definition(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          v: T            => $v: T
          $: T            => $v: T
          $v              => $v: T
          $v:             => $v: T
          $v T            => $v: T
          $v = 7          => $v: T = 7
          $v: T @d = 7    => $v: T = 7 @d
          @d $v: T        => $v: T @d
          $v: T @d(a: $w) => $v: T @d(a: w)
          """)
  @Requirement("grammar-variable-definition")
  void the_parts_of_a_definition_come_once_and_in_order(String invalid, String twin) {
    expectSyntaxError("query (" + invalid + ") { f }").unlike("query (" + twin + ") { f }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"=", "7", ": 7", "== 7", "= 7 8", "= 7 = 8", "= $w", "= $", "= $$w"})
  @Requirement("grammar-default-value")
  void a_default_is_an_equals_sign_and_one_constant(String text) {
    expectSyntaxError("query ($v: T " + text + ") { f }").unlike("query ($v: T = 7) { f }");
  }

  @Test
  @Requirement("variables-defined-at-top")
  void a_variable_is_defined_at_the_top_of_its_operation() {
    expectErrors(SCHEMA, "query { echo(n: $v) }")
        .fixedBy("query", "query ($v: Int)")
        .byRule("5.8.3");
  }

  @Test
  @Requirement({"variables-defined-at-top", "variable-values-substituted"})
  void a_variable_is_in_scope_throughout_its_operation() {
    request(SCHEMA, "query ($v: Int) { echo(n: $v) inner { ... { echo(n: $v) } } }")
        .root(ROOT)
        .variables("{v: 7}")
        .expectData("{echo: 7, inner: {echo: 7}}");
  }

  @Test
  @Requirement("fragment-variables-declared")
  void a_fragment_sees_the_variables_of_the_operation_that_runs() {
    Execution execution =
        request(
                SCHEMA,
                """
                query A($v: Int = 1) { ...Outer }
                query B($v: Int = 2) { ...Outer }
                fragment Outer on Query { ...Inner }
                fragment Inner on Query { echo(n: $v) }
                """)
            .root(ROOT);
    execution.operationName("A").expectData("{echo: 1}");
    execution.operationName("B").expectData("{echo: 2}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query B { ...Inner }",
        "query B { ...Outer } fragment Outer on Query { ...Inner }",
        "query A($v: Int) { ...Inner } query B { ...Inner }"
      })
  @Requirement("fragment-variables-declared")
  void every_operation_that_reaches_a_fragment_declares_its_variables(String operations) {
    expectErrors(SCHEMA, operations + " fragment Inner on Query { echo(n: $v) }")
        .fixedBy("query B", "query B($v: Int)")
        .byRule("5.8.3");
  }
}
