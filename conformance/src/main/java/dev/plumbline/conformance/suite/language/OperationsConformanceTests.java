package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.operation;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;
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
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.4", title = "Operations")
class OperationsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"query", "mutation", "subscription"})
  @Requirement({"grammar-operation-definition", "grammar-operation-type"})
  void each_type_of_operation_can_be_anonymous(String type) {
    expectValidSyntax(type + " { a }").toEqual(document(operation(type, field("a"))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"query", "mutation", "subscription"})
  @Requirement({"grammar-operation-definition", "grammar-operation-type"})
  void each_type_of_operation_can_have_a_name_variables_and_directives(String type) {
    expectValidSyntax(type + " N($v: T) @d { a }")
        .toEqual(
            document(
                operation(type, variableDefinition("v", type("T")), directive("d"), field("a"))
                    .named("N")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-operation-definition")
  @Editions(from = "September2025", cases = "About")
  void each_part_before_the_selections_is_optional(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> each_part_before_the_selections_is_optional() {
    return Stream.of(
        arguments("query N { a }", query(field("a")).named("N")),
        arguments("query ($v: T) { a }", query(variableDefinition("v", type("T")), field("a"))),
        arguments("query @d { a }", query(directive("d"), field("a"))),
        arguments(
            "query N($v: T) { a }",
            query(variableDefinition("v", type("T")), field("a")).named("N")),
        arguments("query N @d { a }", query(directive("d"), field("a")).named("N")),
        arguments(
            "query ($v: T) @d { a }",
            query(variableDefinition("v", type("T")), directive("d"), field("a"))),
        arguments("\"About\" query N { a }", query(field("a")).named("N").described("About")));
  }

  @Test
  @Requirement({"grammar-operation-definition", "query-shorthand"})
  void a_selection_set_alone_is_an_anonymous_query() {
    expectValidSyntax("{ a }").toEqual(document(operation("query", field("a"))));
  }

  @Test
  @Requirement("query-shorthand")
  void the_shorthand_selects_from_the_query_root() {
    request("type Query { a: Int } type Mutation { a: Int }", "{ __typename }")
        .expectData("{__typename: 'Query'}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          "About" { a }     => query { a }
          \"""About\""" { a } => query { a }
          N { a }           => query N { a }
          ($v: T) { a }     => query ($v: T) { a }
          @d { a }          => query @d { a }
          """)
  @Requirement("grammar-operation-definition")
  void the_shorthand_has_nothing_but_selections(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Query", "MUTATION", "Subscription", "subscribe", "queries"})
  @Requirement("grammar-operation-type")
  void there_are_no_other_types_of_operation(String word) {
    expectSyntaxError(word + " N { a }").unlike("query N { a }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          query                       => query { a }
          query N                     => query N { a }
          mutation N($v: T) @d        => mutation N($v: T) @d { a }
          query N M { a }             => query N { a }
          query ($v: T) N { a }       => query N($v: T) { a }
          query @d N { a }            => query N @d { a }
          query N @d ($v: T) { a }    => query N($v: T) @d { a }
          query ($v: T) ($w: T) { a } => query ($v: T $w: T) { a }
          query N { a } @d            => query N @d { a }
          query "N" { a }             => query N { a }
          """)
  @Requirement("grammar-operation-definition")
  void the_parts_come_once_and_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement("shorthand-has-no-description")
  void a_query_in_shorthand_takes_no_description() {
    expectSyntaxError("\"About\" { a }").unlike("{ a }");
  }
}
