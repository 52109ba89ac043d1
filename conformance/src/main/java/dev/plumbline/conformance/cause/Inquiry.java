package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.LOCATION;

import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Answer.Reaction;
import dev.plumbline.conformance.verdict.Diagnosis;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds what is behind a failure, and whether the running test is the one to charge with it. */
public final class Inquiry {
  private Inquiry() {}

  /** Only the suite's own tests get experiments, since only their sections are known. */
  public static Diagnosis into(Answer answer, Due due, Lab lab) {
    Optional<TestPlace> test = TestPlace.current();
    Finding found = find(new Failure(answer, due, test.isPresent() ? lab : Lab.CLOSED));
    Diagnosis diagnosis = new Diagnosis(found.title(), found.seen(), null);
    if (test.filter(it -> !found.isChargedTo(it)).isPresent()) {
      return diagnosis.blockedAs(
          "It runs into a flaw that another section judges. " + found.title() + ".");
    }
    boolean lacksItsSchema =
        answer.get("schemaErrors") != null && test.filter(it -> it.isInChapter("3")).isEmpty();
    return lacksItsSchema && found.homes().isEmpty()
        ? diagnosis.blockedAs("The valid schema that it needs is refused.")
        : diagnosis;
  }

  private static Finding find(Failure failure) {
    Answer answer = failure.answer;
    Due.Kind due = failure.due.kind();
    if (answer.reaction() == Reaction.STOPPED) {
      return stop(answer);
    }
    if (answer.reaction() == Reaction.THREW || answer.get("schemaErrors") != null) {
      return new Rejections(failure).finding();
    }
    if (answer.reaction() == Reaction.ACCEPTED) {
      // Whatever a test wants to see in the errors, it cannot if an invalid request runs.
      boolean isInvalid =
          due == Due.Kind.REFUSAL
              || (List.of(Due.Kind.OTHER, Due.Kind.LOCATION).contains(due)
                  && answer.errors().isEmpty()
                  && failure.input.breach().isPresent());
      return isInvalid ? new Acceptances(failure).finding() : new WrongAnswers(failure).finding();
    }
    return switch (due) {
      case REFUSAL -> dataBesideRefusal(failure);
      case RULE ->
          new Rejections(failure)
              .inParser()
              .or(new Acceptances(failure)::missingRule)
              .or(() -> Trial.brokenFeature(failure))
              .orElseGet(Inquiry::otherRule);
      case LOCATION -> new WrongAnswers(failure).finding();
      default -> {
        if (!mayBeRefused(failure)) {
          yield new Rejections(failure).finding();
        }
        yield isRightWithoutData(failure)
            ? dataBesideRefusal(failure)
            : new WrongAnswers(failure).finding();
      }
    };
  }

  /** Whether errors without data may be right, so that something else is wrong with the answer. */
  private static boolean mayBeRefused(Failure failure) {
    return switch (failure.due.kind()) {
      case OTHER -> TestPlace.judgesResponses() || failure.input.breach().isPresent();
      case DATA -> failure.answer.response().containsKey("data") && !failure.due.paths().isEmpty();
      default -> false;
    };
  }

  private static Finding stop(Answer answer) {
    boolean hung = Objects.equals(answer.get("hung"), true);
    String title =
        hung
            ? "Gives no answer in time, and has to be restarted"
            : "Crashes, and has to be restarted";
    return Finding.of(
        title,
        Stage.of(answer.request()),
        "an answer",
        hung ? "a hang" : "a crash",
        "the whole target",
        Harm.CRASH);
  }

  private static boolean isRightWithoutData(Failure failure) {
    Map<?, ?> response = new HashMap<>(failure.answer.response());
    return response.keySet().remove("data")
        && failure
            .due
            .check()
            .test(new Answer(failure.answer.request(), Map.of("response", response)));
  }

  private static Finding dataBesideRefusal(Failure failure) {
    boolean always =
        failure.ask(Basics.INVALID).filter(it -> it.response().containsKey("data")).isPresent();
    return Finding.of(
            "Gives a data entry with a request error",
            Stage.EXECUTION,
            "no entry",
            "null",
            "data",
            Harm.OTHER)
        .at(always ? "7.1.3 7.1.5 7.1.6/request-error-halts-without-data" : "");
  }

  private static Finding otherRule() {
    return Finding.of(
        "Refuses an invalid request only by another rule",
        Stage.VALIDATION,
        "a refusal by its rule",
        "one by another",
        "",
        Harm.OTHER);
  }
}
