package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.presumeErrors;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.expect.ScriptedTarget.answering;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.BlockedException;
import dev.plumbline.harness.internal.RunningTest;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BlockingTest {
  private static final String PLAIN = "type Query { a: Int }";
  private static final String ONE_OF = PLAIN + " input Key @oneOf { id: Int }";
  private static final String VARIABLE_DIRECTIVE = "query ($v: Int @mark) { a }";
  private static final String ACCEPTED = "{errors: []}";
  private static final String REFUSED = "{errors: [{message: 'No \"Key\" at line 3 column 4'}]}";
  private static final String NO_SCHEMA =
      "{schemaErrors: [{message: 'No \"Port\" at line 1 column 9'}]}";

  private enum Verdict {
    PASSED,
    FAILED,
    BLOCKED
  }

  private record Judged(Verdict verdict, String cause) {}

  @AfterEach
  void stopTheTarget() {
    CurrentTarget.close();
  }

  /** Runs the steps as a test of that section, or of that requirement. */
  private static Judged at(String place, Runnable steps) {
    return at(TestPlace.of(place), steps);
  }

  private static Judged at(TestPlace cited, Runnable steps) {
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

  /** The target refuses whatever holds this text, and accepts all else. */
  private static ScriptedTarget refusing(String text) {
    return answering(
        request -> {
          boolean inSchema = String.valueOf(request.members().get("schema")).contains(text);
          if (inSchema && !request.operation().equals("build-schema")) {
            return NO_SCHEMA;
          }
          if (request.members().toString().contains(text)) {
            return REFUSED;
          }
          return request.operation().equals("parse") ? "{tree: {kind: 'Document'}}" : ACCEPTED;
        });
  }

  @Test
  void a_missing_feature_fails_its_own_requirement_and_blocks_the_others_under_one_cause() {
    refusing("@oneOf");
    String cause = "Does not provide @oneOf";
    assertThat(at("3.13/one-of-provided", () -> expectValidSchema(ONE_OF)))
        .isEqualTo(new Judged(Verdict.FAILED, cause));
    assertThat(at("3.10.1", () -> expectValidSchema(ONE_OF)))
        .isEqualTo(new Judged(Verdict.BLOCKED, cause));
    assertThat(at("5.6.1", () -> expectValid(ONE_OF, "{ a }")))
        .isEqualTo(new Judged(Verdict.BLOCKED, cause));
  }

  @Test
  void a_test_in_the_section_of_a_missing_feature_is_blocked_if_it_cites_another() {
    refusing("extend input");
    Runnable steps =
        () -> expectValidSchema(PLAIN + " input Key { a: Int } extend input Key { b: Int }");
    assertThat(at("3.10.2/extends-defined-type", steps).verdict()).isEqualTo(Verdict.FAILED);
    assertThat(at(new TestPlace("3.10.2", List.of("3.10/has-fields")), steps).verdict())
        .isEqualTo(Verdict.BLOCKED);
  }

  @Test
  void a_cause_goes_on_past_a_heading_and_leaves_out_names_that_have_no_quotes() {
    answering("{errors: [{message: 'bad schema:\\nno @mark for $v at Query.a, a::B\\nmore'}]}");
    assertThat(at("3.6", () -> expectValid(PLAIN, "{ a }")).cause())
        .isEqualTo("Refuses a valid request: bad schema: no … for … at …, …");
  }

  @Test
  void a_probe_as_a_test_is_blocked_only_by_a_more_basic_one() {
    refusing("@oneOf");
    assertThat(at("3.13", () -> Probes.expectToHold("@oneOf")).verdict()).isEqualTo(Verdict.FAILED);
    refusing("input ");
    assertThat(at("3.13", () -> Probes.expectToHold("@oneOf")))
        .isEqualTo(new Judged(Verdict.BLOCKED, "Refuses input definitions"));
  }

  @Test
  void a_feature_that_the_target_has_excuses_nothing() {
    refusing("@mark");
    assertThat(at("5.7.1", () -> expectValid(PLAIN, VARIABLE_DIRECTIVE)).verdict())
        .isEqualTo(Verdict.FAILED);
  }

  @Test
  void a_feature_that_the_request_does_not_use_excuses_nothing() {
    refusing("@oneOf");
    assertThat(at("5.3.1", () -> expectErrors(PLAIN, "{ b }")))
        .isEqualTo(new Judged(Verdict.FAILED, "Accepts an invalid request (5.3.1)"));
  }

  @Test
  void a_feature_that_is_refused_does_not_excuse_accepting_too_much() {
    refusing("T @d");
    assertThat(at("5.7.1", () -> expectErrors(PLAIN, VARIABLE_DIRECTIVE)).verdict())
        .isEqualTo(Verdict.FAILED);
  }

  @Test
  void a_target_is_asked_each_probe_once_and_none_while_tests_pass() {
    ScriptedTarget target = refusing("@oneOf");
    at("5.3.1", () -> expectValid(PLAIN, "{ a }"));
    assertThat(target.requests).hasSize(1);
    at("5.3.1", () -> expectValid(ONE_OF, "{ a }"));
    int asked = target.requests.size();
    at("5.3.1", () -> expectValid(ONE_OF, "{ a }"));
    assertThat(target.requests).hasSize(asked + 1);
  }

  @Test
  void a_refused_fixture_blocks_a_test_outside_the_chapter_on_schemas() {
    refusing("Port");
    String schema = PLAIN + " type Port { a: Int }";
    String cause = "Refuses a valid schema: No …";
    assertThat(at("5.3.1", () -> expectValid(schema, "{ a }")))
        .isEqualTo(new Judged(Verdict.BLOCKED, cause));
    assertThat(at("3.6", () -> expectValid(schema, "{ a }")))
        .isEqualTo(new Judged(Verdict.FAILED, cause));
    assertThat(at("3.6", () -> expectValidSchema(schema)))
        .isEqualTo(new Judged(Verdict.FAILED, cause));
  }

  @Test
  void a_twin_blocks_its_test_only_if_another_rule_refuses_it() {
    Runnable steps = () -> expectErrors(PLAIN, "{ b }").byRule("5.3.1").fixedBy("b", "a");
    for (String rule : List.of("5.3.1", "5.3.2")) {
      answering(
          request ->
              "{errors: [{message: 'no', rules: ['%s']}]}"
                  .formatted(request.members().containsValue("{ a }") ? rule : "5.3.1"));
      assertThat(at("5.3.1", steps).verdict())
          .isEqualTo(rule.equals("5.3.1") ? Verdict.FAILED : Verdict.BLOCKED);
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
        .isEqualTo(Verdict.FAILED);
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
