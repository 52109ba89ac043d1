package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Gives the answers that a test dictates. */
final class ScriptedTarget implements GraphQlTarget {
  final List<Request> requests = new ArrayList<>();
  private final Function<Request, String> answers;

  private ScriptedTarget(Function<Request, String> answers) {
    this.answers = answers;
  }

  /** Gives these answers in order, and the last one from then on. */
  static ScriptedTarget answering(String... answers) {
    AtomicInteger asked = new AtomicInteger();
    return answering(request -> answers[Math.min(asked.getAndIncrement(), answers.length - 1)]);
  }

  static ScriptedTarget answering(Function<Request, String> answers) {
    ScriptedTarget target = new ScriptedTarget(answers);
    CurrentTarget.set(
        new TargetSession(new Launch.InProcess(target), TargetSession.DEFAULT_TIMEOUT, why -> {}));
    return target;
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public Handshake start() {
    return new Handshake(
        "1",
        Set.of("parse-document", "parse-value", "build-schema", "validate", "execute", "subscribe"),
        Map.of());
  }

  @Override
  @SuppressWarnings("unchecked") // JSON keys are always strings.
  public Map<String, ?> answer(Request request) {
    requests.add(request);
    String answer = answers.apply(request);
    if (answer.equals("overflow")) {
      throw new StackOverflowError();
    }
    return (Map<String, ?>) JsonText.read(answer);
  }
}
