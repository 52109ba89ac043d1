package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "3.13.5", title = "@oneOf")
class OneOfDirectiveConformanceTests {

  @Test
  void the_directive_makes_an_input_object_take_only_one_entry() {
    String document = "{ find(by: {code: 3, bay: 2}) }";
    String root = "type Query { find(by: Key): Int } ";
    expectErrors(root + "input Key @oneOf { code: Int, bay: Int }", document)
        .fixedBy(", bay: 2", "");
    request(root + "input Key { code: Int, bay: Int }", document)
        .expectArguments("{by: {code: 3, bay: 2}}");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"OBJECT", "INTERFACE", "UNION", "ENUM", "OBJECT_ARGUMENT", "INPUT_FIELD"})
  void only_an_input_object_can_carry_it(DirectivePlace place) {
    expectSchemaErrors(place.carrying("@oneOf"))
        .unlike(DirectivePlace.INPUT_OBJECT.carrying("@oneOf"));
  }

  @Test
  void it_is_not_repeatable() {
    expectSchemaErrors(DirectivePlace.INPUT_OBJECT.carrying("@oneOf @oneOf"))
        .fixedBy("@oneOf @oneOf", "@oneOf");
  }
}
