package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6.3.2", title = "Field Collection")
class FieldCollectionConformanceTests {
  private static final String SCHEMA =
      """
      type Query { tide: Int, boat: Boat, fleet: [Boat] }
      type Mutation { a: Int, b: Int, c: Int }
      type Boat { name: String, crew: Int, tender: Boat }
      """;
  private static final String ROOT =
      """
      {tide: 1, a: 1, b: 2, c: 3,
       boat: {name: 'Tern', crew: 4, tender: {name: 'Chick', crew: 1}},
       fleet: [{name: 'Skua', crew: 2}, {name: 'Auk', crew: 3}]}
      """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ tide tide }",
        "{ tide tide: tide }",
        "{ tide ... { tide } }",
        "{ ...F tide } fragment F on Query { tide }",
        "{ ...F ...F } fragment F on Query { tide }",
        "{ ...F ...G } fragment F on Query { ...G } fragment G on Query { tide }"
      })
  @Requirement("algorithm-collect-fields")
  void selections_with_one_response_name_are_executed_once(String document) {
    Checks.ranInOrder(request(SCHEMA, document).root(ROOT).expectData("{tide: 1}"), "call tide");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void collection_goes_on_after_a_fragment_that_was_visited() {
    request(SCHEMA, "{ ...F ...F boat { crew } } fragment F on Query { tide }")
        .root(ROOT)
        .expectData("{tide: 1, boat: {crew: 4}}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void fragments_are_told_apart_by_their_exact_names() {
    request(
            SCHEMA,
            "{ boat { ...f ...F } } fragment F on Boat { crew } fragment f on Boat { name }")
        .root(ROOT)
        .expectData("{boat: {name: 'Tern', crew: 4}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"constructor", "toString", "boat"})
  @Requirement("algorithm-collect-fields")
  void no_name_makes_a_fragment_count_as_visited(String name) {
    request(SCHEMA, "{ boat { ..." + name + " } } fragment " + name + " on Boat { crew }")
        .root(ROOT)
        .expectData("{boat: {crew: 4}}");
  }

  @Test
  @Requirement({"algorithm-collect-fields", "algorithm-collect-subfields"})
  void aliases_of_one_field_keep_their_own_subfields() {
    request(SCHEMA, "{ named: boat { name } manned: boat { crew } boat { tender { crew } } }")
        .root(ROOT)
        .expectData("{named: {name: 'Tern'}, manned: {crew: 4}, boat: {tender: {crew: 1}}}");
  }

  // A mutation shows the collected order without relying on the serializer, which 7.2.2 judges.
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mutation { c a b }                                                                 | c a b
          mutation { b a c b }                                                               | b a c
          mutation { c ... { b } a }                                                         | c b a
          mutation { ... { ... { b } c } a b }                                               | b c a
          mutation { b ...F a } fragment F on Mutation { c a b }                             | b c a
          mutation { ...F a } fragment G on Mutation { c } fragment F on Mutation { ...G b } | c b a
          mutation { a @skip(if: true) b c a }                                               | b c a
          mutation { ...F @skip(if: true) c ...F b } fragment F on Mutation { a }            | c a b
          """)
  @Requirement("algorithm-collect-fields")
  void fields_are_collected_depth_first_in_the_order_of_first_appearance(
      String document, String order) {
    Checks.ranInOrder(
        request(SCHEMA, document).root(ROOT).expectData("{a: 1, b: 2, c: 3}"),
        Stream.of(order.split(" ")).map(name -> "call " + name).toArray(String[]::new));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ boat { name } boat { crew } }",
        "{ boat { name crew } boat { crew } }",
        "{ boat { name } boat { name } boat { crew } }",
        "{ boat { name } ... { boat { crew } } }",
        "{ ...F boat { crew } } fragment F on Query { boat { name } }",
        "{ boat { ...F } boat { ...F crew } } fragment F on Boat { name }"
      })
  @Requirement({
    "algorithm-collect-subfields",
    "sources-of-collected-fields",
    "merged-fields-may-differ-in-subfields"
  })
  void the_subfields_of_merged_fields_run_once_on_one_value(String document) {
    ResponseAssertion response =
        request(SCHEMA, document).root(ROOT).expectData("{boat: {name: 'Tern', crew: 4}}");
    Checks.ranInOrder(response, "call boat", "call boat.name");
    Checks.ranInOrder(response, "call boat", "call boat.crew");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void subfields_merge_at_every_depth() {
    request(SCHEMA, "{ boat { tender { name } } boat { crew tender { crew } } }")
        .root(ROOT)
        .expectData("{boat: {tender: {name: 'Chick', crew: 1}, crew: 4}}");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void subfields_merge_for_every_item_of_a_list() {
    request(SCHEMA, "{ fleet { name } fleet { ...F } } fragment F on Boat { crew }")
        .root(ROOT)
        .expectData("{fleet: [{name: 'Skua', crew: 2}, {name: 'Auk', crew: 3}]}");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void a_fragment_is_visited_anew_in_each_selection_set() {
    request(
            SCHEMA,
            "{ boat { ...F tender { ...F } } again: boat { ...F } } fragment F on Boat { crew }")
        .root(ROOT)
        .expectData("{boat: {crew: 4, tender: {crew: 1}}, again: {crew: 4}}");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void a_field_of_a_fragment_merges_with_other_fields_in_each_place() {
    request(
            SCHEMA,
            """
            { plain: boat { ...F } more: boat { ...F tender { crew } } last: boat { ...F } }
            fragment F on Boat { tender { name } }
            """)
        .root(ROOT)
        .expectData(
            """
            {plain: {tender: {name: 'Chick'}},
             more: {tender: {name: 'Chick', crew: 1}},
             last: {tender: {name: 'Chick'}}}
            """);
  }
}
