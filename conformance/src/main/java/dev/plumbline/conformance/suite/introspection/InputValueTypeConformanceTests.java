package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2.4", title = "The __InputValue Type")
class InputValueTypeConformanceTests {
  private static final String INPUT_TYPES =
      """
        scalar Knots
        enum Unit { KILO TON }
        input Berth { pier: Int, name: String, unit: Unit, slots: [Int], next: Next }
        input Next { pier: Int }
        """;

  /**
   * One definition of {@code value}, as a field's and a directive's argument and an input field.
   */
  private static String defining(String definition) {
    return INPUT_TYPES
        + """
        type Query { take(value: %1$s): Int, other(box: Box): Int }
        input Box { value: %1$s }
        directive @take(value: %1$s) on FIELD
        """
            .formatted(definition);
  }

  private static final List<String> PLACES =
      List.of(
          "query.fields.take.args.value",
          "box.inputFields.value",
          "__schema.directives.take.args.value");

  private static Introspected ask(String definition, String selections) {
    return introspect(
        defining(definition),
        """
        {
          query: __type(name: "Query") { fields { name args { ...Value } } }
          box: __type(name: "Box") { inputFields { ...Value } }
          __schema { directives { name args { ...Value } } }
        }
        fragment Value on __InputValue { name %s }
        """
            .formatted(selections));
  }

  static List<Member> inputValues() {
    return List.of(
        Member.FIELD_ARGUMENT,
        Member.INTERFACE_FIELD_ARGUMENT,
        Member.DIRECTIVE_ARGUMENT,
        Member.INPUT_FIELD);
  }

  @Test
  @Requirement("input-value-name")
  void a_name_is_reported_exactly_as_defined() {
    Cargo.type(
            "type Query { a(seaLevel: Int, sea_level: Int, _Tide2: Int): Int }",
            "Query",
            "fields { name args { name } }")
        .lists("__type.fields.a.args", "seaLevel", "sea_level", "_Tide2");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("inputValues")
  @Requirement("input-value-description")
  void an_input_value_has_its_own_description_or_none(Member value) {
    value.describedAs("Net").hasOrWithholds(value.descriptionPath(), "Net");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Knots", "Unit", "Berth", "Int!", "[Berth!]", "[[Unit]!]!"})
  @Requirement("input-value-type")
  void type_is_what_the_input_value_expects(String type) {
    Introspected answer = ask(type, Introspected.TYPE);
    PLACES.forEach(place -> answer.hasType(place + ".type", type));
  }

  @Test
  @Requirement("input-value-type")
  void a_default_does_not_make_a_non_null_type_nullable() {
    Introspected answer = ask("Int! = 1", Introspected.TYPE);
    PLACES.forEach(place -> answer.hasType(place + ".type", "Int!"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Int!", "[Int]", "Berth"})
  @Requirement("no-default-is-null")
  void without_a_default_the_default_value_is_null(String type) {
    Introspected answer = ask(type, "defaultValue");
    PLACES.forEach(place -> answer.has(place + ".defaultValue", null));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
        Int = 7                             | 7
        Int = 0                             | 0
        Int! = -2147483648                  | -2147483648
        Int = null                          | null
        Float = 2.5                         | 2.5
        Float = 3                           | 3
        Float = 1.5e30                      | 1.5e30
        Float = -2.5e-9                     | -2.5e-9
        Boolean = true                      | true
        Boolean = false                     | false
        String = "east"                     | 'east'
        String = ""                         | ''
        String = "null"                     | 'null'
        String = "12"                       | '12'
        String = "a \\"b\\" \\\\ c"         | 'a "b" \\\\ c'
        String = "a\\nb\\tc"                | 'a\\nb\\tc'
        String = "Ærø"                      | 'Ærø'
        ID = "k-7"                          | 'k-7'
        ID = "007"                          | '007'
        Unit = TON                          | 'TON'
        Knots = "fast"                      | 'fast'
        Knots = 12                          | 12
        [Int] = []                          | []
        [Int] = [3, null, 1]                | [3, null, 1]
        [Int] = 4                           | [4]
        [[Unit!]] = [[TON], []]             | [['TON'], []]
        Berth = {}                          | {}
        Berth = {name: "a", pier: 1}        | {name: 'a', pier: 1}
        Berth = {pier: null}                | {pier: null}
        Berth = {unit: TON, slots: [1, 2]}  | {unit: 'TON', slots: [1, 2]}
        Berth = {next: {pier: 2}}           | {next: {pier: 2}}
        [Berth] = [{pier: 1}, {unit: KILO}] | [{pier: 1}, {unit: 'KILO'}]
        """)
  @Requirement("default-value-is-graphql")
  void a_default_value_is_a_literal_that_means_the_default(String definition, String json) {
    expectDefault(definition, json);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("default-value-is-graphql")
  void a_default_written_as_a_block_string_keeps_its_text(String label, String raw, String json) {
    expectDefault("String = \"\"\"" + raw + "\"\"\"", json);
  }

  static Stream<Arguments> a_default_written_as_a_block_string_keeps_its_text() {
    String longLine = " ebb".repeat(30);
    return Stream.of(
        arguments("one line", "ebb", "'ebb'"),
        arguments("leading space", " ebb", "' ebb'"),
        arguments("long, with a leading space", longLine, "'" + longLine + "'"),
        arguments("two lines", "ebb\nflow", "'ebb\\nflow'"),
        arguments("first line indented", "\n  ebb\nflow\n", "'  ebb\\nflow'"),
        arguments("second line indented", "\nebb\n  flow\n", "'ebb\\n  flow'"),
        arguments("closing quote", "\nebb\"\n", "'ebb\"'"),
        arguments("closing backslash", "\nebb\\\n", "'ebb\\\\'"));
  }

  private static void expectDefault(String definition, String json) {
    Introspected answer = ask(definition, "defaultValue");
    for (String place : PLACES) {
      String path = place + ".defaultValue";
      answer.check(path, "is a string or null", value -> value == null || value instanceof String);
      // The spec fixes no layout, so the text is judged by what it yields when it is sent back.
      if (answer.at(path) instanceof String literal) {
        request(defining(definition), "{ take(value: " + literal + ") }")
            .expectArguments("{value: " + json + "}");
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("inputValues")
  @Requirement("input-value-is-deprecated")
  void only_a_deprecated_input_value_is_flagged(Member value) {
    value.expectValues("@deprecated", "isDeprecated", true, false);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("inputValues")
  @Requirement("input-value-is-deprecated")
  void an_empty_reason_still_deprecates(Member value) {
    value.expectValues("@deprecated(reason: \"\")", "isDeprecated", true, false);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("inputValues")
  @Requirement("input-value-deprecation-reason")
  void only_a_deprecated_input_value_has_a_reason(Member value) {
    value.expectValues("@deprecated(reason: \"Sunk\")", "deprecationReason", "Sunk", null);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("inputValues")
  @Requirement("input-value-deprecation-reason")
  void a_reason_that_is_left_out_is_the_default_of_the_directive(Member value) {
    value.expectValues("@deprecated", "deprecationReason", "No longer supported", null);
  }
}
