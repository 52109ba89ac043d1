package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.expectRuns;
import static dev.plumbline.conformance.anyschema.AnySchema.query;
import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;

import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** What the September 2026 edition adds, as far as any schema shows it. */
@OnAnySchema
@Editions(from = "September2026")
class September2026OnAnySchemaTests {
  @Nested
  @SpecSection(value = "2.5", title = "Selection Sets")
  class SelectionSets {
    @Test
    @Requirement("grammar-selection-set")
    void a_fragment_can_be_empty() {
      expectRuns("{ __typename ... { } }", "__typename");
    }

    @Test
    @Requirement("grammar-selection-set")
    void an_empty_query_gives_empty_data() {
      query("{ }").expectData("{}");
    }
  }

  @Nested
  @SpecSection(value = "5.3.3", title = "Leaf Field Selections")
  class Leaves {
    @Test
    @Requirement("leaf-has-no-subselection")
    void a_leaf_cannot_have_an_empty_subselection() {
      expectRefused("{ __typename { } }").unlike("{ __typename ... { } }");
    }
  }

  @Nested
  @SpecSection(value = "4.2.6", title = "The __Directive Type")
  class Directives {
    @Test
    @Requirement("directive-is-deprecated")
    void a_directive_says_whether_it_is_deprecated() {
      var schema =
          servedSchema().withFields("directives(includeDeprecated: true) { name isDeprecated }");
      schema.expectEach(
          schema.directives(),
          "isDeprecated is true or false",
          each -> each.get("isDeprecated") instanceof Boolean);
    }

    @Test
    @Requirement("all-locations-listed")
    void a_directive_definition_is_among_the_locations() {
      var schema = servedSchema();
      schema.expectEach(
          schema.type("__DirectiveLocation").stream(),
          "the value DIRECTIVE_DEFINITION",
          locations -> locations.names("enumValues").contains("DIRECTIVE_DEFINITION"));
    }
  }
}
