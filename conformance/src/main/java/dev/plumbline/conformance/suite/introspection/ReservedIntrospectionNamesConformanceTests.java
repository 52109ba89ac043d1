package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4", title = "Introspection")
class ReservedIntrospectionNamesConformanceTests {
  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "scalar __Mine",
        "type __Mine { weight: Int }",
        "interface __Mine { weight: Int }",
        "union __Mine = Query",
        "enum __Mine { KILO }",
        "input __Mine { weight: Int }",
        "directive @__Mine on FIELD",
        "type Crate { __Mine: Int }",
        "type Crate { weight(__Mine: Int): Int }",
        "interface Load { __Mine: Int }",
        "interface Load { weight(__Mine: Int): Int }",
        "enum Unit { __Mine }",
        "input Berth { __Mine: Int }",
        "directive @mark(__Mine: Int) on FIELD"
      })
  @Requirement("names-are-reserved")
  void no_name_in_a_schema_may_start_with_two_underscores(String definition) {
    expectSchemaErrors("type Query { tide: Int } " + definition).fixedBy("__Mine", "_Mine");
  }

  @Test
  @Requirement("names-are-reserved")
  void two_underscores_elsewhere_in_a_name_are_free_to_use() {
    introspect(
            "type Query { a__b: Int, c__: Int, _d__: Int }",
            "{ __type(name: \"Query\") { fields { name } } }")
        .lists("__type.fields", "a__b", "c__", "_d__");
  }

  @Test
  void introspection_and_ordinary_fields_can_share_a_request() {
    request("type Query { tide: Int }", "{ tide __type(name: \"Query\") { kind } __typename }")
        .root("{tide: 3}")
        .expectData("{tide: 3, __type: {kind: 'OBJECT'}, __typename: 'Query'}");
  }
}
