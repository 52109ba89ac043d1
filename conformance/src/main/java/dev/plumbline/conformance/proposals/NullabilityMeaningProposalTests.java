package dev.plumbline.conformance.proposals;

import static dev.plumbline.conformance.expect.Expectations.withProposal;

import dev.plumbline.conformance.expect.Dialect;
import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.2", title = "Required Fields")
class NullabilityMeaningProposalTests {
  private static final Dialect PROPOSAL = withProposal("client-controlled-nullability");
  private static final String SCHEMA =
      """
      type Query { train: Train, platform: Int, vehicle: Vehicle }
      type Train { number: Int }
      type Tram { number: Int }
      union Vehicle = Train | Tram
      """;

  // The parent has a ?, so that it stops the null under each draft of the proposal.
  private static Execution numberOfTrain(String number) {
    return PROPOSAL
        .request(SCHEMA, "{ train? { number! } platform }")
        .root("{train: {number: " + number + "}, platform: 2}");
  }

  @Test
  @Requirement("required-acts-as-non-null")
  void a_required_field_with_a_value_is_returned_as_usual() {
    numberOfTrain("8").expectData("{train: {number: 8}, platform: 2}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"null", "{$error: 'unknown'}"})
  @Requirement("required-acts-as-non-null")
  void a_required_field_without_a_value_nulls_its_parent(String number) {
    numberOfTrain(number).expectData("{train: null, platform: 2}", "train.number");
  }

  @Test
  @Requirement("required-changes-the-merged-type")
  void a_required_field_cannot_merge_with_a_nullable_one() {
    PROPOSAL
        .expectErrors(SCHEMA, "{ vehicle { ... on Train { number! } ... on Tram { number } } }")
        .fixedBy("number }", "number! }");
  }
}
