package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.fragment;
import static dev.plumbline.conformance.tree.Trees.inlineFragment;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.9.1", title = "Type Conditions")
class TypeConditionsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { fleet(like: Filter): [Craft] rig: Rig }
      interface Rigged { masts: Int }
      type Sloop implements Rigged { masts: Int }
      type Tug { power: Int }
      union Craft = Sloop | Tug
      enum Rig { GAFF }
      input Filter { masts: Int }
      """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"T", "on", "fragment", "null"})
  @Requirement("grammar-type-condition")
  void a_type_condition_is_on_and_any_type_name(String name) {
    expectValidSyntax("fragment F on ? { ... on ? { a } }".replace("?", name))
        .toEqual(document(fragment("F", name, inlineFragment(field("a")).on(name))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          fragment F { a }      => fragment F on T { a }
          fragment F on { a }   => fragment F on T { a }
          fragment F T { a }    => fragment F on T { a }
          fragment F ON T { a } => fragment F on T { a }
          fragment F: T { a }   => fragment F on T { a }
          """)
  @Requirement({"grammar-type-condition", "fragment-names-its-type"})
  void a_fragment_says_which_type_it_applies_to(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[T]", "T!", "T|U", "T&U", "T,U", "\"T\"", "$T"})
  @Requirement("grammar-type-condition")
  void a_type_condition_is_one_named_type(String type) {
    expectSyntaxError("fragment F on " + type + " { a }").unlike("fragment F on T { a }");
    expectSyntaxError("{ ... on " + type + " { a } }").unlike("{ ... on T { a } }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Rig", "Filter"})
  @Requirement("no-fragment-on-input-types")
  void a_fragment_cannot_be_on_an_input_or_leaf_type(String type) {
    expectErrors(SCHEMA, "{ fleet { ...F } } fragment F on " + type + " { __typename }")
        .fixedBy("on " + type, "on Tug");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Tug { power }        => {fleet: [{}, {power: 900}]}
          Rigged { masts }     => {fleet: [{masts: 1}, {}]}
          Craft { __typename } => {fleet: [{__typename: 'Sloop'}, {__typename: 'Tug'}]}
          """)
  @Requirement("values-only-for-matching-types")
  void a_fragment_yields_values_only_for_objects_of_its_type(String condition, String data) {
    request(SCHEMA, "{ fleet { ...F } } fragment F on " + condition)
        .root(
            "{fleet: [{$type: 'Sloop', masts: 1, power: 5}, {$type: 'Tug', masts: 0, power: 900}]}")
        .expectData(data);
  }
}
