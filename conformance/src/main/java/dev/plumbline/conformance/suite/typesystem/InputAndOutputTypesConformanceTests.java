package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.4.2", title = "Input and Output Types")
class InputAndOutputTypesConformanceTests {

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("inputTypes")
  @Requirement({"algorithm-is-input-type", "input-or-output-by-wrapped-type"})
  void scalars_enums_and_input_objects_are_input_types(Kind kind, String type) {
    expectValidSchema(kind.named("T") + "type Query { stock(by: " + type + "): Int }");
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("outputOnlyTypes")
  @Requirement("algorithm-is-input-type")
  void objects_interfaces_and_unions_are_not_input_types(Kind kind, String type) {
    String root = "type Query { stock(by: " + type + "): Int }";
    expectSchemaErrors(kind.named("T") + root).unlike(Kind.INPUT_OBJECT.named("T") + root);
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("outputTypes")
  @Requirement({"algorithm-is-output-type", "input-or-output-by-wrapped-type"})
  void every_kind_but_the_input_object_is_an_output_type(Kind kind, String type) {
    expectValidSchema(kind.named("T") + "type Query { stock: " + type + " }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"T", "T!", "[T]", "[[T!]!]!"})
  @Requirement("algorithm-is-output-type")
  void an_input_object_is_not_an_output_type(String type) {
    expectSchemaErrors("input T { size: Int } type Query { stock: " + type + " }")
        .fixedBy("input", "type");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SCALAR | 4     | 4
          ENUM   | SMALL | "SMALL"
          """)
  @Requirement({"algorithm-is-input-type", "algorithm-is-output-type"})
  void one_leaf_type_serves_as_input_and_as_output(Kind kind, String literal, String json) {
    request(kind.named("T") + "type Query { echo(it: T): T }", "{ echo(it: " + literal + ") }")
        .root("{echo: {$argument: 'it'}}")
        .expectData("{echo: " + json + "}");
  }

  static Stream<Arguments> inputTypes() {
    return inEachWrapping(Kind.SCALAR, Kind.ENUM, Kind.INPUT_OBJECT);
  }

  static Stream<Arguments> outputOnlyTypes() {
    return inEachWrapping(Kind.OBJECT, Kind.INTERFACE, Kind.UNION);
  }

  static Stream<Arguments> outputTypes() {
    return Stream.concat(inEachWrapping(Kind.SCALAR, Kind.ENUM), outputOnlyTypes());
  }

  private static Stream<Arguments> inEachWrapping(Kind... kinds) {
    return Arrays.stream(kinds)
        .flatMap(
            kind -> Stream.of("T", "T!", "[T]", "[[T!]!]!").map(type -> Arguments.of(kind, type)));
  }
}
