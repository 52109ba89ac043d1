package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.namesAt;
import static dev.plumbline.conformance.suite.typesystem.Responses.valueAt;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which scalars a schema has, and what custom ones do. */
@SpecSection(value = "3.5", title = "Scalars")
class ScalarsConformanceTests {
  private static final String CUSTOM = "scalar Stamp type Query { stamp(at: Stamp): Stamp }";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int     | 7
          Float   | 7.5
          String  | "seven"
          Boolean | true
          ID      | "k7"
          """)
  @Requirement("built-in-scalars-omitted-from-sdl")
  void a_built_in_scalar_works_without_being_defined(String type, String value) {
    request("type Query { echo(it: %s): %s }".formatted(type, type), "{ echo(it: " + value + ") }")
        .root("{echo: {$argument: 'it'}}")
        .expectData("{echo: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          field | Int | type Query { stock: Int }
          wrapped field | Float | type Query { weights: [Float!]! }
          argument | ID | type Query { label(of: ID): String }
          input field | Float | type Query { label(by: By): String } input By { weight: Float }
          interface field | ID | type Query { keyed: Keyed } interface Keyed { key: ID }
          directive argument | Int | type Query { label: String } directive @cut(at: Int) on FIELD
          extension field | ID | type Query { label: String } extend type Query { key: ID }
          introspection's String | String | type Query { stock: Int }
          introspection's Boolean | Boolean | type Query { stock: Int }
          """)
  @Requirement("referenced-built-ins-listed")
  void a_built_in_scalar_in_use_is_among_the_schema_s_types(
      String use, String scalar, String schema) {
    request(schema, "{ __schema { types { name } } }")
        .send()
        .satisfies(
            "types that include " + scalar,
            response -> namesAt(response, "__schema.types").contains(scalar));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int   | type Query { weight(of: ID): Float }
          Float | type Query { stock(of: ID): Int }
          ID    | type Query { weight(of: Int): Float }
          """)
  @Requirement("unreferenced-built-ins-not-listed")
  void a_built_in_scalar_not_in_use_is_not_among_the_schema_s_types(String scalar, String schema) {
    String document =
        """
        { __schema { types { name } directives { args { type { ...Named } } } } }
        fragment Named on __Type { name ofType { name ofType { name ofType { name } } } }
        """;
    // A directive of the implementation's own may take the scalar, which puts it in use.
    request(schema, document)
        .send()
        .satisfies(
            "types that include Query, and not " + scalar + " unless a directive takes it",
            response -> {
              List<String> types = namesAt(response, "__schema.types");
              return types.contains("Query")
                  && (!types.contains(scalar)
                      || mentions(valueAt(response, "__schema.directives"), scalar));
            });
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Float", "String", "Boolean", "ID"})
  @Requirement("built-ins-have-no-specification-url")
  void a_built_in_scalar_has_no_specification_url(String scalar) {
    String schema = "type Query { it: " + scalar + " }";
    String type = "__type(name: \"" + scalar + "\")";
    request(schema, "{ " + type + " { name } }").expectData("{__type: {name: '" + scalar + "'}}");
    // A target that lacks the field provides no URL either; chapter 4 judges the lack.
    request(schema, "{ " + type + " { specifiedByURL } }")
        .send()
        .satisfies(
            "null for specifiedByURL, or no such field",
            response ->
                response.matches("{__type: {specifiedByURL: null}}") || response.wasRefused());
  }

  @Test
  @Requirement("custom-scalar-has-specification-url")
  void a_custom_scalar_can_offer_a_specification_url() {
    request(
            "type Query { at: Stamp } scalar Stamp @specifiedBy(url: \"https://example.org/stamp\")",
            "{ __type(name: \"Stamp\") { specifiedByURL } }")
        .expectData("{__type: {specifiedByURL: 'https://example.org/stamp'}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7", "7.5", "\"noon\"", "true"})
  @Requirement({"custom-scalars-allowed", "type-system-can-add-scalars"})
  void a_custom_scalar_decides_for_itself_which_literals_it_takes(String value) {
    request(CUSTOM, "{ stamp(at: " + value + ") }").expectArguments("{at: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7", "\"noon\"", "[7, 8]", "{hour: 7}"})
  @Requirement({"custom-scalars-allowed", "type-system-can-add-scalars"})
  void a_custom_scalar_decides_for_itself_which_variables_it_takes(String value) {
    request(CUSTOM, "query ($at: Stamp) { stamp(at: $at) }")
        .variables("{at: " + value + "}")
        .expectArguments("{at: " + value + "}");
  }

  @Test
  @Requirement("mismatched-input-is-request-error")
  void a_literal_that_a_custom_scalar_refuses_is_a_request_error() {
    request(CUSTOM, "{ stamp(at: \"$refuse\") }").expectRefused();
    request(CUSTOM, "{ stamp(at: \"noon\") }").expectArguments("{at: 'noon'}");
  }

  @Test
  @Requirement("mismatched-input-is-request-error")
  void a_variable_that_a_custom_scalar_refuses_is_a_request_error() {
    Execution request = request(CUSTOM, "query ($at: Stamp) { stamp(at: $at) }");
    request.variables("{at: '$refuse'}").expectRefused();
    request.variables("{at: 'noon'}").expectArguments("{at: 'noon'}");
  }

  @Test
  @Requirement("result-upholds-contract")
  void a_result_that_a_custom_scalar_refuses_is_an_execution_error() {
    Execution request = request(CUSTOM, "{ stamp }");
    request.root("{stamp: '$refuse'}").expectData("{stamp: null}", "stamp");
    request.root("{stamp: 'noon'}").expectData("{stamp: 'noon'}");
  }

  private static boolean mentions(@Nullable Object json, String name) {
    if (json instanceof Map<?, ?> map) {
      return map.values().stream().anyMatch(value -> mentions(value, name));
    }
    return json instanceof List<?> list
        ? list.stream().anyMatch(item -> mentions(item, name))
        : name.equals(json);
  }
}
