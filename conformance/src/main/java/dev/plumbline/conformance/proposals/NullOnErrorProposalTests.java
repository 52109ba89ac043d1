package dev.plumbline.conformance.proposals;

import static dev.plumbline.conformance.expect.Expectations.withProposal;

import dev.plumbline.conformance.expect.Dialect;
import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "1", title = "Turning Off Null Propagation")
class NullOnErrorProposalTests {
  private static final Dialect PROPOSAL = withProposal("null-on-error");
  private static final String SCHEMA =
      """
      directive @nullOnError on QUERY | MUTATION | SUBSCRIPTION
      type Query { train: Train, next: Train!, platform: Int! }
      type Mutation { couple: Int!, depart: Int! }
      type Subscription { arrival: Train! }
      type Train {
        number: Int!, driver: String, seats: [Int!]!, rows: [[Int!]!]!, cars: [Car!]!
        fare(zones: Int! = 1): Int!
      }
      type Car { doors: Int!, class: Int! }
      """;

  /** Tests write the directive as {@code @nullOnError}; each target ships it under its own name. */
  private static Execution run(String document) {
    String name = PROPOSAL.setting("null-on-error directive");
    return PROPOSAL.request(
        SCHEMA.replace("nullOnError", name), document.replace("nullOnError", name));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"{$error: 'unknown'}", "{$late: {$error: 'unknown'}, ms: 2}", "'express'"})
  @Requirement("error-stays-in-place")
  void an_error_at_a_non_null_field_nulls_only_that_field(String number) {
    run("query @nullOnError { train { number driver } }")
        .root("{train: {number: " + number + ", driver: 'Ida'}}")
        .expectData("{train: {number: null, driver: 'Ida'}}", "train.number");
  }

  @Test
  @Requirement("error-stays-in-place")
  void an_error_in_an_argument_nulls_only_its_field() {
    run("query ($v: Int) @nullOnError { train { number fare(zones: $v) } }")
        .variables("{v: null}")
        .root("{train: {number: 8, fare: 3}}")
        .expectData("{train: {number: 8, fare: null}}", "train.fare");
  }

  @Test
  @Requirement("error-stays-in-place")
  void an_error_at_a_non_null_root_field_leaves_the_rest_of_the_data() {
    run("query @nullOnError { next { number } platform }")
        .root("{next: {$error: 'unknown'}, platform: 2}")
        .expectData("{next: null, platform: 2}", "next");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seats | [1, {$error: "taken"}, 3]              | [1, null, 3]     | next.seats.1
          seats | [{$late: {$error: "taken"}, ms: 2}, 2] | [null, 2]        | next.seats.0
          seats | {$error: "taken"}                      | null             | next.seats
          rows  | [[1], [2, {$error: "taken"}]]          | [[1], [2, null]] | next.rows.1.1
          rows  | [{$error: "taken"}, [2]]               | [null, [2]]      | next.rows.0
          """)
  @Requirement("error-stays-in-place")
  void an_error_in_a_list_of_non_null_items_nulls_only_its_own_position(
      String field, String value, String completed, String path) {
    run("query @nullOnError { next { " + field + " } }")
        .root("{next: {" + field + ": " + value + "}}")
        .expectData("{next: {" + field + ": " + completed + "}}", path);
  }

  @Test
  @Requirement({"errors-are-still-listed", "error-stays-in-place"})
  void every_error_is_listed_since_none_cancels_another() {
    run("query @nullOnError { next { cars { doors class } } }")
        .root(
            """
            {next: {cars: [{doors: {$error: 'stuck'}, class: {$late: {$error: 'unknown'}, ms: 5}},
                           {doors: {$error: 'stuck'}, class: {$late: 2, ms: 9}}]}}
            """)
        .expectData(
            "{next: {cars: [{doors: null, class: null}, {doors: null, class: 2}]}}",
            "next.cars.0.doors",
            "next.cars.0.class",
            "next.cars.1.doors");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          number | null                 | null      | next.number
          number | {$late: null, ms: 2} | null      | next.number
          seats  | [1, null]            | [1, null] | next.seats.1
          """)
  @Requirement("errors-are-still-listed")
  void null_at_a_non_null_position_is_still_an_error(
      String field, String value, String completed, String path) {
    run("query @nullOnError { next { " + field + " } }")
        .root("{next: {" + field + ": " + value + "}}")
        .expectData("{next: {" + field + ": " + completed + "}}", path);
  }

  @Test
  @Requirement("errors-are-still-listed")
  void null_at_a_nullable_position_is_still_no_error() {
    run("query @nullOnError { next { number driver } }")
        .root("{next: {number: 8, driver: null}}")
        .expectData("{next: {number: 8, driver: null}}");
  }

  @Test
  @Requirement("every-kind-of-operation")
  void a_mutation_goes_on_after_a_non_null_field_fails() {
    run("mutation @nullOnError { couple depart }")
        .root("{couple: {$error: 'jammed'}, depart: 1}")
        .expectData("{couple: null, depart: 1}", "couple");
  }

  @Test
  @Requirement("every-kind-of-operation")
  void each_event_of_a_subscription_keeps_its_errors_in_place() {
    run("subscription @nullOnError { arrival { number } }")
        .root(
            "{arrival: {$stream: [{arrival: {number: {$error: 'unknown'}}}, {arrival: {$error: 'lost'}}]}}")
        .expectEvents(2)
        .event(0, "{arrival: {number: null}}", "arrival.number")
        .event(1, "{arrival: null}", "arrival");
  }

  @Test
  @Requirement("only-the-marked-operation")
  void another_operation_of_the_document_still_propagates() {
    Execution both =
        run("""
                query Marked @nullOnError { train { ...Number } }
                query Plain { train { ...Number } }
                fragment Number on Train { number }
                """)
            .root("{train: {number: {$error: 'unknown'}}}");
    both.operationName("Marked").expectData("{train: {number: null}}", "train.number");
    both.operationName("Plain").expectData("{train: null}", "train.number");
  }

  @Test
  @Requirement("only-the-marked-operation")
  void the_directive_cannot_mark_a_field() {
    run("query { platform @nullOnError }").root("{platform: 2}").expectRefused();
    run("query @nullOnError { platform }").root("{platform: 2}").expectData("{platform: 2}");
  }
}
