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

@SpecSection(value = "3.13.2", title = "@include")
class IncludeDirectiveConformanceTests {
  private static final String SCHEMA = "type Query { size: Int, age: Int }";

  @Test
  @Requirement("on-fields-and-fragments")
  void it_is_valid_on_a_field_a_spread_and_an_inline_fragment() {
    String document =
        """
        { age @include(if: true) ...Part @include(if: true) ... @include(if: true) { size } }
        fragment Part on Query { size }
        """;
    expectValid(SCHEMA, document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ age size @include(if: $v) }",
        "{ age ... @include(if: $v) { size } }",
        "{ age ...Part @include(if: $v) } fragment Part on Query { size }"
      })
  @Requirement("includes-only-when-true")
  void a_selection_counts_only_if_its_condition_is_true(String body) {
    Execution byVariable = select("query ($v: Boolean!) " + body);
    byVariable.variables("{v: true}").expectData("{age: 9, size: 4}");
    byVariable.variables("{v: false}").expectData("{age: 9}");
    select(body.replace("$v", "true")).expectData("{age: 9, size: 4}");
    select(body.replace("$v", "false")).expectData("{age: 9}");
  }

  @Test
  @Requirement("includes-only-when-true")
  void a_field_that_is_left_out_is_not_resolved() {
    select("{ age size @include(if: false) }")
        .send()
        .satisfies(
            "a call for age alone", response -> response.calls().equals(List.of("call age")));
  }

  @Test
  @Requirement("includes-only-when-true")
  void leaving_out_every_field_gives_an_empty_object() {
    select("{ size @include(if: false) }").expectData("{}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "@include",
        "@include(if: null)",
        "@include(if: 1)",
        "@include(if: \"true\")",
        "@include(if: true, else: true)",
        "@include(if: true) @include(if: true)"
      })
  void it_is_used_once_with_one_boolean_condition(String directive) {
    expectErrors(SCHEMA, "{ size " + directive + " }").fixedBy(directive, "@include(if: true)");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query @include(if: true) { size }",
        "{ ...Part } fragment Part on Query @include(if: true) { size }",
        "query ($v: Boolean! @include(if: true)) { size @include(if: $v) }"
      })
  void it_stands_nowhere_else_in_a_request(String document) {
    expectErrors(SCHEMA, document).fixedBy("@include(if: true)", "");
  }

  @Test
  void it_cannot_stand_in_a_schema() {
    expectSchemaErrors("type Query { size: Int @include(if: true) }")
        .fixedBy("@include(if: true)", "");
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
  @Requirement("includes-only-when-true")
  void a_fragment_with_both_directives_needs_the_consent_of_both(
      boolean skip, boolean include, String data) {
    String both = "@include(if: %s) @skip(if: %s)".formatted(include, skip);
    select("{ age ... " + both + " { size } }").expectData(data);
    select("{ age ...Part " + both + " } fragment Part on Query { size }").expectData(data);
  }

  private static Execution select(String document) {
    return request(SCHEMA, document).root("{size: 4, age: 9}");
  }
}
