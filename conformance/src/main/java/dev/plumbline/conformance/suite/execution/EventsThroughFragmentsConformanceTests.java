package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Each event is collected and completed anew. */
@SpecSection(value = "6.2.3.2", title = "Response Stream")
class EventsThroughFragmentsConformanceTests {
  private static final String SCHEMA =
      """
            type Query { tide: Int }
            type Subscription { sighting: Sighting, arrival: Ferry! }
            type Ferry { seats: Int, licence: Int! }
            type Buoy { lamps: Int }
            union Sighting = Ferry | Buoy
            """;

  @Test
  @Requirement("algorithm-execute-subscription-event")
  void each_event_takes_the_fragments_of_its_own_type() {
    request(
            SCHEMA,
            """
            subscription ($lit: Boolean!) { ...Root }
            fragment Root on Subscription { seen: sighting { ...OnFerry ...OnBuoy @include(if: $lit) } }
            fragment OnFerry on Ferry { n: seats }
            fragment OnBuoy on Buoy { n: lamps }
            """)
        .variables("{lit: true}")
        .root(
            """
            {sighting: {$stream: [
              {sighting: {$type: 'Ferry', seats: 90}},
              {sighting: {$type: 'Buoy', lamps: 1}}
            ]}}
            """)
        .expectEvents(2)
        .event(0, "{seen: {n: 90}}")
        .event(1, "{seen: {n: 1}}");
  }

  @Test
  @Requirement("algorithm-execute-subscription-event")
  void an_error_that_rises_to_a_non_null_root_field_nulls_one_event_and_the_stream_goes_on() {
    request(SCHEMA, "subscription { arrival { licence } }")
        .root(
            """
            {arrival: {$stream: [{arrival: {licence: {$error: 'lapsed'}}}, {arrival: {licence: 8}}]}}
            """)
        .expectEvents(2)
        .event(0, "null", "arrival.licence")
        .event(1, "{arrival: {licence: 8}}");
  }
}
