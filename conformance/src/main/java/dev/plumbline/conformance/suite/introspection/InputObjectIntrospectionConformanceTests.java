package dev.plumbline.conformance.suite.introspection;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2.2", title = "The __Type Type")
class InputObjectIntrospectionConformanceTests {
  private static final String ONE_OF =
      "type Query { find(key: Key): Int } input Key @oneOf { id: Int, name: String }";

  @Test
  @Requirement({"input-kind", "input-name"})
  void an_input_object_has_its_kind_and_name() {
    Cargo.type("Berth", "kind name").has("__type.kind", "INPUT_OBJECT").has("__type.name", "Berth");
  }

  @Test
  @Requirement("input-description")
  void an_input_object_has_its_own_description_or_none() {
    Cargo.type(
            "type Query { a(\"Here\" b: Berth): Int } \"Spot\" input Berth { pier: Int }",
            "Berth",
            "description")
        .hasOrWithholds("__type.description", "Spot");
  }

  @Test
  @Requirement("input-fields")
  void it_lists_its_input_fields() {
    Cargo.type("Berth", "inputFields { name }").lists("__type.inputFields", "pier", "slot");
  }

  @Test
  @Requirement("input-fields")
  void it_lists_the_input_fields_from_its_extensions() {
    Cargo.type(Cargo.SCHEMA + "extend input Berth { deck: Int }", "Berth", "inputFields { name }")
        .lists("__type.inputFields", "pier", "slot", "deck");
  }

  @Test
  @Requirement("input-fields")
  @Editions(from = "September2025")
  void deprecated_input_fields_are_left_out_unless_asked_for() {
    Member.INPUT_FIELD.expectListed("", "plain");
    Member.INPUT_FIELD.expectListed("(includeDeprecated: false)", "plain");
  }

  @Test
  @Requirement("input-fields")
  @Editions(from = "September2025")
  void deprecated_input_fields_are_listed_when_asked_for() {
    Member.INPUT_FIELD.expectListed("(includeDeprecated: true)", "plain", "marked");
  }

  @Test
  @Requirement("input-is-one-of")
  void a_one_of_input_object_says_so() {
    Cargo.type(ONE_OF, "Key", "isOneOf").has("__type.isOneOf", true);
  }

  @Test
  @Requirement("input-is-one-of")
  void any_other_input_object_says_that_it_is_not() {
    Cargo.type("Berth", "isOneOf").has("__type.isOneOf", false);
  }

  @Test
  @Requirement({"input-kind", "input-fields"})
  @Editions(from = "September2025")
  void a_one_of_input_object_is_an_input_object_with_nullable_fields() {
    Cargo.type(ONE_OF, "Key", "kind inputFields { name type { kind } }")
        .has("__type.kind", "INPUT_OBJECT")
        .lists("__type.inputFields", "id", "name")
        .has("__type.inputFields.id.type.kind", "SCALAR");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "specifiedByURL",
        "fields { name }",
        "interfaces { name }",
        "possibleTypes { name }",
        "enumValues { name }",
        "ofType { name }"
      })
  @Requirement("input-others-null")
  void all_else_is_null_for_an_input_object(String selection) {
    Cargo.expectNull("Berth", selection);
  }
}
