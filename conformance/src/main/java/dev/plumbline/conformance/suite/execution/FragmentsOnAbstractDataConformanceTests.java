package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Fragments crossed with abstract types, aliases and lists. */
@SpecSection(value = "6.3.2", title = "Field Collection")
class FragmentsOnAbstractDataConformanceTests {
  private static final String ROOT =
      """
            {
              vessels: [
                {$type: 'Ferry', name: 'Ada', seats: 90, lamps: 4, captain: {name: 'Eve', age: 51}},
                {$type: 'Tug', name: 'Bo', power: 7, captain: {name: 'Gil', age: 38}}
              ],
              sightings: [{$type: 'Buoy', lamps: 1}, {$type: 'Ferry', name: 'Cy', seats: 20, lamps: 2}],
              lanes: [[{$type: 'Ferry', seats: 5}, {$type: 'Buoy', lamps: 3}], [], [{$type: 'Buoy', lamps: 6}]]
            }
            """;

  @Test
  @Requirement("algorithm-does-fragment-type-apply")
  void every_type_condition_of_a_chain_has_to_apply() {
    request(
            Fleet.SCHEMA,
            """
            { vessels { ...A } sightings { ...A } }
            fragment A on Lit { ...B }
            fragment B on Vessel { ...C }
            fragment C on Sighting { __typename }
            """)
        .root(ROOT)
        .expectData(
            """
            {vessels: [{__typename: 'Ferry'}, {}], sightings: [{}, {__typename: 'Ferry'}]}
            """);
  }

  @Test
  @Requirement("algorithm-does-fragment-type-apply")
  void a_chain_that_ends_on_a_type_which_its_start_rules_out_yields_nothing() {
    request(
            Fleet.SCHEMA,
            """
            { vessels { name ...A } }
            fragment A on Ferry { ...B }
            fragment B on Vessel { ...C }
            fragment C on Tug { power }
            """)
        .root(ROOT)
        .expectData("{vessels: [{name: 'Ada'}, {name: 'Bo'}]}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void one_alias_stands_for_another_field_in_each_type() {
    request(
            Fleet.SCHEMA,
            """
            { vessels { ...OnFerry ...OnTug } }
            fragment OnFerry on Ferry { size: seats }
            fragment OnTug on Tug { size: power }
            """)
        .root(ROOT)
        .expectData("{vessels: [{size: 90}, {size: 7}]}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void each_item_of_a_nested_list_is_collected_for_its_own_type() {
    request(
            Fleet.SCHEMA,
            """
            { lanes { ...OnFerry ...OnBuoy } }
            fragment OnFerry on Ferry { n: seats }
            fragment OnBuoy on Buoy { n: lamps }
            """)
        .root(ROOT)
        .expectData("{lanes: [[{n: 5}, {n: 3}], [], [{n: 6}]]}");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void a_shared_field_gets_other_subfields_in_each_type() {
    request(
            Fleet.SCHEMA,
            """
            { vessels { captain { __typename } ...OnFerry ...OnTug } }
            fragment OnFerry on Ferry { captain { name } }
            fragment OnTug on Tug { captain { age } }
            """)
        .root(ROOT)
        .expectData(
            """
            {vessels: [
              {captain: {__typename: 'Sailor', name: 'Eve'}},
              {captain: {__typename: 'Sailor', age: 38}}
            ]}
            """);
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void each_type_gives_a_shared_field_its_own_aliases() {
    request(
            Fleet.SCHEMA,
            """
            {
              vessels {
                ... on Ferry { captain { x: name } }
                ... on Tug { captain { y: name } }
              }
            }
            """)
        .root(ROOT)
        .expectData("{vessels: [{captain: {x: 'Eve'}}, {captain: {y: 'Gil'}}]}");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void two_aliases_of_one_list_keep_their_own_fragments() {
    request(
            Fleet.SCHEMA,
            """
            { ferries: vessels { ...OnFerry } tugs: vessels { ...OnTug } }
            fragment OnFerry on Ferry { name }
            fragment OnTug on Tug { name }
            """)
        .root(ROOT)
        .expectData("{ferries: [{name: 'Ada'}, {}], tugs: [{}, {name: 'Bo'}]}");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void a_field_of_one_fragment_merges_with_other_fields_in_each_place() {
    request(
            Fleet.SCHEMA,
            """
            {
              one: vessels { ...Captain captain { age } }
              two: vessels { ...Captain }
            }
            fragment Captain on Vessel { captain { name } }
            """)
        .root(ROOT)
        .expectData(
            """
            {
              one: [{captain: {name: 'Eve', age: 51}}, {captain: {name: 'Gil', age: 38}}],
              two: [{captain: {name: 'Eve'}}, {captain: {name: 'Gil'}}]
            }
            """);
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void subfields_are_gathered_from_each_depth_of_a_chain() {
    request(
            Fleet.SCHEMA,
            """
            { vessels { ...A } }
            fragment A on Vessel { captain { a: age } ...B }
            fragment B on Vessel { ...C captain { b: age } }
            fragment C on Tug { captain { ...D } }
            fragment D on Sailor { c: age }
            """)
        .root(ROOT)
        .expectData("{vessels: [{captain: {a: 51, b: 51}}, {captain: {a: 38, c: 38, b: 38}}]}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void keys_follow_a_chain_depth_first_for_each_type() {
    request(
            Fleet.SCHEMA,
            """
            { vessels { ...A e: name } }
            fragment A on Vessel { a: name ...B d: name }
            fragment B on Tug { ...C c: name }
            fragment C on Vessel { e: name }
            """)
        .root(ROOT)
        .send()
        .hasDataInOrder(
            """
            {vessels: [{a: 'Ada', d: 'Ada', e: 'Ada'}, {a: 'Bo', e: 'Bo', c: 'Bo', d: 'Bo'}]}
            """);
  }
}
