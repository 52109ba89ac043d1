package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.cause.Inquiry;
import dev.plumbline.conformance.cause.Lab;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer.Reaction;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.Witness;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.manifest.io.Json;
import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A library target that serves a fixture, as if it were an endpoint. */
record LibraryService(TargetSession session, Fixture fixture) implements Service {
  private static final int LONGEST_SHOWN = 2_000;
  private static final Map<TargetSession, Map<String, Answer>> REMEMBERED =
      Collections.synchronizedMap(new WeakHashMap<>());

  @Override
  public boolean executes() {
    return session.handshake().capabilities().contains("execute");
  }

  @Override
  public Answer ask(Map<String, ?> parameters) {
    return send(request("execute", parameters).with("root", Map.of()), parameters);
  }

  @Override
  public Answer learn(String document) {
    return REMEMBERED
        .computeIfAbsent(session, unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(fixture + document, unused -> ask(Map.of("query", document)));
  }

  @Override
  public Answer offer(String document) {
    Map<String, ?> parameters = Map.of("query", prepare(document));
    return executes() ? ask(parameters) : send(request("validate", parameters), parameters);
  }

  @Override
  public String prepare(String document) {
    return withRootName(document);
  }

  @Override
  public String rootName() {
    return "Query";
  }

  @Override
  public void needs(Answer answer, boolean holds, String expected, String otherwise) {
    answer.witness().presume(holds, Due.inWords(expected));
  }

  private Answer send(Request request, Map<String, ?> parameters) {
    String test = RunningTest.currentId();
    Map<String, @Nullable Object> answer =
        session.ask(test.isEmpty() ? request : request.with("test", test));
    return new Answer(Answer.responseIn(answer), false, witness(parameters, request, answer));
  }

  private Request request(String operation, Map<String, ?> parameters) {
    Request request = Request.of(operation).with("schema", fixture.schema);
    for (Map.Entry<String, ?> parameter : parameters.entrySet()) {
      String name = parameter.getKey();
      request = request.with(name.equals("query") ? "document" : name, parameter.getValue());
    }
    return request;
  }

  private Witness witness(
      Map<String, ?> parameters, Request request, Map<String, @Nullable Object> answer) {
    StringJoiner input = new StringJoiner("\n\n");
    parameters.forEach(
        (name, value) ->
            input.add(name.equals("query") ? "" + value : "# " + name + "\n" + Json.write(value)));
    input.add("# schema\n" + fixture.schema.strip());
    String actual = Json.write(answer.getOrDefault("response", answer));
    var given = new dev.plumbline.conformance.verdict.Answer(request, answer);
    Witness witness =
        new Witness(
            input.toString(),
            actual.length() > LONGEST_SHOWN ? actual.substring(0, LONGEST_SHOWN) + "…" : actual,
            UnaryOperator.identity(),
            due -> Inquiry.into(given, due, Lab.of(session)));
    if (given.reaction() == Reaction.STOPPED) {
      witness.require(false, Due.inWords("an answer"));
    }
    witness.presume(answer.get("schemaErrors") == null, Due.inWords("the schema is accepted"));
    return witness;
  }
}
