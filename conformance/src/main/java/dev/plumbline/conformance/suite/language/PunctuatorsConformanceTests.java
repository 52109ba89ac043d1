package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.fieldDefinition;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.listOf;
import static dev.plumbline.conformance.tree.Trees.nonNull;
import static dev.plumbline.conformance.tree.Trees.objectType;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.spread;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.unionType;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.1.7", title = "Punctuators")
class PunctuatorsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-punctuator")
  void each_punctuator_is_a_token(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> each_punctuator_is_a_token() {
    return Stream.of(
        arguments(
            "query($v:T!){a}", query(variableDefinition("v", nonNull(type("T"))), field("a"))),
        arguments(
            "query($v:[T]=[]){a}",
            query(variableDefinition("v", listOf(type("T"))).withDefault(list()), field("a"))),
        arguments("{...F@d}", query(spread("F", directive("d")))),
        arguments(
            "type T implements A&B{a:T}",
            objectType("T", fieldDefinition("a", type("T"))).implementing("A", "B")),
        arguments("union U=A|B", unionType("U").withMembers("A", "B")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"%", "'", "*", "+", "-", ".", "/", ";", "<", ">", "?", "\\", "^", "`", "~"})
  @Requirement("grammar-punctuator")
  void no_other_ascii_symbol_is_a_token(String symbol) {
    expectSyntaxError("{ a " + symbol + " b }").unlike("{ a b }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {".", "..", "....", "......", ".x.", "..x", "<U+2026>"})
  @Requirement("grammar-punctuator")
  void a_spread_has_exactly_three_dots(String dots) {
    expectSyntaxError(raw("{ " + dots + " F }")).unlike("{ ... F }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"1+2", "1*2", "1/2", "(1)", "!true", "1|2", "1&2"})
  @Requirement("grammar-punctuator")
  void there_is_no_arithmetic(String expression) {
    expectSyntaxError("{ f(a: " + expression + ") }").unlike("{ f(a: 1) }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f[a: 1] }   => { f(a: 1) }
          { f(a = 1) }  => { f(a: 1) }
          { f(a: [1)) } => { f(a: [1]) }
          { f(a: @v) }  => { f(a: $v) }
          ( a )         => { a }
          """)
  @Requirement("grammar-punctuator")
  void one_punctuator_does_not_stand_for_another(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }
}
