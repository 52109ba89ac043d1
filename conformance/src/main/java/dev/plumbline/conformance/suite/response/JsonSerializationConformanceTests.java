package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "7.2.1", title = "JSON Serialization")
class JsonSerializationConformanceTests {

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Boolean    | true
          Boolean    | false
          Int        | 0
          Int        | -2147483648
          Int        | 2147483647
          Float      | -0.25
          Float      | 1.5e300
          Float      | 0.1234567890123
          String     | "12"
          String     | "true"
          Season     | "SPRING"
          Int        | null
          [Int]      | [7]
          [[Season]] | [["SPRING"], []]
          """)
  @Requirement("json-values")
  void each_kind_of_value_has_its_json_form(String type, String value) {
    request("enum Season { SPRING } type Query { it: " + type + " }", "{ it }")
        .root("{it: " + value + "}")
        .expectData("{it: " + value + "}");
  }

  @Test
  @Requirement("json-values")
  void a_string_keeps_the_characters_that_json_escapes() {
    String data = "{it: 'a\\\"b\\\\c\\n\\t" + (char) 0x2028 + Character.toString(0x1F350) + "'}";
    request("type Query { it: String }", "{ it }").root(data).expectData(data);
  }

  @Test
  @Requirement("json-values")
  void a_map_is_an_object_also_in_a_list() {
    request("type Query { trees: [Tree] } type Tree { age: Int }", "{ trees { age } }")
        .root("{trees: [{age: 7}]}")
        .expectData("{trees: [{age: 7}]}");
  }
}
