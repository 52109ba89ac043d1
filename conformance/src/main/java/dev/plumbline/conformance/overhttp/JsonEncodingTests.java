package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.overhttp.Server.expectRuns;
import static dev.plumbline.conformance.overhttp.Server.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.manifest.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.4.1", title = "JSON Encoding")
class JsonEncodingTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          a string => "text"
          a map    => {"query": 7}
          a list   => [1]
          null     => null
          """)
  @Requirement("unknown-properties-are-ignored")
  void an_unknown_property_is_ignored(String kind, String value) {
    expectRuns(request("{ __typename }", "plumbline", Json.parse(value)), "__typename");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"operationName", "variables", "extensions"})
  @Requirement("null-is-absent")
  void a_null_parameter_is_as_good_as_none(String parameter) {
    expectRuns(request(Server.SWITCH, parameter, null), "a");
  }

  @Test
  @Requirement("null-is-absent")
  void all_optional_parameters_can_be_null_at_once() {
    expectRuns(
        request(
            "query Named { __typename }",
            "operationName",
            null,
            "variables",
            null,
            "extensions",
            null),
        "__typename");
  }
}
