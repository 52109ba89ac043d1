package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Answer.Reaction;
import dev.plumbline.conformance.verdict.Due;
import java.util.List;
import java.util.Optional;

/**
 * An answer that a test does not accept, with the means to experiment on its request. What is found
 * rests on that request alone, and so is the same whichever other tests run.
 */
final class Failure {
  private static final int MOST_EXPERIMENTS = 250;

  final Answer answer;
  final Due due;
  final Input input;
  private final Lab lab;
  private int answered;
  private int left = MOST_EXPERIMENTS;

  Failure(Answer answer, Due due, Lab lab) {
    this.answer = answer;
    this.due = due;
    this.input = Input.of(answer.request());
    this.lab = lab;
  }

  /** A hang is costly, so no experiment follows one. */
  Optional<Answer> ask(Request request) {
    if (request.equals(answer.request())) {
      return Optional.of(answer);
    }
    Optional<Answer> given = left-- > 0 ? lab.ask(request) : Optional.empty();
    if (given.filter(it -> it.reaction() == Reaction.STOPPED).isPresent()) {
      left = 0;
      return Optional.empty();
    }
    answered += given.isPresent() ? 1 : 0;
    return given;
  }

  /** How many experiments have had an answer so far. */
  int answered() {
    return answered;
  }

  boolean isExhausted() {
    return left <= 0;
  }

  /** The request with which the target would only parse this text of the input. */
  Request parsing(String source) {
    Request request = Request.of("parse").with("kind", "document").with("source", source);
    List<String> proposals = answer.request().proposals();
    return proposals.isEmpty() ? request : request.with("proposals", proposals);
  }

  /** The input, for an earlier stage of the target's work. */
  Input at(Stage stage) {
    Request request = Request.of(stage == Stage.SCHEMA ? "build-schema" : "validate");
    for (String member : List.of("schema", "document", "proposals")) {
      Object value = answer.request().members().get(member);
      if (value != null && !(stage == Stage.SCHEMA && member.equals("document"))) {
        request = request.with(member, value);
      }
    }
    return Input.of(request);
  }
}
