package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "6.3.2", title = "Field Collection")
class TypeConditionCollectionConformanceTests {
  private static final String SCHEMA =
      """
      type Query { seen: Seen, all: [Seen], ferry: Ferry, quiet: Quiet }
      interface Vessel { name: String }
      interface Powered { name: String }
      type Ferry implements Vessel & Powered { name: String }
      type Canoe implements Vessel { name: String }
      type Whale { name: String }
      union Seen = Ferry | Canoe | Whale
      union Quiet = Canoe | Whale
      """;

  static Stream<Arguments> conditions() {
    return Stream.of(
        arguments("Ferry", "Ferry", true),
        arguments("Ferry", "Canoe", false),
        arguments("Ferry", "Vessel", true),
        arguments("Ferry", "Powered", true),
        arguments("Canoe", "Powered", false),
        arguments("Whale", "Vessel", false),
        arguments("Canoe", "Quiet", true),
        arguments("Whale", "Quiet", true),
        arguments("Ferry", "Quiet", false),
        arguments("Whale", "Seen", true));
  }

  private static void expectApplied(String document, String type, boolean applies) {
    request(SCHEMA, document)
        .root("{seen: {$type: '" + type + "'}}")
        .expectData(
            "{seen: {" + (applies ? "inside: '" + type + "', " : "") + "after: '" + type + "'}}");
  }

  @ParameterizedTest(name = "{0} on {1}")
  @MethodSource("conditions")
  @Requirement({"algorithm-does-fragment-type-apply", "algorithm-collect-fields"})
  void an_inline_fragment_applies_to_the_possible_types_of_its_condition(
      String type, String condition, boolean applies) {
    expectApplied(
        "{ seen { ... on " + condition + " { inside: __typename } after: __typename } }",
        type,
        applies);
  }

  @ParameterizedTest(name = "{0} on {1}")
  @MethodSource("conditions")
  @Requirement({"algorithm-does-fragment-type-apply", "algorithm-collect-fields"})
  void a_named_fragment_applies_to_the_possible_types_of_its_condition(
      String type, String condition, boolean applies) {
    expectApplied(
        "{ seen { ...F after: __typename } } fragment F on "
            + condition
            + " { inside: __typename }",
        type,
        applies);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"Canoe, true", "Ferry, false", "Whale, false"})
  @Requirement("algorithm-does-fragment-type-apply")
  void nested_conditions_must_all_apply(String type, boolean applies) {
    expectApplied(
        "{ seen { ... on Vessel { ... on Quiet { inside: __typename } } after: __typename } }",
        type,
        applies);
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void a_fragment_without_a_condition_applies_to_any_type() {
    expectApplied("{ seen { ... { inside: __typename } after: __typename } }", "Whale", true);
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void a_fragment_under_a_failed_condition_does_not_count_as_visited() {
    expectApplied(
        "{ seen { ... on Ferry { ...F } ...F after: __typename } } fragment F on Vessel { inside: __typename }",
        "Canoe",
        true);
  }

  @Test
  @Requirement("algorithm-does-fragment-type-apply")
  void a_field_of_an_object_type_is_matched_by_that_type() {
    request(
            SCHEMA,
            "{ ferry { ... on Vessel { name ... on Canoe { canoe: name } } ... on Seen { __typename } } }")
        .root("{ferry: {name: 'Tern'}}")
        .expectData("{ferry: {name: 'Tern', __typename: 'Ferry'}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Barge | {floating: {name: "Tern"}}
          Raft  | {floating: {}}
          """)
  @Requirement("algorithm-does-fragment-type-apply")
  void an_interface_below_another_applies_only_to_its_own_implementations(
      String type, String data) {
    request(
            """
            type Query { floating: Floating, barge: Barge, raft: Raft }
            interface Floating { name: String }
            interface Towed implements Floating { name: String }
            type Barge implements Towed & Floating { name: String }
            type Raft implements Floating { name: String }
            """,
            "{ floating { ... on Towed { name } } }")
        .root("{floating: {$type: '" + type + "', name: 'Tern'}}")
        .expectData(data);
  }

  @Test
  @Requirement("algorithm-does-fragment-type-apply")
  void the_root_type_is_matched_by_its_interfaces_and_unions() {
    request(
            """
            interface Gauge { tide: Int }
            type Query implements Gauge { tide: Int, source: Source }
            union Source = Query
            """,
            "{ ... on Gauge { tide } ... on Source { __typename } }")
        .root("{tide: 1}")
        .expectData("{tide: 1, __typename: 'Query'}");
  }

  @AtEachPace
  @Requirement({"algorithm-collect-subfields", "algorithm-does-fragment-type-apply"})
  void each_item_of_a_list_is_collected_for_its_own_type(Pace pace) {
    request(SCHEMA, "{ all { ... on Vessel { vessel: name } ... on Whale { whale: name } } }")
        .root(
            pace.of(
                "{all: [<{$type: 'Ferry', name: 'a'}>, <{$type: 'Whale', name: 'b'}>, <{$type: 'Ferry', name: 'c'}>]}"))
        .expectData("{all: [{vessel: 'a'}, {whale: 'b'}, {vessel: 'c'}]}");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void subfields_merge_only_from_the_fragments_that_apply() {
    request(
            """
            type Query { all: [Vessel], ferry: Ferry, canoe: Canoe }
            interface Vessel { owner: Owner }
            type Ferry implements Vessel { owner: Owner }
            type Canoe implements Vessel { owner: Owner }
            type Owner { name: String, licence: Int }
            """,
            "{ all { owner { name } ... on Ferry { owner { licence } } } }")
        .root(
            """
            {all: [{$type: 'Canoe', owner: {name: 'a', licence: 1}},
                   {$type: 'Ferry', owner: {name: 'b', licence: 2}},
                   {$type: 'Canoe', owner: {name: 'c', licence: 3}}]}
            """)
        .expectData(
            "{all: [{owner: {name: 'a'}}, {owner: {name: 'b', licence: 2}}, {owner: {name: 'c'}}]}");
  }
}
