package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.endpoint.ObjectAddresses;
import dev.plumbline.conformance.expect.Probes;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.Request;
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
    Map<String, @Nullable Object> answer = session.ask(request);
    return new Answer(Answer.responseIn(answer), false, witness(parameters, request, answer));
  }

  private Request request(String operation, Map<String, ?> parameters) {
    Request request = Request.of(operation).with("schema", fixture.schema);
    for (Map.Entry<String, ?> parameter : parameters.entrySet()) {
      String name = parameter.getKey();
      request = request.with(name.equals("query") ? "document" : name, parameter.getValue());
    }
    String test = RunningTest.currentId();
    return test.isEmpty() ? request : request.with("test", test);
  }

  private Witness witness(
      Map<String, ?> parameters, Request request, Map<String, @Nullable Object> answer) {
    StringJoiner input = new StringJoiner("\n\n");
    parameters.forEach(
        (name, value) ->
            input.add(name.equals("query") ? "" + value : "# " + name + "\n" + Json.write(value)));
    input.add("# schema\n" + fixture.schema.strip());
    String actual = ObjectAddresses.hideIn(Json.write(answer.getOrDefault("response", answer)));
    Witness witness =
        new Witness(
            input.toString(),
            actual.length() > LONGEST_SHOWN ? actual.substring(0, LONGEST_SHOWN) + "…" : actual,
            UnaryOperator.identity(),
            due -> Probes.diagnose(request, answer, due.kind() == Due.Kind.REFUSAL));
    witness.presume(answer.get("schemaErrors") == null, Due.inWords("the schema is accepted"));
    return witness;
  }
}
