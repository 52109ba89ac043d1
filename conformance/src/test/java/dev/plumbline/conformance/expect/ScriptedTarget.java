package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives the answers that it was handed, in order, and the last one from then on. */
final class ScriptedTarget implements GraphQlTarget {
  final List<Request> requests = new ArrayList<>();
  private final List<String> answers;

  private ScriptedTarget(List<String> answers) {
    this.answers = answers;
  }

  static ScriptedTarget answering(String... answers) {
    ScriptedTarget target = new ScriptedTarget(List.of(answers));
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
        "1", Set.of("parse-document", "parse-value", "validate", "execute", "subscribe"), Map.of());
  }

  @Override
  @SuppressWarnings("unchecked") // JSON keys are always strings.
  public Map<String, ?> answer(Request request) {
    requests.add(request);
    String answer = answers.get(Math.min(requests.size(), answers.size()) - 1);
    if (answer.equals("overflow")) {
      throw new StackOverflowError();
    }
    return (Map<String, ?>) JsonText.read(answer);
  }
}
