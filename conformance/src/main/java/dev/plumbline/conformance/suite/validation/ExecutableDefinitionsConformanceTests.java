package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.1.1", title = "Executable Definitions")
class ExecutableDefinitionsConformanceTests {
  // A service may leave the type system out of its grammar, so the parser may be the one to refuse.
  private static final String[] RULES = {"5.1.1", "2"};

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "schema { query: Query }",
        "scalar Knots",
        "type Buoy { colour: String }",
        "interface Floating { draught: Int }",
        "union Craft = Ferry | Tug",
        "enum Side { PORT }",
        "input Course { degrees: Int }",
        "directive @log on FIELD",
        "\"Marks a channel\" type Buoy { colour: String }"
      })
  @Requirement("only-executable-definitions")
  void a_type_system_definition_makes_a_document_invalid(String definition) {
    expectErrors("{ tide } " + definition).byRule(RULES).unlike("{ tide }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "extend schema { mutation: Tug }",
        "extend scalar Int @specifiedBy(url: \"https://example.org/int\")",
        "extend type Ferry { decks: Int }",
        "extend interface Building { floors: Int }",
        "extend union Traffic = Warehouse",
        "extend enum Unit { FATHOM }",
        "extend input Berth { covered: Boolean }"
      })
  @Requirement("only-executable-definitions")
  void a_type_system_extension_makes_a_document_invalid(String extension) {
    expectErrors("{ tide } " + extension).byRule(RULES).unlike("{ tide }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "scalar Knots query Now { ...Water } fragment Water on Query { tide }",
        "query Now { ...Water } scalar Knots fragment Water on Query { tide }"
      })
  @Requirement("only-executable-definitions")
  void a_type_system_definition_is_found_before_and_between_executable_ones(String document) {
    expectErrors(document).byRule(RULES).fixedBy("scalar Knots ", "");
  }

  @Test
  @Requirement("only-executable-definitions")
  void a_document_of_type_system_definitions_alone_is_invalid() {
    expectErrors("type Buoy { tide: Int }").byRule(RULES).unlike("query Buoy { tide }");
  }

  @Test
  @Requirement("only-executable-definitions")
  void operations_of_every_kind_and_fragments_are_executable() {
    expectValid(
        """
        query Look { ferry { ...Named } }
        fragment Named on Ferry { name }
        mutation Launch { launch { ...Named } }
        subscription Watch { arrival { ...Named } }
        """);
  }

  @Test
  @Requirement("other-documents-may-define-types")
  void a_document_that_is_not_for_execution_may_define_and_extend_types() {
    expectValidSchema("type Query { tide: Int } extend type Query { wind: Int }");
  }
}
