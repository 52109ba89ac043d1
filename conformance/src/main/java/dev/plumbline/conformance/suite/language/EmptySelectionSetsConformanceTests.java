package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.fragment;
import static dev.plumbline.conformance.tree.Trees.inlineFragment;
import static dev.plumbline.conformance.tree.Trees.operation;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.5", title = "Selection Sets")
@Editions(from = "September2026")
class EmptySelectionSetsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-selection-set")
  void any_selection_set_can_be_empty(String place, String source, Node tree) {
    expectValidSyntax(source).toEqual(tree);
  }

  static Stream<Arguments> any_selection_set_can_be_empty() {
    return Stream.of(
        arguments("shorthand", "{ }", selecting()),
        arguments("query", "query Q { }", document(query().named("Q"))),
        arguments("mutation", "mutation { }", document(operation("mutation"))),
        arguments("subscription", "subscription { }", document(operation("subscription"))),
        arguments("field", "{ a { } b }", selecting(field("a"), field("b"))),
        arguments("nested field", "{ a { b { } } }", selecting(field("a", field("b")))),
        arguments("inline fragment", "{ ... { } }", selecting(inlineFragment())),
        arguments("typed fragment", "{ ... on T { } }", selecting(inlineFragment().on("T"))),
        arguments("fragment", "fragment F on T { }", document(fragment("F", "T"))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{}", "{,}", "{ # a<LF> }"})
  @Requirement("grammar-selection-set")
  void ignored_tokens_leave_it_empty(String source) {
    expectValidSyntax(raw(source)).toEqual(selecting());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two of one field | { a { } { } }     | { a { } b { } }
          of a spread      | { ...F { } }      | { ... on F { } }
          in another       | { { } }           | { ... { } }
          none at all      | query Q           | query Q { }
          then a directive | { a { } @d }      | { a @d { } }
          """)
  @Requirement("grammar-selection-set")
  void it_stands_only_where_any_other_can(String what, String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }
}
