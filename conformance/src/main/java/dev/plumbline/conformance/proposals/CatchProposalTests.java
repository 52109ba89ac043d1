package dev.plumbline.conformance.proposals;

import static dev.plumbline.conformance.expect.Expectations.withProposal;

import dev.plumbline.conformance.expect.Dialect;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.1", title = "Checking @catch")
class CatchProposalTests {
  private static final Dialect PROPOSAL = withProposal("catch");
  private static final String SCHEMA =
      """
      enum CatchTo { RESULT, NULL, THROW }
      directive @catch(to: CatchTo! = RESULT, levels: [Int!]! = [0]) on FIELD
      directive @catchByDefault(to: CatchTo!) on SCHEMA | QUERY
      schema @catchByDefault(to: NULL) { query: Query }
      type Query { platform: Int, train: Train!, seats: [Int], rows: [[Int!]]! }
      type Train { number: Int! }
      """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ platform @catch }",
        "{ platform @catch(to: NULL) }",
        "{ train @catch(to: RESULT) { number @catch(to: THROW) } }"
      })
  @Requirement("catch-marks-a-field")
  void any_field_can_say_how_its_errors_are_caught(String document) {
    PROPOSAL.expectValid(SCHEMA, document);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { ... @catch { platform } }          | { ... { platform @catch } }
          { platform @catch(to: IGNORE) }      | { platform @catch(to: NULL) }
          { platform @catch(to: NULL) @catch } | { platform @catch(to: NULL) }
          """)
  @Requirement("catch-marks-a-field")
  void catch_stands_once_on_a_field_with_a_known_treatment(String wrong, String right) {
    PROPOSAL.expectErrors(SCHEMA, wrong).unlike(right);
  }

  @ParameterizedTest(name = "{0} at {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          platform | [1]    | [0]
          seats    | [2]    | [1]
          seats    | [0, 2] | [0, 1]
          rows     | [3]    | [2]
          """)
  @Requirement("levels-fit-the-list-depth")
  void a_level_deeper_than_the_lists_of_the_field_is_an_error(
      String field, String wrong, String right) {
    PROPOSAL
        .expectErrors(SCHEMA, "{ " + field + " @catch(levels: " + wrong + ") }")
        .fixedBy(wrong, right);
  }

  @Test
  @Requirement("levels-fit-the-list-depth")
  void a_negative_level_is_an_error() {
    PROPOSAL.expectErrors(SCHEMA, "{ seats @catch(levels: [-1]) }").fixedBy("-1", "0");
  }
}
