package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.expectRuns;
import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;

import dev.plumbline.conformance.anyschema.Element;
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

@OnAnySchema
@SpecSection("5.5.1.1")
class FragmentRulesOnAnySchemaTests {
  @Test
  @Requirement({"fragment-name-is-unique", "name-identifies-fragment"})
  void two_fragments_do_not_share_a_name() {
    expectRefused("{ ...F } fragment F on Root { __typename } fragment F on Root { __typename }")
        .fixedBy("__typename } fragment F on Root { __typename }", "__typename } ");
  }

  @Nested
  @SpecSection("5.5.1.2")
  class TypeExistence {
    @Test
    @Requirement("fragment-type-exists")
    void a_fragment_is_on_a_type_that_exists() {
      expectRefused(
              "{ __typename ...F @skip(if: true) } fragment F on PlumblineMissing { __typename }")
          .fixedBy("PlumblineMissing", "Root");
    }

    @Test
    @Requirement("type-condition-exists")
    void so_is_an_inline_fragment() {
      expectRefused("{ __typename ... on PlumblineMissing @skip(if: true) { __typename } }")
          .fixedBy("PlumblineMissing", "Root");
    }
  }

  @Nested
  @SpecSection("5.5.1.3")
  class CompositeTypes {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          named  => { __typename ...F @skip(if: true) } fragment F on Boolean { __typename } => { __typename ...F @skip(if: true) } fragment F on Root { __typename }
          inline => { __typename ... on Boolean @skip(if: true) { __typename } }             => { __typename ... on Root @skip(if: true) { __typename } }
          """)
    @Requirement("fragment-type-is-composite")
    void a_fragment_is_not_on_a_scalar(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("5.5.1.4")
  class Used {
    @Test
    @Requirement({"fragment-is-used", "no-unused-fragments"})
    void each_fragment_is_spread() {
      expectRefused("{ __typename  } fragment F on Root { __typename }").fixedBy(" } ", "...F } ");
    }
  }

  @Nested
  @SpecSection("5.5.2.1")
  class TargetDefined {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          in an operation => { __typename ...F }                             => { __typename ...F } fragment F on Root { __typename }
          in a fragment   => { ...F } fragment F on Root { __typename ...G } => { ...F } fragment F on Root { __typename  }
          skipped         => { __typename ...F @skip(if: true) }             => { __typename ...F @skip(if: true) } fragment F on Root { __typename }
          """)
    @Requirement({"spread-target-is-defined", "no-unknown-fragments"})
    void each_spread_names_a_fragment(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("5.5.2.2")
  class Cycles {
    /** Each cycle is skipped, so a server that misses one does not run into it. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          directly        => { __typename ...F @skip(if: true) } fragment F on Root { __typename ...F }                             => { __typename ...F @skip(if: true) } fragment F on Root { __typename  }
          through another => { __typename ...F @skip(if: true) } fragment F on Root { ...G } fragment G on Root { __typename ...F } => { __typename ...F @skip(if: true) } fragment F on Root { ...G } fragment G on Root { __typename  }
          """)
    @Requirement({
      "each-fragment-is-checked",
      "algorithm-detect-fragment-cycles",
      "no-spread-is-revisited",
      "no-fragment-cycles"
    })
    void no_fragment_leads_back_to_itself(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }

    @Test
    @Requirement("algorithm-detect-fragment-cycles")
    void reaching_a_fragment_twice_is_no_cycle() {
      expectRuns(
          "{ ...F ...G } fragment F on Root { ...G } fragment G on Root { a: __typename }", "a");
    }
  }

  @Nested
  @SpecSection("5.5.2.3")
  class Possible {
    @Test
    @Requirement({"spread-is-possible", "algorithm-get-possible-types"})
    void a_fragment_can_apply_where_it_is_spread() {
      expectRefused("{ __typename ...F } fragment F on __Type { __typename }")
          .fixedBy("__Type", "Root");
    }
  }

  @Nested
  @SpecSection("5.5.2.3.1")
  class ObjectInObject {
    @Test
    void an_object_fragment_is_spread_in_that_object() {
      expectRefused("{ __typename ... on __Schema { __typename } }").fixedBy("__Schema", "Root");
    }
  }

  @Nested
  @SpecSection("5.5.2.3.2")
  class AbstractInObject {
    @Test
    void an_abstract_fragment_is_spread_in_one_of_its_objects() {
      ServedSchema schema = servedSchema();
      String root = schema.root("query").orElseThrow().name();
      String foreign =
          schema
              .types("UNION", "INTERFACE")
              .filter(type -> !type.names("possibleTypes").contains(root))
              .map(Element::name)
              .filter(name -> Element.isName(name) && !name.equals("Root"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new UnsupportedByTarget(
                          "The served schema has no abstract type that leaves out the query type."));
      expectRefused("{ __typename ... on " + foreign + " { __typename } }")
          .unlike("{ __typename ... on Root { __typename } }");
    }
  }

  @Nested
  @SpecSection("5.5.2.3.3")
  class ObjectInAbstract {
    @Test
    void an_object_fragment_is_spread_where_the_object_is_possible() {
      Unrun place = Unrun.returning("INTERFACE");
      place
          .expectSelectionsRefused("... on __Type { __typename }")
          .unlike("... on " + place.possibleType().name() + " { __typename }");
    }
  }
}
