package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Using a directive, above all in a schema. */
@SpecSection(value = "3.13", title = "Directives")
class AppliedDirectivesConformanceTests {

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("used-only-where-declared")
  void a_directive_in_a_schema_stands_only_where_it_is_declared_to(DirectivePlace place) {
    String use = "\n" + place.carrying("@tag");
    expectSchemaErrors("directive @tag on " + place.otherLocations() + use)
        .unlike("directive @tag on " + place.location() + use);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          QUERY               | query @tag { ping }
          MUTATION            | mutation @tag { ping }
          SUBSCRIPTION        | subscription @tag { ping }
          FIELD               | { ping @tag }
          FRAGMENT_DEFINITION | { ...Part } fragment Part on Query @tag { ping }
          FRAGMENT_SPREAD     | { ...Part @tag } fragment Part on Query { ping }
          INLINE_FRAGMENT     | { ... @tag { ping } }
          VARIABLE_DEFINITION | query ($v: Int @tag) { ping(times: $v) }
          """)
  @Requirement("used-only-where-declared")
  void a_directive_for_the_schema_cannot_stand_in_a_request(String location, String document) {
    String head =
        """
        type Query { ping(times: Int): Int }
        type Mutation { ping: Int }
        type Subscription { ping: Int }
        directive @tag on SCHEMA | OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION
        """;
    expectErrors(head, document);
    expectValid(head + "| " + location, document);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(
      names = {
        "SCHEMA",
        "SCALAR",
        "OBJECT",
        "OBJECT_FIELD",
        "OBJECT_ARGUMENT",
        "ENUM_VALUE",
        "INPUT_FIELD",
        "UNION_EXTENSION"
      })
  @Advice(
      "The spec refuses an undefined directive only in requests, but in a schema it is most likely a typing mistake.")
  void a_directive_that_is_not_declared_stands_nowhere(DirectivePlace place) {
    expectSchemaErrors(place.carrying("@tag"))
        .unlike(place.carrying("@tag") + "directive @tag on " + place.location());
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void only_a_repeatable_directive_stands_twice_in_one_place(DirectivePlace place) {
    String definition = "directive @tag(n: Int) on " + place.location() + "\n";
    expectSchemaErrors(definition + place.carrying("@tag(n: 1) @tag(n: 2)"))
        .fixedBy("(n: Int)", "(n: Int) repeatable");
  }

  @Test
  @Requirement({"repeated-with-other-arguments", "can-be-repeatable"})
  void a_repeatable_directive_gathers_arguments_from_a_type_and_its_extension() {
    String schema =
        """
        directive @owner(team: String!) repeatable on OBJECT
        type Query @owner(team: "dock") @owner(team: "yard") { stock: Int }
        extend type Query @owner(team: "gate")
        """;
    expectValidSchema(schema);
  }

  @Test
  void a_directive_that_is_not_repeatable_can_stand_in_several_places() {
    String schema =
        """
        directive @tag on OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION
        type Query @tag { stock(bay: Int @tag, shelf: Int @tag): Int @tag, crate: Crate @tag }
        type Crate @tag { size: Int }
        """;
    expectValidSchema(schema);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unknown               | @tag(size: 4, memo: 5)
          repeated              | @tag(size: 4, size: 4)
          required but left out | @tag(age: 9)
          none at all           | @tag
          null for non-null     | @tag(size: null)
          of another type       | @tag(size: "4")
          unknown input field   | @tag(size: 4, spot: {memo: 5})
          repeated input field  | @tag(size: 4, spot: {bay: 2, bay: 2})
          """)
  @Advice(
      "The spec checks the arguments of directives only in requests, but a mistake in a schema is as easy to make.")
  void the_arguments_of_a_directive_in_a_schema_fit_its_definition(String fault, String use) {
    String head =
        """
        input Spot { bay: Int }
        directive @tag(size: Int!, age: Int! = 1, spot: Spot) on FIELD_DEFINITION
        """;
    expectSchemaErrors(head + "type Query { stock: Int " + use + " }")
        .unlike(head + "type Query { stock: Int @tag(spot: {bay: 2}, size: 4) }");
  }
}
