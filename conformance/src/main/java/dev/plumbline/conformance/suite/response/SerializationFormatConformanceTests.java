package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "7.2", title = "Serialization Format")
class SerializationFormatConformanceTests {

  @Test
  @Requirement("format-has-four-primitives")
  void maps_lists_strings_and_null_stay_apart_also_when_empty() {
    request(
            "type Query { tree: Tree, rows: [String], name: String, note: String, word: String } type Tree { name: String }",
            "{ tree { name @skip(if: true) } rows name note word }")
        .root("{tree: {}, rows: [], name: '', note: null, word: 'null'}")
        .expectData("{tree: {}, rows: [], name: '', note: null, word: 'null'}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Boolean | true     | "true"
          Int     | 7        | "7"
          Float   | 2.5      | "2.5"
          Season  | "SPRING" | "SPRING"
          """)
  @Requirement("format-has-scalar-primitives")
  void a_common_scalar_keeps_its_value_as_a_primitive_or_as_a_string(
      String type, String value, String substitute) {
    request("enum Season { SPRING } type Query { it: " + type + " }", "{ it }")
        .root("{it: " + value + "}")
        .send()
        .hasEither("{it: " + value + "}", "{it: " + substitute + "}");
  }
}
