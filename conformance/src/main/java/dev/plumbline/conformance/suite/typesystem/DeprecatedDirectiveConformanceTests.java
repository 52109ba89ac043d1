package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.13.3", title = "@deprecated")
class DeprecatedDirectiveConformanceTests {
  private static final String STATE =
      "(includeDeprecated: true) { isDeprecated deprecationReason }";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OBJECT       | type T { size: Int @deprecated(reason: "*Gone*") }      | fields
          INTERFACE    | interface T { size: Int @deprecated(reason: "*Gone*") } | fields
          INPUT_OBJECT | input T { size: Int @deprecated(reason: "*Gone*") }     | inputFields
          ENUM         | enum T { SMALL @deprecated(reason: "*Gone*") }          | enumValues
          """)
  @Requirement("marks-with-a-reason")
  @Editions(from = "September2025", cases = "INPUT_OBJECT")
  void a_member_is_deprecated_with_its_reason(Kind kind, String definition, String list) {
    request(
            kind.rootUsing("T") + definition,
            "{ __type(name: \"T\") { members: " + list + STATE + " } }")
        .expectData("{__type: {members: [{isDeprecated: true, deprecationReason: '*Gone*'}]}}");
  }

  @Test
  @Requirement("marks-with-a-reason")
  @Editions(from = "September2025")
  void an_argument_is_deprecated_without_its_field() {
    request(
            "type Query { stock(bay: Int @deprecated(reason: \"Gone\")): Int }",
            "{ __type(name: \"Query\") { fields { isDeprecated args" + STATE + " } } }")
        .expectData(
            "{__type: {fields: [{isDeprecated: false, "
                + "args: [{isDeprecated: true, deprecationReason: 'Gone'}]}]}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @deprecated             | "No longer supported"
          @deprecated(reason: "") | ""
          """)
  @Requirement("marks-with-a-reason")
  void the_default_reason_stands_in_only_for_a_missing_one(String directive, String reason) {
    request(
            "type Query { stock: Int " + directive + " }",
            "{ __type(name: \"Query\") { fields" + STATE + " } }")
        .expectData(
            "{__type: {fields: [{isDeprecated: true, deprecationReason: " + reason + "}]}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"reason: null", "reason: 7"})
  @Advice(
      "The spec checks the arguments of directives only in requests, but a mistake in a schema is as easy to make.")
  @Editions(from = "September2025", cases = "null")
  void the_reason_is_a_string(String argument) {
    expectSchemaErrors("type Query { stock: Int @deprecated(" + argument + ") }")
        .fixedBy(argument, "reason: \"Gone\"");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"SCHEMA", "SCALAR", "OBJECT", "INTERFACE", "UNION", "ENUM", "INPUT_OBJECT"})
  void a_schema_or_a_whole_type_cannot_be_deprecated(DirectivePlace place) {
    expectSchemaErrors(place.carrying("@deprecated")).fixedBy("@deprecated", "");
  }

  @Test
  void a_selection_cannot_be_deprecated() {
    expectErrors(Kind.QUERY, "{ ping @deprecated }").fixedBy("@deprecated", "");
  }

  @Test
  void deprecated_is_not_repeatable() {
    expectSchemaErrors("type Query { stock: Int @deprecated @deprecated(reason: \"Gone\") }")
        .fixedBy("@deprecated @", "@");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          object argument    | type T { size(unit: Int! @deprecated): Int }
          interface argument | interface T { size(unit: Int! @deprecated): Int }
          directive argument | directive @tag(unit: Int! @deprecated) on FIELD
          input field        | input T { age: Int, unit: Int! @deprecated }
          empty reason       | type T { size(unit: Int! @deprecated(reason: "")): Int }
          added argument     | extend type Query { size(unit: Int! @deprecated): Int }
          added input field  | input T { age: Int } extend input T { unit: Int! @deprecated }
          """)
  @Requirement({"not-on-required-input", "made-optional-first"})
  void a_required_input_has_to_become_optional_to_be_deprecated(String place, String definition) {
    expectSchemaErrors(Kind.QUERY + definition)
        .fixedBy("Int!", "Int")
        .fixedBy("Int!", "Int! = 7")
        .fixedBy("Int!", "[Int!]");
  }

  @Test
  @Editions(from = "September2025")
  void deprecated_inputs_and_values_still_work() {
    String schema =
        """
        type Query { speed(plan: Plan @deprecated): Speed }
        input Plan { age: Int, speed: Speed @deprecated }
        enum Speed { FAST SLOW @deprecated }
        """;
    request(schema, "{ speed(plan: {speed: SLOW}) }")
        .root("{speed: 'SLOW'}")
        .expectData("{speed: 'SLOW'}")
        .hasArguments("{plan: {speed: 'SLOW'}}");
  }
}
