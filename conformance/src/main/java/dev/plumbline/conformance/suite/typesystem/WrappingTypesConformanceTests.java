package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "3.4.1", title = "Wrapping Types")
class WrappingTypesConformanceTests {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SCALAR    | subject
          ENUM      | subject
          OBJECT    | subject { __typename }
          INTERFACE | subject { __typename }
          UNION     | subject { __typename }
          """)
  @Requirement("nullable-until-wrapped")
  void a_named_type_is_nullable_until_it_is_wrapped(Kind kind, String selection) {
    String document = "{ " + selection + " }";
    String schema = kind.rootUsing("Subject") + kind.named("Subject");
    request(schema, document).expectData("{subject: null}");
    request(schema.replace(": Subject", ": Subject!"), document).expectData("null", "subject");
  }

  @Test
  @Requirement("nullable-until-wrapped")
  void an_execution_error_leaves_no_null_at_a_non_null_type() {
    request("type Query { crate: Crate } type Crate { size: Int! }", "{ crate { size } }")
        .root("{crate: {size: {$error: 'unmeasured'}}}")
        .expectData("{crate: null}", "crate.size");
  }

  @Test
  @Requirement("wrappers-end-in-a-named-type")
  void unwrapping_ends_at_the_named_type() {
    String document =
        """
        { __type(name: "Query") { fields { type {
          kind ofType { kind ofType { kind ofType { name ofType { kind } } } }
        } } } }
        """;
    String data =
        """
        {__type: {fields: [{type: {kind: 'NON_NULL', ofType: {kind: 'LIST',
          ofType: {kind: 'NON_NULL', ofType: {name: 'Int', ofType: null}}}}}]}}
        """;
    request("type Query { sizes: [Int!]! }", document).expectData(data);
  }

  @Test
  @Requirement("fields-can-be-lists")
  void a_list_wraps_another_type() {
    request("type Query { crates: [Crate] } type Crate { size: Int }", "{ crates { size } }")
        .root("{crates: [{size: 4}]}")
        .expectData("{crates: [{size: 4}]}");
  }

  @Test
  @Requirement("wrappers-end-in-a-named-type")
  void selections_go_by_the_named_type_under_all_wrappers() {
    expectErrors("type Query { bays: [[Crate!]!]! } type Crate { size: Int }", "{ bays { age } }")
        .fixedBy("age", "size");
  }
}
