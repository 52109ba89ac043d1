package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectNames;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.8", title = "Unions")
class UnionsConformanceTests {
  private static final String TYPES =
      """
      type Query { cargo: Cargo, all: [Cargo] }
      type Crate { size: Int }
      type Barrel { size: Int, litres: Int }
      """;
  private static final String SCHEMA = TYPES + "union Cargo = Crate | Barrel";

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"size", "litres"})
  @Requirement({"fields-need-fragments", "no-direct-fields"})
  void a_member_s_field_can_be_selected_only_through_a_fragment(String field) {
    expectErrors(SCHEMA, "{ cargo { " + field + " } }")
        .fixedBy(field, "... on Barrel { " + field + " }");
  }

  @Test
  void typename_can_be_selected_on_a_union() {
    request(SCHEMA, "{ cargo { __typename } }")
        .root("{cargo: {$type: 'Barrel'}}")
        .expectData("{cargo: {__typename: 'Barrel'}}");
  }

  @Test
  @Requirement("concrete-type-determined")
  void each_result_is_completed_as_its_own_object_type() {
    request(SCHEMA, "{ all { ... on Crate { size } ...Wet } } fragment Wet on Barrel { litres }")
        .root(
            "{all: [{$type: 'Barrel', size: 6, litres: 90}, {$type: 'Crate', size: 4, litres: 1}]}")
        .expectData("{all: [{litres: 90}, {size: 4}]}");
  }

  @Test
  @Requirement("leading-bar-optional")
  void a_leading_bar_adds_no_member() {
    expectNames(
        request(
            TYPES + "union Cargo = | Crate | Barrel",
            "{ __type(name: \"Cargo\") { possibleTypes { name } } }"),
        "__type.possibleTypes",
        "Crate",
        "Barrel");
  }

  @Test
  void an_object_can_belong_to_several_unions() {
    expectValidSchema(SCHEMA + " union Goods = Barrel | Crate");
  }

  @Test
  @Requirement("never-an-input")
  void a_union_is_never_an_input() {
    expectSchemaErrors("type Query { stock(of: Cargo): Int } union Cargo = Query")
        .fixedBy("union Cargo = Query", "scalar Cargo");
  }

  @Test
  @Requirement("has-unique-members")
  void a_union_needs_a_member() {
    expectSchemaErrors(TYPES + "union Cargo").fixedBy("union Cargo", "union Cargo = Crate");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Crate | Crate", "Crate | Barrel | Crate"})
  @Requirement("has-unique-members")
  void a_union_cannot_name_a_member_twice(String members) {
    expectSchemaErrors(TYPES + "union Cargo = " + members).fixedBy("| Crate", "");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OBJECT")
  @Requirement("members-are-objects")
  void every_member_is_an_object_type(Kind kind) {
    String rest = TYPES + "union Cargo = Crate | Odd";
    expectSchemaErrors(kind.named("Odd") + rest).unlike(Kind.OBJECT.named("Odd") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[Barrel]", "Barrel!"})
  @Requirement("members-are-not-wrapped")
  void a_wrapped_type_is_no_member(String member) {
    expectSchemaErrors(TYPES + "union Cargo = Crate | " + member).unlike(SCHEMA);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Cargo"})
  @Requirement("members-are-objects")
  void a_built_in_scalar_or_the_union_itself_is_no_member(String member) {
    expectSchemaErrors(TYPES + "union Cargo = " + member + " | Crate")
        .unlike(TYPES + "union Cargo = Barrel | Crate");
  }
}
