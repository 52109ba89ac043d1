package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "7.2.2", title = "Serialized Map Ordering")
class MapOrderingConformanceTests {
  private static final String SCHEMA =
      """
      type Query { a: Int, b: Int, c: Int, bed: Bed, beds: [Bed], plots: [Plot] }
      type Mutation { a: Int, b: Int, c: Int }
      type Subscription { bed: Bed }
      type Bed { a: Int, b: Int, c: Int }
      type Lawn { a: Int, b: Int }
      union Plot = Bed | Lawn
      """;
  private static final String ROOT =
      "{a: 1, b: 2, c: 3, bed: {a: 1, b: 2, c: 3}, beds: [{a: 1, b: 2}, {a: 3, b: 4}]}";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { c a b }           | {c: 3, a: 1, b: 2}
          { b c a }           | {b: 2, c: 3, a: 1}
          { z: a Y: b _x: c } | {z: 1, Y: 2, _x: 3}
          { b __typename a }  | {b: 2, __typename: "Query", a: 1}
          { bed { c b } a }   | {bed: {c: 3, b: 2}, a: 1}
          { beds { b a } }    | {beds: [{b: 2, a: 1}, {b: 4, a: 3}]}
          mutation { c a b }  | {c: 3, a: 1, b: 2}
          """)
  @Requirement({"map-keeps-request-order", "json-keeps-order-textually"})
  void entries_are_written_in_the_order_of_the_request(String document, String data) {
    request(SCHEMA, document).root(ROOT).send().hasDataInOrder(data);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { b a b }                                            | {b: 2, a: 1}
          { c ... { b } a }                                    | {c: 3, b: 2, a: 1}
          { b ...F a } fragment F on Query { c a b }           | {b: 2, c: 3, a: 1}
          { a @skip(if: true) c a }                            | {c: 3, a: 1}
          { bed { c } a bed { b c a } }                        | {bed: {c: 3, b: 2, a: 1}, a: 1}
          { ...F bed { a } } fragment F on Query { bed { c } } | {bed: {c: 3, a: 1}}
          """)
  @Requirement({"ordered-map-follows-collection", "json-keeps-order-textually"})
  void an_entry_stands_where_its_name_was_first_collected(String document, String data) {
    request(SCHEMA, document).root(ROOT).send().hasDataInOrder(data);
  }

  @Test
  @Requirement("ordered-map-follows-collection")
  void a_fragment_that_does_not_apply_does_not_affect_the_order() {
    request(SCHEMA, "{ plots { ... on Lawn { b } ... on Bed { a b } ... on Lawn { a } } }")
        .root("{plots: [{$type: 'Bed', a: 1, b: 2}, {$type: 'Lawn', a: 1, b: 2}]}")
        .send()
        .hasDataInOrder("{plots: [{a: 1, b: 2}, {b: 2, a: 1}]}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {c: {$late: 3, ms: 9}, a: {$late: 1, ms: 5}, b: {$late: 2, ms: 1}} | {c: 3, a: 1, b: 2}
          {c: {$late: 3, ms: 5}, a: 1, b: 2} | {c: 3, a: 1, b: 2}
          {c: 3, a: {$late: 1, ms: 5}, b: 2} | {c: 3, a: 1, b: 2}
          {c: {$error: "frost"}, a: null, b: 2} | {c: null, a: null, b: 2}
          {c: {$late: {$error: "frost"}, ms: 5}, a: 1, b: 2} | {c: null, a: 1, b: 2}
          """)
  @Requirement({"map-keeps-request-order", "json-keeps-order-textually"})
  void late_and_failed_fields_keep_their_places(String values, String data) {
    request(SCHEMA, "{ c a b }").root(values).send().hasDataInOrder(data);
    request(SCHEMA, "{ bed { c a b } }")
        .root("{bed: " + values + "}")
        .send()
        .hasDataInOrder("{bed: " + data + "}");
  }

  @Test
  @Requirement("map-keeps-request-order")
  void a_large_map_keeps_its_order() {
    List<String> names = IntStream.range(0, 40).mapToObj(i -> "k" + i * 17 % 40).toList();
    request(SCHEMA, "{ " + String.join(": a ", names) + ": a }")
        .root(ROOT)
        .send()
        .hasDataInOrder("{" + String.join(": 1, ", names) + ": 1}");
  }

  @Test
  @Requirement("map-keeps-request-order")
  void an_event_keeps_the_order_too() {
    request(SCHEMA, "subscription { bed { c a b } }")
        .root("{bed: {$stream: [{bed: {a: 1, b: 2, c: {$late: 3, ms: 2}}}]}}")
        .expectEvents(1)
        .event(0)
        .hasDataInOrder("{bed: {c: 3, a: 1, b: 2}}");
  }
}
