package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.internal.RunningTest;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** One request with its answer. Every verdict goes through here, and so leaves evidence. */
final class Exchange {
  private final Request request;
  private final Map<String, @Nullable Object> answer;
  private boolean recorded;

  private Exchange(Request request, Map<String, @Nullable Object> answer) {
    this.request = request;
    this.answer = answer;
  }

  static Exchange of(Request request) {
    String test = RunningTest.currentId();
    Request sent = test.isEmpty() ? request : request.with("test", test);
    Exchange exchange = new Exchange(request, CurrentTarget.get().ask(sent));
    if (exchange.get("exception") != null) {
      throw exchange.failure("an answer, not an exception");
    }
    if (exchange.get("schemaErrors") != null) {
      throw exchange.failure("the schema is accepted, since it is valid");
    }
    return exchange;
  }

  @Nullable Object get(String member) {
    return answer.get(member);
  }

  List<Map<?, ?>> errors() {
    return JsonValues.objects(get("errors"));
  }

  /** Of the checks that hold, only the first is kept as evidence: the rest would repeat it. */
  void require(boolean holds, String expected) {
    if (!holds) {
      throw failure(expected);
    }
    if (!recorded) {
      recorded = true;
      Evidence.record(Transcript.input(request), expected, Transcript.actual(answer, false));
    }
  }

  AssertionFailedError failure(String expected) {
    String input = Transcript.input(request);
    String actual = Transcript.actual(answer, true);
    Evidence.record(input, expected, actual);
    String message =
        "Input:\n%sExpected:\n%sActual:\n%s"
            .formatted(input.indent(2), expected.indent(2), actual.indent(2));
    return new AssertionFailedError(message.stripTrailing(), expected, actual);
  }
}
