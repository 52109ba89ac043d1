package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "2.6", title = "Fields")
class FieldsConformanceTests {
  private static final String SCHEMA =
      "type Query { port: Port ports: [Port] } type Port { name: String twin: Port }";
  private static final Node ARGUMENT = argument("x", intValue(1));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-field")
  void every_part_but_the_name_is_optional(String source, Node selection) {
    expectValidSyntax(source).toEqual(selecting(selection));
  }

  static Stream<Arguments> every_part_but_the_name_is_optional() {
    return Stream.of(
        arguments("{ a }", field("a")),
        arguments("{ k: a }", field("a").aliased("k")),
        arguments("{ a(x: 1) }", field("a", ARGUMENT)),
        arguments("{ a @d }", field("a", directive("d"))),
        arguments("{ a { b } }", field("a", field("b"))),
        arguments("{ a(x: 1) @d }", field("a", ARGUMENT, directive("d"))),
        arguments("{ a @d(x: 1) }", field("a", directive("d", ARGUMENT))),
        arguments("{ a(x: 1) { b } }", field("a", ARGUMENT, field("b"))),
        arguments("{ a @d { b } }", field("a", directive("d"), field("b"))),
        arguments(
            "{ k: a(x: 1) @d { b } }",
            field("a", ARGUMENT, directive("d"), field("b")).aliased("k")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { (x: 1) }            => { a(x: 1) }
          { a(x: 1)(y: 2) }     => { a(x: 1 y: 2) }
          { a @d(x: 1) (y: 2) } => { a(y: 2) @d(x: 1) }
          { a { b } (x: 1) }    => { a(x: 1) { b } }
          { a { b } @d }        => { a @d { b } }
          """)
  @Requirement("grammar-field")
  void the_parts_come_once_and_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement({"grammar-field", "fields-nest"})
  void a_selection_belongs_to_the_innermost_open_field() {
    expectValidSyntax("{ a { b { c } d } e }")
        .toEqual(selecting(field("a", field("b", field("c")), field("d")), field("e")));
  }

  @Test
  @Requirement({"grammar-field", "fields-nest"})
  void fields_nest_deeply() {
    Node nested = field("leaf");
    for (int depth = 0; depth < 20; depth++) {
      nested = field("a", nested);
    }
    expectValidSyntax("{ a ".repeat(20) + "{ leaf" + " }".repeat(21)).toEqual(selecting(nested));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { port }               => { port { name } }
          { ports }              => { ports { name } }
          { port { name twin } } => { port { name twin { name } } }
          """)
  @Requirement("selections-reach-scalars")
  void an_operation_selects_down_to_scalars(String invalid, String twin) {
    expectErrors(SCHEMA, invalid).unlike(twin).byRule("5.3.3");
  }
}
