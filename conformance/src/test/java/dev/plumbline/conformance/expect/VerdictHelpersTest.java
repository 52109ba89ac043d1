package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.expectValidType;
import static dev.plumbline.conformance.expect.Expectations.expectValidValue;
import static dev.plumbline.conformance.expect.ScriptedTarget.answering;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictHelpersTest {
  private static final String ACCEPTED = "{errors: []}";
  private static final String REFUSED =
      "{errors: [{message: 'Bad name', locations: [{line: 2, column: 4}], rules: ['5.3.1']}]}";

  @AfterEach
  void stopTheTarget() {
    CurrentTarget.close();
  }

  @Test
  void a_failure_shows_input_expected_and_actual() {
    answering(REFUSED);
    assertThatThrownBy(() -> expectValid("type Query { a: Int }", "{ a }"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("{ a }", "type Query", "Expected:\n  accepted", "Bad name");
  }

  @Test
  void an_accepted_input_is_no_refusal() {
    answering(ACCEPTED);
    assertThrows(AssertionError.class, () -> expectErrors("{ a }"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"overflow", "{exception: 'boom'}", "{schemaErrors: [{message: 'no'}]}"})
  void a_crash_or_a_refused_schema_is_a_failure_and_no_refusal(String answer) {
    answering(answer);
    assertThrows(AssertionError.class, () -> expectErrors("{ a }"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{errors: []}",
        "{errors: 'no'}",
        "{errors: [{}]}",
        "{tree: {kind: 'Document'}, errors: [{message: 'both'}]}"
      })
  void nonsense_is_no_answer(String answer) {
    answering(answer);
    assertThrows(NoAnswerException.class, () -> expectSyntaxError("{"));
  }

  @Test
  void a_missing_entry_point_is_unsupported() {
    answering("{unsupported: 'not here'}");
    assertThrows(UnsupportedByTarget.class, () -> expectValidType("A"));
    assertThatThrownBy(() -> expectValidSyntax("{ a }"))
        .isInstanceOf(UnsupportedByTarget.class)
        .hasMessage("not here");
  }

  @Test
  void the_twin_differs_by_the_one_replacement_and_must_be_accepted() {
    ScriptedTarget target = answering(REFUSED, ACCEPTED, REFUSED);
    ErrorsAssertion errors = expectErrors("{ a bad }").fixedBy("bad", "good");
    assertThat(target.requests.get(1).text("document")).isEqualTo("{ a good }");
    assertThrows(AssertionError.class, () -> errors.fixedBy("bad", "good"));
    assertThrows(IllegalArgumentException.class, () -> errors.fixedBy("a", "b"));
  }

  @Test
  void the_rule_is_checked_only_where_the_target_names_it() {
    answering(REFUSED, "{errors: [{message: 'no'}]}");
    ErrorsAssertion named = expectErrors("{ a }").byRule("5.3.1");
    assertThrows(AssertionError.class, () -> named.byRule("5.3.3"));
    expectErrors("{ a }").byRule("5.3.3");
  }

  @Test
  void a_location_may_be_anywhere_inside_the_snippet_and_nowhere_else() {
    answering(REFUSED);
    ErrorsAssertion errors =
        expectErrors("{\r\n  wxyz }").within("wx").within("xy").atLocation(2, 4);
    assertThrows(AssertionError.class, () -> errors.within("w"));
    assertThrows(AssertionError.class, () -> errors.within("yz"));
    assertThrows(AssertionError.class, () -> errors.atLocation(1, 4));
  }

  @Test
  void messages_can_be_matched_in_a_users_own_tests() {
    answering(REFUSED);
    ErrorsAssertion errors = expectSyntaxError("{").withMessageContaining("name");
    errors.toEqual("Bad name", 2, 4);
    errors.toDeepEqual("[{message: 'Bad name', locations: [{line: 2, column: 4}]}]");
    assertThrows(AssertionError.class, () -> errors.withMessageContaining("other"));
    assertThrows(AssertionError.class, () -> errors.toEqual("Bad name", 2, 5));
    assertThrows(AssertionError.class, () -> errors.toDeepEqual("[]"));
  }

  @Test
  void trees_differ_only_where_the_protocol_says_so() {
    answering("{tree: {kind: 'FloatValue', value: '1.50e1', loc: 3, directives: [], name: null}}");
    TreeAssertion tree = expectValidValue("15.0");
    tree.toEqual("{kind: 'FloatValue', value: '15.0'}");
    assertThrows(AssertionError.class, () -> tree.toEqual("{kind: 'IntValue', value: '15'}"));
    assertThrows(AssertionError.class, () -> tree.toEqual("{kind: 'FloatValue', value: '15.1'}"));
  }

  @Test
  void a_false_value_is_not_an_absent_one() {
    answering("{tree: {kind: 'BooleanValue'}}");
    TreeAssertion tree = expectValidValue("false");
    assertThrows(AssertionError.class, () -> tree.toEqual("{kind: 'BooleanValue', value: false}"));
  }
}
