package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.directiveDefinition;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.fieldDefinition;
import static dev.plumbline.conformance.tree.Trees.inputValue;
import static dev.plumbline.conformance.tree.Trees.objectType;
import static dev.plumbline.conformance.tree.Trees.rootOperation;
import static dev.plumbline.conformance.tree.Trees.scalarType;
import static dev.plumbline.conformance.tree.Trees.schema;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.unionType;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3", title = "Type System")
class TypeSystemSyntaxConformanceTests {

  @Test
  @Requirement({"grammar-type-system-document", "grammar-type-system-definition"})
  void a_type_system_document_is_its_definitions_in_order() {
    expectValidSyntax("directive @d on FIELD scalar S schema { query: Q } scalar R")
        .toEqual(
            document(
                directiveDefinition("d").at("FIELD"),
                scalarType("S"),
                schema(rootOperation("query", "Q")),
                scalarType("R")));
  }

  @Test
  @Requirement({"grammar-type-system-document", "grammar-type-system-definition"})
  void a_schema_is_built_from_each_kind_of_definition() {
    request("directive @d on FIELD type Root { a: Int } schema { query: Root }", "{ a @d }")
        .root("{a: 1}")
        .expectData("{a: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Schema { query: Q }   => schema { query: Q }
          Directive @d on FIELD => directive @d on FIELD
          a: Int                => type T { a: Int }
          scalar S; scalar R    => scalar S, scalar R
          """)
  @Requirement("grammar-type-system-definition")
  void there_are_no_other_definitions(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "schema",
        "extend",
        "scalar",
        "type",
        "interface",
        "implements",
        "union",
        "enum",
        "input",
        "directive",
        "repeatable",
        "on",
        "query",
        "fragment",
        "true",
        "null"
      })
  @Requirement("grammar-type-system-definition")
  void a_key_word_is_an_ordinary_name_in_a_type_system(String word) {
    expectValidSyntax(
            "type ? implements ? @? { ?(?: ?): ? } union ? = ? directive @? on FIELD"
                .replace("?", word))
        .toEqual(
            document(
                objectType(
                        word,
                        directive(word),
                        fieldDefinition(word, type(word), inputValue(word, type(word))))
                    .implementing(word),
                unionType(word).withMembers(word),
                directiveDefinition(word).at("FIELD")));
  }
}
