package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** A fragment is no position in the response, so it neither stops an error nor repeats it. */
@SpecSection(value = "6.4.4", title = "Handling Execution Errors")
class ErrorsThroughFragmentsConformanceTests {
  @AtOnceAndLate
  @Requirement("error-stops-at-nullable-parent")
  void an_error_passes_through_a_chain_of_fragments_to_the_nullable_field(Pace pace) {
    request(
            Fleet.SCHEMA,
            """
            { vessel { name ...A } }
            fragment A on Vessel { ...B }
            fragment B on Ferry { ...C }
            fragment C on Ferry { licence }
            """)
        .root(pace.of("{vessel: {$type: 'Ferry', name: 'Ada', licence: <{$error: 'lapsed'}>}}"))
        .expectData("{vessel: null}", "vessel.licence");
  }

  @AtOnceAndLate
  @Requirement("error-stops-at-nullable-parent")
  void only_the_item_whose_type_selects_the_field_is_lost(Pace pace) {
    request(Fleet.SCHEMA, "{ vessels { name ... on Tug { permit: licence } } }")
        .root(
            pace.of(
                """
            {vessels: [
              {$type: 'Ferry', name: 'Ada', licence: {$error: 'lapsed'}},
              {$type: 'Tug', name: 'Bo', licence: <{$error: 'lapsed'}>}
            ]}
            """))
        .expectData("{vessels: [{name: 'Ada'}, null]}", "vessels.1.permit");
  }

  @AtOnceAndLate
  @Requirement("null-item-nulls-the-list")
  void an_error_in_a_fragment_on_a_non_null_item_nulls_the_list(Pace pace) {
    request(
            Fleet.SCHEMA,
            """
            { convoy { name ...OnTug } }
            fragment OnTug on Tug { licence }
            """)
        .root(
            pace.of("{convoy: [{$type: 'Ferry'}, {$type: 'Tug', licence: <{$error: 'lapsed'}>}]}"))
        .expectData("{convoy: null}", "convoy.1.licence");
  }

  @AtOnceAndLate
  @Requirement("null-item-nulls-the-list")
  void an_error_in_a_union_s_member_nulls_only_its_inner_list(Pace pace) {
    request(
            Fleet.SCHEMA,
            """
            { lanes { ... on Buoy { lamps } ...OnFerry } }
            fragment OnFerry on Ferry { licence }
            """)
        .root(
            pace.of(
                """
            {lanes: [
              [{$type: 'Buoy', lamps: 1}],
              [{$type: 'Buoy', lamps: 2}, {$type: 'Ferry', licence: <{$error: 'lapsed'}>}],
              [{$type: 'Ferry', licence: 8}]
            ]}
            """))
        .expectData("{lanes: [[{lamps: 1}], null, [{licence: 8}]]}", "lanes.1.1.licence");
  }

  @AtOnceAndLate
  @Requirement("one-error-per-position")
  void a_field_that_three_fragments_select_fails_once(Pace pace) {
    request(
            Fleet.SCHEMA,
            """
            { vessel { ...A ...B } }
            fragment A on Vessel { name ...C }
            fragment B on Ferry { name }
            fragment C on Ferry { name seats }
            """)
        .root(pace.of("{vessel: {$type: 'Ferry', name: <{$error: 'faded'}>, seats: 90}}"))
        .expectData("{vessel: {name: null, seats: 90}}", "vessel.name");
  }

  @Test
  @Requirement("raised-error-becomes-null")
  void each_alias_of_a_failing_field_has_its_own_error() {
    request(
            Fleet.SCHEMA,
            """
            { vessel { ...A ...B } }
            fragment A on Vessel { one: name }
            fragment B on Ferry { two: name }
            """)
        .root("{vessel: {$type: 'Ferry', name: {$error: 'faded'}}}")
        .expectData("{vessel: {one: null, two: null}}", "vessel.one", "vessel.two");
  }

  @Test
  @Requirement("raised-error-becomes-null")
  void one_fragment_fails_once_in_each_place_where_it_is_spread() {
    request(
            Fleet.SCHEMA,
            """
            { vessel { ...Name } vessels { ...Name } }
            fragment Name on Vessel { name }
            """)
        .root(
            """
            {
              vessel: {$type: 'Tug', name: {$error: 'faded'}},
              vessels: [
                {$type: 'Tug', name: {$error: 'faded'}},
                {$type: 'Tug', name: 'Bo'},
                {$type: 'Ferry', name: {$error: 'faded'}}
              ]
            }
            """)
        .expectData(
            "{vessel: {name: null}, vessels: [{name: null}, {name: 'Bo'}, {name: null}]}",
            "vessel.name",
            "vessels.0.name",
            "vessels.2.name");
  }

  @AtOnceAndLate
  @Requirement("error-stops-at-nullable-parent")
  void an_error_from_one_fragment_takes_the_subfields_of_another_with_it(Pace pace) {
    request(
            Fleet.SCHEMA,
            """
            { vessel { name ...A ...B } }
            fragment A on Vessel { captain { name } }
            fragment B on Tug { captain { badge } }
            """)
        .root(
            pace.of(
                """
            {vessel: {$type: 'Tug', name: 'Bo', captain: {name: 'Gil', badge: <{$error: 'lost'}>}}}
            """))
        .expectData("{vessel: {name: 'Bo', captain: null}}", "vessel.captain.badge");
  }

  @Test
  @Requirement("error-stops-at-nullable-parent")
  void an_error_nulls_one_alias_of_an_object_and_spares_the_other() {
    request(
            Fleet.SCHEMA,
            """
            { strict: vessel { ...Name ... on Tug { licence } } lax: vessel { ...Name } }
            fragment Name on Vessel { name }
            """)
        .root("{vessel: {$type: 'Tug', name: 'Bo', licence: {$error: 'lapsed'}}}")
        .expectData("{strict: null, lax: {name: 'Bo'}}", "strict.licence");
  }

  @Test
  @Requirement("error-stops-at-nullable-parent")
  void a_condition_on_a_fragment_decides_whether_its_field_can_fail() {
    Execution request =
        request(
                Fleet.SCHEMA,
                """
            query ($skip: Boolean!) { vessel { name ...Licence @skip(if: $skip) } }
            fragment Licence on Tug { licence }
            """)
            .root("{vessel: {$type: 'Tug', name: 'Bo', licence: {$error: 'lapsed'}}}");
    request.variables("{skip: true}").expectData("{vessel: {name: 'Bo'}}");
    request.variables("{skip: false}").expectData("{vessel: null}", "vessel.licence");
  }
}
