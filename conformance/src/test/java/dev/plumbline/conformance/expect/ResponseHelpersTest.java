package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.ScriptedTarget.answering;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.harness.UnsupportedByTarget;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseHelpersTest {
  private static final Execution REQUEST = Expectations.request("type Query { a: Int }", "{ a }");
  private static final String CALL = "{event: 'call', path: ['a'], arguments: {x: null}}";

  @AfterEach
  void stopTheTarget() {
    CurrentTarget.close();
  }

  private static ResponseAssertion responding(String response, String... calls) {
    answering("{response: " + response + ", calls: [" + String.join(", ", calls) + "]}");
    return REQUEST.send();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{}",
        "{data: null}",
        "{data: []}",
        "{data: {}, errors: []}",
        "{data: {}, errors: null}",
        "{data: {}, other: 1}",
        "{data: {}, extensions: 1}",
        "{errors: ['no']}",
        "{errors: [{message: 1}]}",
        "{errors: [{message: 'no', extensions: []}]}",
        "{errors: [{message: 'no', path: 'a'}]}",
        "{errors: [{message: 'no', path: ['a', '0']}]}",
        "{errors: [{message: 'no', path: ['a', -1]}]}"
      })
  void every_response_and_every_event_must_be_well_formed(String response) {
    assertThatThrownBy(() -> responding(response))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("(7.1");
    answering("{events: [" + response + "], end: 'complete', calls: []}");
    assertThrows(AssertionError.class, () -> REQUEST.expectEvents(1));
  }

  @Test
  void data_is_compared_by_value_and_in_order_only_on_request() {
    ResponseAssertion response = responding("{data: {a: 1.0, b: null}}");
    response.hasData("{b: null, a: 1}").hasDataInOrder("{a: 1, b: null}");
    assertThrows(AssertionError.class, () -> response.hasData("{a: 1}"));
    assertThrows(AssertionError.class, () -> response.hasData("{a: '1', b: null}"));
    assertThrows(AssertionError.class, () -> response.hasDataInOrder("{b: null, a: 1}"));
  }

  @Test
  void errors_are_matched_one_to_one_by_path() {
    String error = "{message: 'no', path: ['a', 0]}";
    ResponseAssertion once = responding("{data: null, errors: [" + error + "]}");
    once.hasData("null", "a.0").hasDataAndErrorsAmong("null", "a.0", "a.1");
    assertThrows(AssertionError.class, () -> once.hasData("null"));
    assertThrows(AssertionError.class, () -> once.hasData("null", "a.0", "a.1"));
    assertThrows(AssertionError.class, () -> once.hasDataAndErrorsAmong("null", "a.1"));
    ResponseAssertion twice = responding("{data: null, errors: [" + error + ", " + error + "]}");
    assertThrows(AssertionError.class, () -> twice.hasData("null", "a.0"));
    assertThrows(AssertionError.class, () -> twice.hasDataAndErrorsAmong("null", "a.0"));
  }

  @Test
  void a_request_error_has_no_data_entry_and_ran_no_resolver() {
    responding("{errors: [{message: 'no'}]}").isRequestError().isRefusal();
    ResponseAssertion nullData = responding("{data: null, errors: [{message: 'no'}]}").isRefusal();
    assertThrows(AssertionError.class, nullData::isRequestError);
    ResponseAssertion ran = responding("{errors: [{message: 'no'}]}", CALL);
    assertThrows(AssertionError.class, ran::isRequestError);
    assertThrows(AssertionError.class, ran::isRefusal);
  }

  @Test
  void an_absent_argument_is_not_a_null_one() {
    ResponseAssertion response = responding("{data: {a: 1}}", CALL);
    response.hasArguments("{x: null}").hasArgumentsAt("a", "{x: null}");
    assertThrows(AssertionError.class, () -> response.hasArguments("{}"));
    assertThrows(AssertionError.class, () -> response.hasArgumentsAt("b", "{x: null}"));
  }

  @Test
  void an_end_that_the_target_cannot_tell_is_no_pass() {
    answering("{events: [], end: 'unknown', calls: []}");
    StreamAssertion stream = REQUEST.expectEvents(0);
    assertThrows(UnsupportedByTarget.class, () -> stream.endsWith("complete"));
  }

  @Test
  void a_stream_is_checked_by_its_events_and_its_end() {
    answering("{events: [{data: {a: 1}}], end: 'error', sourceCancelled: false, calls: []}");
    StreamAssertion stream = REQUEST.expectEvents(1).event(0, "{a: 1}").endsWith("error");
    assertThrows(AssertionError.class, () -> stream.event(0, "{a: 2}"));
    assertThrows(AssertionError.class, () -> stream.endsWith("complete"));
    assertThrows(AssertionError.class, stream::cancelsItsSource);
    assertThrows(AssertionError.class, () -> REQUEST.expectEvents(2));
    assertThrows(AssertionError.class, REQUEST::expectNoStream);
  }
}
