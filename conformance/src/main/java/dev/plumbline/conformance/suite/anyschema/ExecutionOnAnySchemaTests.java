package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.needUnnamedOperations;
import static dev.plumbline.conformance.anyschema.AnySchema.query;
import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;

import dev.plumbline.conformance.anyschema.Answer;
import dev.plumbline.conformance.anyschema.Element;
import dev.plumbline.conformance.anyschema.Query;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.harness.UnsupportedByTarget;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

@OnAnySchema
@SpecSection("6")
class ExecutionOnAnySchemaTests {
  @Test
  @Requirement("document-has-operation")
  void a_document_of_fragments_alone_is_refused() {
    query("fragment F on Root { __typename }")
        .expectRefusedUnlike(query("{ ...F } fragment F on Root { __typename }"));
  }

  @Test
  @Requirement("request-extensions-is-map")
  void extensions_can_hold_anything() {
    query("{ __typename }").extensions("{plumbline: [1, {two: null}]}").expectNames("__typename");
  }

  @Nested
  @SpecSection("6.1")
  class Requests {
    private static final String TWO = "query A { a: __typename } query B { b: __typename }";

    @Test
    @Requirement({"operation-is-selected", "algorithm-execute-request", "algorithm-get-operation"})
    void the_name_selects_the_operation() {
      query(TWO).operationName("B").expectNames("b");
      query(TWO).operationName("A").expectNames("a");
    }

    @Test
    @Requirement("algorithm-get-operation")
    void a_name_that_no_operation_has_is_refused() {
      query(TWO).operationName("b").expectRefusedUnlike(query(TWO).operationName("B"));
    }

    @Test
    @Requirement("algorithm-get-operation")
    void that_holds_for_a_lone_operation_too() {
      Query lone = query("query A { __typename }");
      lone.operationName("B").expectRefusedUnlike(lone);
    }

    @Test
    @Requirement("algorithm-get-operation")
    void without_a_name_there_is_one_operation() {
      needUnnamedOperations();
      query(TWO).expectRefusedUnlike(query("query A { a: __typename }"));
    }
  }

  @Nested
  @SpecSection("6.1.1")
  class Validating {
    @Test
    @Requirement("only-valid-requests-execute")
    void a_flaw_in_another_operation_stops_the_request() {
      query("query A { __typename } query B { __plumbline }")
          .operationName("A")
          .expectRefusedUnlike(
              query("query A { __typename } query B { __typename }").operationName("A"));
    }

    @Test
    @Requirement("invalid-request-fails")
    void an_invalid_request_fails() {
      query("{ __typename __plumbline }").expectRefusedUnlike(query("{ __typename }"));
    }

    @Test
    @Requirement("changed-request-is-validated-again")
    void a_changed_request_is_validated_again() {
      Query valid = query("query Changed { __typename }").operationName("Changed");
      valid.send().presume("the first request runs", Answer::ran);
      query("query Changed { __typename __plumbline }")
          .operationName("Changed")
          .expectRefusedUnlike(valid);
    }
  }

  @Nested
  @SpecSection("6.1.2")
  class CoercingVariables {
    private static Query switchedBy(String definition) {
      return query("query (" + definition + ") { a: __typename b: __typename @include(if: $v) }");
    }

    @Test
    @Requirement("algorithm-coerce-variable-values")
    void a_given_value_comes_before_the_default() {
      switchedBy("$v: Boolean = false").variables("{v: true}").expectNames("a b");
      switchedBy("$v: Boolean = true").variables("{v: false}").expectNames("a");
    }

    @Test
    @Requirement("algorithm-coerce-variable-values")
    void the_default_stands_in_for_no_value() {
      switchedBy("$v: Boolean = true").variables("{}").expectNames("a b");
    }

    @Test
    @Requirement("algorithm-coerce-variable-values")
    void a_non_null_variable_can_have_a_default() {
      switchedBy("$v: Boolean! = true").expectNames("a b");
    }

    @Test
    @Requirement("algorithm-coerce-variable-values")
    void a_value_for_no_variable_is_passed_over() {
      switchedBy("$v: Boolean!").variables("{v: true, w: 1}").expectNames("a b");
    }

    @Test
    @Requirement({"algorithm-coerce-variable-values", "3.12/missing-or-null-input-is-error"})
    void a_non_null_variable_needs_a_value() {
      Query query = switchedBy("$v: Boolean!");
      query.variables("{V: true}").expectRefusedUnlike(query.variables("{v: true}"));
    }

    @Test
    @Requirement("algorithm-coerce-variable-values")
    void a_default_does_not_replace_null() {
      Query query = switchedBy("$v: Boolean! = true");
      query.variables("{v: null}").expectRefusedUnlike(query.variables("{v: true}"));
    }
  }

  @Nested
  @SpecSection("6.2.1")
  class Queries {
    @Test
    @Requirement({
      "algorithm-execute-query",
      "6.2/query-root-is-provided",
      "6.3.1/root-type-and-value-are-known"
    })
    void a_query_runs_on_the_query_type() {
      query("{ __schema { queryType { name } } }")
          .expectData("{__schema: {queryType: {name: 'Root'}}}");
    }
  }

  @Nested
  @SpecSection("6.2.2")
  class Mutations {
    @Test
    @Requirement("algorithm-execute-mutation")
    void a_mutation_runs_on_the_mutation_type() {
      Element root =
          servedSchema()
              .root("mutation")
              .filter(type -> Element.isName(type.name()))
              .orElseThrow(
                  () -> new UnsupportedByTarget("The served schema has no mutation type."));
      query("mutation { __typename }")
          .sendIfAllowed(
              "the mutation runs", Answer::ran, "The server runs no mutation for this client.")
          .require(
              "the name of the mutation type",
              answer -> root.name().equals(answer.at("__typename")));
    }
  }
}
