package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.13.1", title = "@skip")
class SkipDirectiveConformanceTests {
  private static final String SCHEMA = "type Query { size: Int, age: Int }";

  @Test
  @Requirement("on-fields-and-fragments")
  void it_is_valid_on_a_field_a_spread_and_an_inline_fragment() {
    String document =
        """
        { age @skip(if: true) ...Part @skip(if: true) ... @skip(if: true) { size } }
        fragment Part on Query { size }
        """;
    expectValid(SCHEMA, document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ age size @skip(if: $v) }",
        "{ age ... @skip(if: $v) { size } }",
        "{ age ...Part @skip(if: $v) } fragment Part on Query { size }"
      })
  @Requirement("excludes-when-true")
  void a_selection_counts_only_if_its_condition_is_false(String body) {
    Execution byVariable = select("query ($v: Boolean!) " + body);
    byVariable.variables("{v: false}").expectData("{age: 9, size: 4}");
    byVariable.variables("{v: true}").expectData("{age: 9}");
    select(body.replace("$v", "false")).expectData("{age: 9, size: 4}");
    select(body.replace("$v", "true")).expectData("{age: 9}");
  }

  @Test
  @Requirement("excludes-when-true")
  void a_field_that_is_left_out_is_not_resolved() {
    select("{ age size @skip(if: true) }")
        .send()
        .satisfies(
            "a call for age alone", response -> response.calls().equals(List.of("call age")));
  }

  @Test
  @Requirement("excludes-when-true")
  void leaving_out_every_field_gives_an_empty_object() {
    select("{ size @skip(if: true) }").expectData("{}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "@skip",
        "@skip(if: null)",
        "@skip(if: 1)",
        "@skip(if: \"true\")",
        "@skip(if: true, else: true)",
        "@skip(if: true) @skip(if: true)"
      })
  void it_is_used_once_with_one_boolean_condition(String directive) {
    expectErrors(SCHEMA, "{ size " + directive + " }").fixedBy(directive, "@skip(if: true)");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query @skip(if: true) { size }",
        "{ ...Part } fragment Part on Query @skip(if: true) { size }",
        "query ($v: Boolean! @skip(if: true)) { size @skip(if: $v) }"
      })
  void it_stands_nowhere_else_in_a_request(String document) {
    expectErrors(SCHEMA, document).fixedBy("@skip(if: true)", "");
  }

  @Test
  void it_cannot_stand_in_a_schema() {
    expectSchemaErrors("type Query { size: Int @skip(if: true) }").fixedBy("@skip(if: true)", "");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | true  | {age: 9, size: 4}
          false | false | {age: 9}
          true  | true  | {age: 9}
          true  | false | {age: 9}
          """)
  @Requirement("excludes-when-true")
  void a_field_with_both_directives_needs_the_consent_of_both(
      boolean skip, boolean include, String data) {
    select("{ age size @skip(if: %s) @include(if: %s) }".formatted(skip, include)).expectData(data);
    select("{ age size @include(if: %s) @skip(if: %s) }".formatted(include, skip)).expectData(data);
  }

  private static Execution select(String document) {
    return request(SCHEMA, document).root("{size: 4, age: 9}");
  }
}
