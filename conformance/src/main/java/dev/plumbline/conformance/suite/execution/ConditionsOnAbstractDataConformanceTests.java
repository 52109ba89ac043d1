package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A directive's condition and a type condition decide together, for each object anew. */
@SpecSection(value = "6.3.2", title = "Field Collection")
class ConditionsOnAbstractDataConformanceTests {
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

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          both kept      | {ferries: true, noTugs: false}  | {vessels: [{seats: 90}, {power: 7}]}
          first dropped  | {ferries: false, noTugs: false} | {vessels: [{}, {power: 7}]}
          second dropped | {ferries: true, noTugs: true}   | {vessels: [{seats: 90}, {}]}
          both dropped   | {ferries: false, noTugs: true}  | {vessels: [{}, {}]}
          """)
  @Requirement("algorithm-collect-fields")
  void an_inline_fragment_needs_both_its_type_and_its_condition(
      String label, String variables, String data) {
    request(
            Fleet.SCHEMA,
            """
            query ($ferries: Boolean!, $noTugs: Boolean!) {
              vessels {
                ... on Ferry @include(if: $ferries) { seats }
                ... on Tug @skip(if: $noTugs) { power }
              }
            }
            """)
        .variables(variables)
        .root(ROOT)
        .expectData(data);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nowhere       | {a: true, b: true, c: true}  | {sightings: [{lamps: 1}, {lamps: 2, name: 'Cy', seats: 20}]}
          at the third  | {a: true, b: true, c: false} | {sightings: [{lamps: 1}, {lamps: 2, name: 'Cy'}]}
          at the second | {a: true, b: false, c: true} | {sightings: [{lamps: 1}, {lamps: 2}]}
          at the first  | {a: false, b: true, c: true} | {sightings: [{}, {}]}
          """)
  @Requirement("algorithm-collect-fields")
  void a_condition_cuts_a_chain_of_fragments_where_it_stands(
      String label, String variables, String data) {
    request(
            Fleet.SCHEMA,
            """
            query ($a: Boolean!, $b: Boolean!, $c: Boolean!) { sightings { ...A @include(if: $a) } }
            fragment A on Lit { lamps ...B @include(if: $b) }
            fragment B on Vessel { name ...C @include(if: $c) }
            fragment C on Ferry { seats }
            """)
        .variables(variables)
        .root(ROOT)
        .expectData(data);
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void a_spread_that_is_skipped_for_one_type_is_still_collected_later() {
    request(
            Fleet.SCHEMA,
            """
            { vessels { ... on Ferry { ...Name @skip(if: true) } ...Name } }
            fragment Name on Vessel { name }
            """)
        .root(ROOT)
        .expectData("{vessels: [{name: 'Ada'}, {name: 'Bo'}]}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void a_spread_inside_a_fragment_that_does_not_apply_is_not_yet_visited() {
    request(
            Fleet.SCHEMA,
            """
            { vessels { ...OnFerry ...OnTug } }
            fragment OnFerry on Ferry { seats ...Name }
            fragment OnTug on Tug { power ...Name }
            fragment Name on Vessel { name }
            """)
        .root(ROOT)
        .expectData("{vessels: [{seats: 90, name: 'Ada'}, {power: 7, name: 'Bo'}]}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void one_fragment_is_kept_for_one_type_and_dropped_for_another() {
    request(
            Fleet.SCHEMA,
            """
            { vessels { ... on Ferry { ...Name @include(if: false) } ... on Tug { ...Name } } }
            fragment Name on Vessel { name }
            """)
        .root(ROOT)
        .expectData("{vessels: [{}, {name: 'Bo'}]}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void skip_and_include_on_one_typed_spread_must_both_agree() {
    request(
            Fleet.SCHEMA,
            """
            {
              vessels {
                ...Seats @skip(if: true) @include(if: true)
                ...Power @skip(if: false) @include(if: true)
              }
            }
            fragment Seats on Ferry { seats }
            fragment Power on Tug { power }
            """)
        .root(ROOT)
        .expectData("{vessels: [{}, {power: 7}]}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void a_variable_s_default_decides_a_condition_deep_in_a_chain() {
    request(
            Fleet.SCHEMA,
            """
            query ($brief: Boolean = true) { vessels { ...A } }
            fragment A on Vessel { ...B }
            fragment B on Ferry { captain { ...C } }
            fragment C on Sailor { name age @skip(if: $brief) }
            """)
        .root(ROOT)
        .expectData("{vessels: [{captain: {name: 'Eve'}}, {}]}");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void a_dropped_fragment_adds_no_subfields_to_a_merged_field() {
    request(
            Fleet.SCHEMA,
            """
            {
              vessels {
                captain { name }
                ... on Ferry @skip(if: true) { captain { age } }
                ... on Tug @skip(if: false) { captain { age } }
              }
            }
            """)
        .root(ROOT)
        .expectData("{vessels: [{captain: {name: 'Eve'}}, {captain: {name: 'Gil', age: 38}}]}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void a_key_takes_its_place_from_the_first_selection_that_is_kept_for_that_type() {
    request(
            Fleet.SCHEMA,
            """
            {
              vessels {
                ... on Ferry @skip(if: true) { b: name }
                ... on Tug { b: name }
                a: name
                b: name
              }
            }
            """)
        .root(ROOT)
        .send()
        .hasDataInOrder("{vessels: [{a: 'Ada', b: 'Ada'}, {b: 'Bo', a: 'Bo'}]}");
  }
}
