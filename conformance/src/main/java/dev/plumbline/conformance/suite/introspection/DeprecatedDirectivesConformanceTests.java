package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "4.2.6", title = "The __Directive Type")
@Editions(from = "September2026")
class DeprecatedDirectivesConformanceTests {
  private static final String LIST = "__schema.directives";
  private static final String ALL = "(includeDeprecated: true)";

  private static Introspected ask(String marked, String selection) {
    return introspect(
        "type Query { tide: Int } directive @plain on FIELD " + marked,
        "{ __schema { directives" + selection + " } }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          by its definition | directive @marked @deprecated on FIELD
          with no reason    | directive @marked @deprecated(reason: "") on FIELD
          by an extension   | directive @marked on FIELD extend directive @marked @deprecated
          """)
  @Requirement({"directive-is-deprecated", "3.13.3/marks-with-a-reason"})
  void only_a_deprecated_directive_is_flagged(String how, String marked) {
    ask(marked, ALL + " { name isDeprecated }")
        .has(LIST + ".marked.isDeprecated", true)
        .has(LIST + ".plain.isDeprecated", false)
        .has(LIST + ".skip.isDeprecated", false);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          given    | (reason: "Gone") | Gone
          left out | ''               | No longer supported
          """)
  @Requirement("directive-deprecation-reason")
  void only_a_deprecated_directive_has_a_reason(String how, String given, String reason) {
    ask("directive @marked @deprecated" + given + " on FIELD", ALL + " { name deprecationReason }")
        .has(LIST + ".marked.deprecationReason", reason)
        .has(LIST + ".plain.deprecationReason", null);
  }

  @Test
  @Requirement("directive-is-deprecated")
  void a_deprecated_argument_does_not_deprecate_its_directive() {
    ask("directive @marked(size: Int @deprecated) on FIELD", " { name isDeprecated }")
        .has(LIST + ".marked.isDeprecated", false);
  }

  @Test
  @Requirement({"all-locations-listed", "directive-locations"})
  void a_directive_definition_is_a_location() {
    Cargo.type("__DirectiveLocation", "enumValues { name }")
        .includes("__type.enumValues", "DIRECTIVE_DEFINITION");
    ask("directive @marked on DIRECTIVE_DEFINITION", " { name locations }")
        .lists(LIST + ".marked.locations", "DIRECTIVE_DEFINITION");
  }

  @Nested
  @SpecSection(value = "4.2.1", title = "The __Schema Type")
  class Listing {
    private static final String MARKED = "directive @marked @deprecated on FIELD";

    @Test
    @Requirement("directives-lists-all-directives")
    void deprecated_directives_are_left_out_unless_asked_for() {
      ask(MARKED, " { name }").includes(LIST, "plain").excludes(LIST, "marked");
      ask(MARKED, "(includeDeprecated: false) { name }").excludes(LIST, "marked");
    }

    @Test
    @Requirement("directives-lists-all-directives")
    void deprecated_directives_are_listed_when_asked_for() {
      ask(MARKED, ALL + " { name }").includes(LIST, "plain", "marked");
    }
  }

  @Nested
  @SpecSection(value = "4.2", title = "Schema Introspection")
  class Definitions {
    @ParameterizedTest(name = "{0}")
    @CsvSource({"isDeprecated, Boolean!", "deprecationReason, String"})
    @Requirement("introspection-schema")
    void the_fields_of_a_directive_have_their_specified_types(String name, String type) {
      Cargo.type("__Directive", "fields { name " + Introspected.TYPE + " }")
          .hasType("__type.fields." + name + ".type", type);
    }

    @Test
    @Requirement("introspection-schema")
    void they_can_be_selected() {
      expectValid("{ __schema { directives" + ALL + " { isDeprecated deprecationReason } } }");
    }
  }

  @Nested
  @SpecSection(value = "D", title = "Appendix: Type System Definitions")
  class BuiltIn {
    @Test
    void deprecated_can_stand_on_a_directive_definition() {
      introspect(
              "type Query { a: Int, b: Int @deprecated }",
              "{ __schema { directives { name locations } } }")
          .includes(LIST + ".deprecated.locations", "DIRECTIVE_DEFINITION");
    }
  }
}
