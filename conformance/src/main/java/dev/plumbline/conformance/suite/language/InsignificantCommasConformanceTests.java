package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.inlineFragment;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.listOf;
import static dev.plumbline.conformance.tree.Trees.nonNull;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.string;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;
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
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.1.4", title = "Insignificant Commas")
class InsignificantCommasConformanceTests {

  @Test
  @Requirement("grammar-comma")
  void a_comma_separates_tokens() {
    expectValidSyntax("{a,b}").toEqual(selecting(field("a"), field("b")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{ a b }", "{ a, b, }", "{ ,a b }", "{ a,,,b }", ",{ a b },"})
  @Requirement("grammar-comma")
  void commas_change_nothing_among_selections(String source) {
    expectValidSyntax(source).toEqual(selecting(field("a"), field("b")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{ f(a: 1 b: 2) }", "{ f(a: 1, b: 2,) }", "{ f,(,a,:,1,,b,:,2) }"})
  @Requirement("grammar-comma")
  void commas_change_nothing_among_arguments(String source) {
    expectValidSyntax(source)
        .toEqual(selecting(field("f", argument("a", intValue(1)), argument("b", intValue(2)))));
  }

  @Test
  @Requirement("grammar-comma")
  void commas_can_stand_where_no_list_is() {
    expectValidSyntax("query,Q,(,$,v,:,[,T,!,],!,=,1,),@,d,{,...,on,T,{,x,:,a,},}")
        .toEqual(
            document(
                query(
                        variableDefinition("v", nonNull(listOf(nonNull(type("T")))))
                            .withDefault(intValue(1)),
                        directive("d"),
                        inlineFragment(field("a").aliased("x")).on("T"))
                    .named("Q")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-comma")
  void a_comma_is_no_part_of_a_number_but_is_part_of_a_string(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> a_comma_is_no_part_of_a_number_but_is_part_of_a_string() {
    return Stream.of(
        arguments("[1,5]", list(intValue(1), intValue(5))), arguments("\",x,,\"", string(",x,,")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: ,) } => { f(a: 1,) }
          { f(a, 1) } => { f(a:, 1) }
          { f(,) }    => { f, }
          """)
  @Requirement("grammar-comma")
  void a_comma_stands_for_nothing(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {";", "<U+FF0C>"})
  @Requirement("grammar-comma")
  void no_other_separator_is_ignored(String separator) {
    expectSyntaxError(raw("{ a" + separator + " b }")).unlike("{ a, b }");
  }
}
