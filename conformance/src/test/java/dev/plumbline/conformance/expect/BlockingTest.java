package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.presumeErrors;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.expect.ScriptedTarget.answering;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.BlockedException;
import dev.plumbline.harness.internal.RunningTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BlockingTest {
  private static final String PLAIN = "type Query { a: Int }";
  private static final String ACCEPTED = "{errors: []}";

  enum Verdict {
    PASSED,
    FAILED,
    BLOCKED
  }

  record Judged(Verdict verdict, String cause) {}

  @AfterEach
  void stopTheTarget() {
    CurrentTarget.close();
  }

  /** Runs the steps as a test of that section, or of that requirement. */
  static Judged at(String place, Runnable steps) {
    return at(TestPlace.of(place), steps);
  }

  static Judged at(TestPlace cited, Runnable steps) {
    RunningTest test =
        RunningTest.begin(
            "T#t",
            new RunningTest.Place("graphql", cited.section(), cited.requirements()),
            null,
            null);
    try {
      steps.run();
      return new Judged(Verdict.PASSED, "");
    } catch (AssertionError e) {
      return new Judged(
          e instanceof BlockedException ? Verdict.BLOCKED : Verdict.FAILED, test.likelyCause());
    } finally {
      test.end();
    }
  }

  @Test
  void a_presumed_refusal_falls_in_the_group_of_the_test_that_judges_it() {
    answering(ACCEPTED);
    Judged own = at("5.3.1/field-is-defined", () -> expectErrors(PLAIN, "{ b }"));
    assertThat(at("7.1.6", () -> presumeErrors("5.3.1", PLAIN, "{ b }")))
        .isEqualTo(new Judged(Verdict.BLOCKED, own.cause()));
  }

  @Test
  void an_exception_refuses_a_schema_but_does_not_accept_its_twin() {
    answering("{exception: 'a.b.CastException: no'}");
    assertThat(at("3.6", () -> expectSchemaErrors("type Query")).verdict())
        .isEqualTo(Verdict.PASSED);
    assertThat(at("3.6", () -> expectSchemaErrors("type Query").unlike(PLAIN)).verdict())
        .isNotEqualTo(Verdict.PASSED);
  }

  @Test
  void an_extra_entry_is_judged_by_its_own_requirement_and_hides_no_wrong_data() {
    answering("{response: {data: {a: 1}, took: 3}, calls: []}");
    Runnable right = () -> request(PLAIN, "{ a }").expectData("{a: 1}");
    assertThat(at("6.2.1", right).verdict()).isEqualTo(Verdict.PASSED);
    assertThat(at("7.1.1/result-has-data", right).verdict()).isEqualTo(Verdict.PASSED);
    assertThat(at("7.1.8/result-has-no-other-entries", right).verdict()).isEqualTo(Verdict.FAILED);
    assertThat(at("6.2.1", () -> request(PLAIN, "{ a }").expectData("{a: 2}")).verdict())
        .isNotEqualTo(Verdict.PASSED);
  }

  @Test
  void a_response_that_cannot_be_read_blocks_the_test_and_never_passes_as_a_refusal() {
    answering("{response: {}, calls: []}");
    assertThat(at("6.1", () -> request(PLAIN, "{ a }").expectRefused()).verdict())
        .isEqualTo(Verdict.BLOCKED);
  }

  @Test
  void a_missing_path_is_judged_only_where_paths_are() {
    answering("{response: {data: {a: null}, errors: [{message: 'no'}]}, calls: []}");
    Runnable steps = () -> request(PLAIN, "{ a }").expectData("{a: null}", "a");
    assertThat(at("6.4.4", steps).verdict()).isEqualTo(Verdict.PASSED);
    assertThat(at("7.1.6", steps).verdict()).isEqualTo(Verdict.FAILED);
  }
}
