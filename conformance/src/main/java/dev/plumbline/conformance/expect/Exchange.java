package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.harness.BlockedException;
import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.internal.RunningTest;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** One request with its answer. Every verdict goes through here, and so leaves evidence. */
final class Exchange {
  private final Answer answer;
  private boolean recorded;

  private Exchange(Answer answer) {
    this.answer = answer;
  }

  /** Fails at once if the target throws, or refuses the schema that the request needs. */
  static Exchange of(Request request) {
    Exchange exchange = unchecked(request);
    if (exchange.isMishap()) {
      throw exchange.failure(Diagnosis.of(exchange.mishap()));
    }
    return exchange;
  }

  static Exchange unchecked(Request request) {
    String test = RunningTest.currentId();
    Request sent = test.isEmpty() ? request : request.with("test", test);
    return new Exchange(new Answer(request, CurrentTarget.get().ask(sent)));
  }

  Answer answer() {
    return answer;
  }

  @Nullable Object get(String member) {
    return answer.get(member);
  }

  List<Map<?, ?>> errors() {
    return JsonValues.objects(get("errors"));
  }

  boolean isMishap() {
    return get("exception") != null || get("schemaErrors") != null;
  }

  Failure mishap() {
    return get("exception") != null
        ? shortOf("an answer, not an exception", Complaint.THROWS)
        : shortOf("the schema is accepted, since it is valid", Complaint.REFUSES_FIXTURE);
  }

  Failure shortOf(String expected, Complaint complaint) {
    return new Failure(answer, complaint, expected, List.of());
  }

  void require(boolean holds, Supplier<String> expected) {
    require(holds, expected, Complaint.WRONG_ANSWER);
  }

  void require(boolean holds, Supplier<String> expected, Complaint otherwise) {
    if (!holds) {
      throw failure(Diagnosis.of(shortOf(expected.get(), otherwise)));
    }
    held(expected);
  }

  /** Of the checks that hold, only the first is kept as evidence: the rest would repeat it. */
  void held(Supplier<String> expected) {
    if (!recorded) {
      recorded = true;
      Evidence.record(
          Transcript.input(answer.request()),
          expected.get(),
          Transcript.actual(answer.members(), false));
    }
  }

  AssertionError failure(Diagnosis diagnosis) {
    String input = Transcript.input(answer.request());
    String expected = diagnosis.expected();
    String actual = Transcript.actual(answer.members(), true);
    Evidence.record(input, expected, actual);
    Evidence.likelyCause(diagnosis.cause());
    String message =
        "Input:\n%sExpected:\n%sActual:\n%s"
            .formatted(input.indent(2), expected.indent(2), actual.indent(2));
    AssertionError failed = new AssertionFailedError(message.stripTrailing(), expected, actual);
    String blocked = diagnosis.blocked();
    return blocked == null ? failed : new BlockedException(blocked, failed);
  }
}
