package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.cause.Inquiry;
import dev.plumbline.conformance.cause.Lab;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Diagnosis;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.Witness;
import dev.plumbline.harness.internal.RunningTest;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One request to a library with its answer, and the checks on it. */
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
      throw exchange.failure(exchange.noMishap());
    }
    return exchange;
  }

  /** Fails only if the target hangs or crashes. */
  static Exchange unchecked(Request request) {
    String test = RunningTest.currentId();
    Request sent = test.isEmpty() ? request : request.with("test", test);
    Exchange exchange = new Exchange(new Answer(request, CurrentTarget.get().ask(sent)));
    if (exchange.answer.reaction() == Answer.Reaction.STOPPED) {
      throw exchange.failure(Due.inWords("an answer"));
    }
    return exchange;
  }

  Answer answer() {
    return answer;
  }

  @Nullable Object get(String member) {
    return answer.get(member);
  }

  List<Map<?, ?>> errors() {
    return errorsOf(answer);
  }

  static List<Map<?, ?>> errorsOf(Answer answer) {
    return JsonValues.objects(answer.get("errors"));
  }

  boolean isMishap() {
    return isMishap(answer);
  }

  static boolean isMishap(Answer answer) {
    return answer.get("exception") != null || answer.get("schemaErrors") != null;
  }

  Due noMishap() {
    return Due.of(
        Due.Kind.ACCEPTANCE,
        get("exception") != null
            ? "an answer, not an exception"
            : "the schema is accepted, since it is valid",
        other -> !isMishap(other));
  }

  /** No answer with an exception or a refused schema passes the check. */
  static Due due(Due.Kind kind, String expected, Predicate<Answer> check) {
    return Due.of(kind, expected, other -> !isMishap(other) && check.test(other));
  }

  void require(Due due) {
    if (!due.check().test(answer)) {
      throw failure(due);
    }
    held(due::words);
  }

  /** For a check that says nothing of an answer to another request. */
  void require(boolean holds, Supplier<String> expected) {
    if (!holds) {
      throw failure(Due.inWords(expected.get()));
    }
    held(expected);
  }

  /** Of the checks that hold, only the first is kept as evidence: the rest would repeat it. */
  void held(Supplier<String> expected) {
    if (!recorded) {
      recorded = true;
      witness(false).held(expected.get());
    }
  }

  AssertionError failure(Due due) {
    return failure(due.words(), diagnosis(answer, due));
  }

  AssertionError failure(String expected, Diagnosis found) {
    return witness(true).failure(expected, found);
  }

  static Diagnosis diagnosis(Answer answer, Due due) {
    return Inquiry.into(answer, due, Lab.of(CurrentTarget.get()));
  }

  private Witness witness(boolean failed) {
    return new Witness(
        Transcript.input(answer.request(), failed),
        Transcript.actual(answer.members(), failed),
        UnaryOperator.identity(),
        due -> diagnosis(answer, due));
  }
}
