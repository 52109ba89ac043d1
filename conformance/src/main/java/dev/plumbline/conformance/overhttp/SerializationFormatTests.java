package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.expectRuns;
import static dev.plumbline.conformance.overhttp.Server.send;
import static org.junit.jupiter.api.Named.named;

import dev.plumbline.conformance.endpoint.Call;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "4", title = "Serialization Format")
class SerializationFormatTests {
  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("supports-json")
  void any_spelling_of_json_is_read(String body) {
    expectRuns(Call.post(body), "__typename");
  }

  static Stream<Named<String>> any_spelling_of_json_is_read() {
    return Stream.of(
        named("white space", " {\r\n\t\"query\" : \"{ __typename }\"\n}\n "),
        named("short escapes", "{\"query\":\"{\\n\\t__typename # \\\"\\/\\\\\\r}\"}"),
        named("Unicode escapes in a value", "{\"query\":\"\\u007b __typename \\u007D\"}"),
        named("Unicode escapes in a name", "{\"\\u0071uery\":\"{ __typename }\"}"),
        named("query comes last", "{\"variables\":{},\"query\":\"{ __typename }\"}"));
  }

  @Test
  @Requirement("supports-json")
  void a_result_is_written_as_json() {
    send(SIMPLEST).require("one JSON object", reply -> reply.json() instanceof Map);
  }
}
