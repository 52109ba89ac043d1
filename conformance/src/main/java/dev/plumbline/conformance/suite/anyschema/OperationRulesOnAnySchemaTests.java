package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.query;
import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;

import dev.plumbline.conformance.anyschema.Bystander;
import dev.plumbline.conformance.anyschema.Fixture;
import dev.plumbline.conformance.anyschema.ServedSchema;
import dev.plumbline.conformance.anyschema.Unrun;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.harness.UnsupportedByTarget;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Where a flaw would also stop execution, it stands in a part that is skipped, so that only
 * validation can find it.
 */
@OnAnySchema
@SpecSection("5")
class OperationRulesOnAnySchemaTests {
  @Test
  @Requirement("execute-only-valid-requests")
  void an_invalid_request_is_not_run() {
    expectRefused("{ __typename __plumbline }").fixedBy("__plumbline", "");
  }

  @Nested
  @SpecSection("5.1.1")
  class ExecutableDefinitions {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          a type       => { __typename } type Plumb { plumb: String }       => { __typename }
          an extension => { __typename } extend type Root { plumb: String } => { __typename }
          a directive  => directive @plumb on FIELD query { __typename }    => query { __typename }
          """)
    @Requirement("only-executable-definitions")
    void a_request_holds_only_operations_and_fragments(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("5.2.1.1")
  class OperationTypeExistence {
    @Test
    @Requirement("root-type-exists")
    void an_operation_needs_its_root_type() {
      ServedSchema schema = servedSchema(Fixture.QUERY_ONLY);
      if (schema.root("mutation").isEmpty()) {
        new Bystander(schema)
            .expectRefused("mutation Unrun { __typename }")
            .fixedBy("mutation", "query");
      } else if (schema.root("subscription").isEmpty()) {
        new Bystander(schema)
            .expectRefused("subscription Unrun { plumb }")
            .unlike("query Unrun { __typename }");
      } else {
        throw new UnsupportedByTarget("The served schema has all three root types.");
      }
    }
  }

  @Nested
  @SpecSection("5.2.2.1")
  class OperationNameUniqueness {
    @Test
    @Requirement({"operation-name-is-unique", "name-identifies-operation"})
    void two_operations_do_not_share_a_name() {
      query("query A { __typename } query B { __typename } query B { __typename }")
          .operationName("A")
          .expectRefusedUnlike(
              query("query A { __typename } query B { __typename } query C { __typename }")
                  .operationName("A"));
    }
  }

  @Nested
  @SpecSection("5.2.3.1")
  class LoneAnonymousOperation {
    @Test
    @Requirement("anonymous-operation-is-alone")
    void an_anonymous_operation_has_no_company() {
      query("query { __typename } query B { __typename }")
          .operationName("B")
          .expectRefusedUnlike(
              query("query A { __typename } query B { __typename }").operationName("B"));
    }
  }

  @Nested
  @SpecSection("5.2.4.1")
  class SingleRootField {
    @Test
    @Requirement({"one-root-field", "exactly-one-root-field"})
    void a_subscription_has_one_root_field() {
      Unrun.subscription().expectRootRefused("a: FIELD b: FIELD").fixedBy("b", "a");
    }

    @Test
    @Requirement("algorithm-collect-subscription-fields")
    void root_fields_are_counted_through_fragments() {
      Unrun.subscription().expectRootRefused("a: FIELD ... { b: FIELD }").fixedBy("b", "a");
    }

    @Test
    @Requirement("root-field-is-not-introspection")
    void the_root_field_is_no_meta_field() {
      Unrun.subscription().expectRootRefused("__typename").unlike("FIELD");
    }

    @Test
    @Requirement({"no-skip-at-root", "no-skip-or-include-at-root"})
    void the_root_field_is_not_skipped() {
      Unrun.subscription()
          .expectRootRefused("FIELD @skip(if: false)")
          .fixedBy(" @skip(if: false)", "");
    }

    @Test
    @Requirement({"no-include-at-root", "no-skip-or-include-at-root"})
    void the_root_field_is_not_included() {
      Unrun.subscription()
          .expectRootRefused("FIELD @include(if: true)")
          .fixedBy(" @include(if: true)", "");
    }
  }
}
