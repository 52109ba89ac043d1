package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.endpoint.ObjectAddresses;
import dev.plumbline.conformance.endpoint.Witness;
import dev.plumbline.conformance.expect.Probes;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.manifest.io.Json;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A library target that serves a fixture, as if it were an endpoint. */
record Library(TargetSession session, Fixture fixture) {
  private static final int LONGEST_SHOWN = 2_000;
  private static final Map<TargetSession, Map<String, Answer>> REMEMBERED =
      Collections.synchronizedMap(new WeakHashMap<>());

  boolean executes() {
    return session.handshake().capabilities().contains("execute");
  }

  Answer execute(Map<String, ?> parameters) {
    Request request = request("execute", parameters).with("root", Map.of());
    Map<String, @Nullable Object> answer = session.ask(request);
    Map<?, ?> response = answer.get("response") instanceof Map<?, ?> map ? map : Map.of();
    return new Answer(response, false, witness(parameters, request, answer));
  }

  /** Asks once in a run, as an endpoint does. */
  Answer remembered(String document) {
    return REMEMBERED
        .computeIfAbsent(session, unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(fixture + document, unused -> execute(Map.of("query", document)));
  }

  /**
   * For a library that cannot execute: a valid document counts as one that ran and gave nothing.
   */
  Answer validate(Map<String, ?> parameters) {
    Request request = request("validate", parameters);
    Map<String, @Nullable Object> answer = session.ask(request);
    boolean valid = List.of().equals(answer.get("errors"));
    return new Answer(
        valid ? Map.of("data", Map.of()) : answer, false, witness(parameters, request, answer));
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
            expected -> Probes.diagnose(request, answer, expected.startsWith("refused")));
    witness.presume(answer.get("schemaErrors") == null, "the schema is accepted");
    return witness;
  }
}
