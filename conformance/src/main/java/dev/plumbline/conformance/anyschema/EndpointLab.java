package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.cause.Inquiry;
import dev.plumbline.conformance.cause.Lab;
import dev.plumbline.conformance.endpoint.Endpoint;
import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Kind;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.Schema;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Diagnosis;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Experiments on a live endpoint. Only valid queries of meta-fields are sent, so that none reaches
 * a resolver. They are read against a schema that has nothing but the query type's name.
 */
record EndpointLab(Endpoint endpoint, String root) implements Lab {
  static Diagnosis diagnose(
      Endpoint endpoint, Map<String, ?> parameters, Exchange exchange, Due due) {
    Object data =
        endpoint.tryAsking(Map.of("query", "{ __typename }")).reply().members().get("data");
    Object name = data instanceof Map<?, ?> map ? map.get("__typename") : null;
    EndpointLab lab =
        new EndpointLab(endpoint, Element.isName(name) ? String.valueOf(name) : "Query");
    Request bare = Request.of("execute");
    for (Map.Entry<String, ?> each : parameters.entrySet()) {
      bare = bare.with(each.getKey().equals("query") ? "document" : each.getKey(), each.getValue());
    }
    Request request = bare.with("schema", lab.schema());
    return lab.needsNoApplication(Input.of(request))
        ? Inquiry.into(answerIn(exchange, request), due, lab)
        : Inquiry.into(answerIn(exchange, bare), due, Lab.CLOSED);
  }

  private String schema() {
    String definition = root.equals("Query") ? "" : "schema { query: " + root + " } ";
    return definition + "type " + root + " { plumblineStub: Int }";
  }

  private boolean needsNoApplication(Input input) {
    return input.document.parts(Kind.OPERATION).allMatch(it -> it.word().equals("query"))
        && input
            .document
            .parts(Kind.FIELD, Kind.CONDITION, Kind.NAMED_TYPE)
            .map(Part::name)
            .allMatch(
                it ->
                    it.equals(root)
                        || Schema.isBuiltInName(it)
                        || it.toLowerCase(Locale.ROOT).contains("plumb"));
  }

  @Override
  public Optional<Answer> ask(Request request) {
    if (!request.operation().equals("execute")
        || !schema().equals(request.members().get("schema"))) {
      return Optional.empty();
    }
    Input input = Input.of(request);
    if (!input.isReadable() || input.breach().isPresent() || !needsNoApplication(input)) {
      return Optional.empty();
    }
    Map<String, @Nullable Object> parameters = new LinkedHashMap<>(request.members());
    parameters.keySet().retainAll(List.of("operationName", "variables", "extensions"));
    parameters.put("query", request.text("document"));
    try {
      return Optional.of(answerIn(endpoint.tryAsking(parameters), request));
    } catch (UnsupportedByTarget | NoAnswerException | AssertionError noAnswer) {
      return Optional.of(new Answer(request, Map.of("stopped", "")));
    }
  }

  /** A cause may quote an error's message, so secrets go before it is cut short. */
  private static Answer answerIn(Exchange exchange, Request request) {
    Map<Object, @Nullable Object> response = new HashMap<>(exchange.reply().members());
    if (response.get("errors") instanceof List<?> errors) {
      response.put(
          "errors", errors.stream().map(error -> withoutSecrets(error, exchange)).toList());
    } else if (!exchange.reply().hasData() && !exchange.reply().statusIn(2)) {
      response.put("errors", List.of(Map.of("message", "a status of failure, and no errors")));
    }
    return new Answer(request, Map.of("response", response));
  }

  private static Map<?, ?> withoutSecrets(@Nullable Object error, Exchange exchange) {
    Map<Object, @Nullable Object> copy =
        new HashMap<>(error instanceof Map<?, ?> map ? map : Map.of());
    copy.put(
        "message", exchange.witness().hideSecrets().apply(String.valueOf(copy.get("message"))));
    return copy;
  }
}
