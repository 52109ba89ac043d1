package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.rootOperation;
import static dev.plumbline.conformance.tree.Trees.scalarType;
import static dev.plumbline.conformance.tree.Trees.schema;
import static dev.plumbline.conformance.tree.Trees.unionType;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.1", title = "Type System Extensions")
class TypeSystemExtensionSyntaxConformanceTests {

  @Test
  @Requirement({
    "grammar-type-system-extension-document",
    "grammar-type-system-definition-or-extension",
    "grammar-type-system-extension"
  })
  void definitions_and_extensions_mix_in_any_order() {
    expectValidSyntax("extend scalar S @d scalar S extend schema @d schema { query: Q }")
        .toEqual(
            document(
                extension(scalarType("S", directive("d"))),
                scalarType("S"),
                extension(schema(directive("d"))),
                schema(rootOperation("query", "Q"))));
  }

  @Test
  @Requirement({"grammar-type-system-extension-document", "grammar-type-system-extension"})
  void extensions_alone_make_a_document() {
    expectValidSyntax("extend schema { mutation: M } extend union U = A")
        .toEqual(
            document(
                extension(schema(rootOperation("mutation", "M"))),
                extension(unionType("U").withMembers("A"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          extend                       => extend scalar S @d
          extend T { a: Int }          => extend type T { a: Int }
          extend { a }                 => { a }
          extend query Q { a }         => query Q { a }
          extend fragment F on T { a } => fragment F on T { a }
          extend directive @d on FIELD => directive @d on FIELD
          extend directive @d @e       => extend scalar d @e
          extend extend scalar S @d    => extend scalar S @d
          Extend scalar S @d           => extend scalar S @d
          extend "scalar" S @d         => extend scalar S @d
          """)
  @Requirement("grammar-type-system-extension")
  @Editions(until = "September2025", cases = "extend-directive-@d-@e")
  void only_a_schema_or_a_type_is_extended(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "extend schema { query: Q }",
        "extend scalar S @d",
        "extend type T { a: Int }",
        "extend interface I { a: Int }",
        "extend union U = A",
        "extend enum E { A }",
        "extend input I { a: Int }"
      })
  @Requirement({"grammar-type-system-definition-or-extension", "grammar-type-system-extension"})
  void an_extension_has_no_description(String extension) {
    expectSyntaxError("\"About\" " + extension).unlike(extension);
  }
}
