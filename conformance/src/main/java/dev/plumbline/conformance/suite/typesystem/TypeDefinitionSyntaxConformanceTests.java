package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumType;
import static dev.plumbline.conformance.tree.Trees.enumValueDefinition;
import static dev.plumbline.conformance.tree.Trees.fieldDefinition;
import static dev.plumbline.conformance.tree.Trees.inputType;
import static dev.plumbline.conformance.tree.Trees.inputValue;
import static dev.plumbline.conformance.tree.Trees.interfaceType;
import static dev.plumbline.conformance.tree.Trees.objectType;
import static dev.plumbline.conformance.tree.Trees.scalarType;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.unionType;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.4", title = "Types")
class TypeDefinitionSyntaxConformanceTests {

  @Test
  @Requirement("grammar-type-definition")
  void there_are_six_kinds_of_type_definition() {
    expectValidSyntax(
            "scalar A type B { a: A } interface C { a: A } union D = B enum E { V } input F { a: A }")
        .toEqual(
            document(
                scalarType("A"),
                objectType("B", fieldDefinition("a", type("A"))),
                interfaceType("C", fieldDefinition("a", type("A"))),
                unionType("D").withMembers("B"),
                enumType("E", enumValueDefinition("V")),
                inputType("F", inputValue("a", type("A")))));
  }

  @Test
  @Requirement("grammar-type-definition")
  void a_definition_without_a_body_ends_where_the_next_begins() {
    expectValidSyntax("type A interface B union C enum D input E scalar F")
        .toEqual(
            document(
                objectType("A"),
                interfaceType("B"),
                unionType("C"),
                enumType("D"),
                inputType("E"),
                scalarType("F")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Type", "INPUT", "object", "struct"})
  @Requirement("grammar-type-definition")
  void there_is_no_other_kind(String word) {
    expectSyntaxError(word + " T { a: Int }").unlike("type T { a: Int }");
  }
}
