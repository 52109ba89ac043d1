package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumType;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.inputType;
import static dev.plumbline.conformance.tree.Trees.interfaceType;
import static dev.plumbline.conformance.tree.Trees.objectType;
import static dev.plumbline.conformance.tree.Trees.scalarType;
import static dev.plumbline.conformance.tree.Trees.unionType;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.4.3", title = "Type Extensions")
class TypeExtensionSyntaxConformanceTests {

  @Test
  @Requirement("grammar-type-extension")
  void there_are_six_kinds_of_type_extension() {
    Node d = directive("d");
    expectValidSyntax(
            """
            extend scalar A @d
            extend type B @d
            extend interface C @d
            extend union D @d
            extend enum E @d
            extend input F @d
            """)
        .toEqual(
            document(
                extension(scalarType("A", d)),
                extension(objectType("B", d)),
                extension(interfaceType("C", d)),
                extension(unionType("D", d)),
                extension(enumType("E", d)),
                extension(inputType("F", d))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Type", "object", "list"})
  @Requirement("grammar-type-extension")
  void there_is_no_other_kind(String word) {
    expectSyntaxError("extend " + word + " T @d").unlike("extend type T @d");
  }
}
