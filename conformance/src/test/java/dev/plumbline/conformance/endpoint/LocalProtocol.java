package dev.plumbline.conformance.endpoint;

import static dev.plumbline.conformance.endpoint.Call.GRAPHQL_RESPONSE;
import static dev.plumbline.conformance.endpoint.Call.JSON;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.manifest.io.Json;
import graphql.language.OperationDefinition;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** GraphQL over HTTP as the draft asks for it, but for the faults that it is given. */
record LocalProtocol(LocalEngine engine, Set<Fault> faults) implements LocalServer.Handler {
  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "query",
          String.class,
          "operationName",
          String.class,
          "variables",
          Map.class,
          "extensions",
          Map.class);

  /** A failure that leaves no GraphQL response. */
  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final int status;

    Refusal(int status) {
      this.status = status;
    }
  }

  private boolean has(Fault fault) {
    return faults.contains(fault);
  }

  private static void refuseIf(boolean wrong, int status) {
    if (wrong) {
      throw new Refusal(status);
    }
  }

  @Override
  public LocalServer.Answer answer(LocalServer.Request request) {
    try {
      boolean byGet = request.method().equals("GET");
      refuseIf(!byGet && (!request.method().equals("POST") || has(Fault.TAKES_ONLY_GET)), 405);
      String mediaType = mediaType(request.header("Accept"));
      Map<?, ?> parameters = byGet ? fromUrl(request.query()) : fromBody(request);
      return written(run(parameters, byGet), mediaType);
    } catch (Refusal refusal) {
      Map<String, String> headers = new HashMap<>();
      headers.put(
          "Content-Type", has(Fault.MISLABELS_OTHER_BODIES) ? GRAPHQL_RESPONSE : "text/plain");
      if (refusal.status == 405 && !has(Fault.SENDS_NO_ALLOW)) {
        headers.put("Allow", "GET, POST");
      }
      return new LocalServer.Answer(refusal.status, headers, "Refused".getBytes(UTF_8));
    }
  }

  private String mediaType(String accept) {
    if (has(Fault.WRITES_ONLY_PLAIN_JSON) || accept.isEmpty()) {
      return JSON;
    }
    double graphQl = weight(GRAPHQL_RESPONSE, accept);
    double json = weight(JSON, accept);
    refuseIf(graphQl + json == 0, has(Fault.ANSWERS_400_IF_NOTHING_IS_ACCEPTABLE) ? 400 : 406);
    return graphQl >= json ? GRAPHQL_RESPONSE : JSON;
  }

  private double weight(String mediaType, String accept) {
    for (String range : List.of(mediaType, "application/*", "*/*")) {
      for (String entry : accept.toLowerCase(Locale.ROOT).replace(" ", "").split(",", -1)) {
        if (entry.split(";", 2)[0].equals(range)) {
          String[] halves = entry.split(";q=", 2);
          return halves.length == 1 || has(Fault.IGNORES_WEIGHTS)
              ? 1
              : Double.parseDouble(halves[1]);
        }
      }
    }
    return 0;
  }

  private Map<?, ?> fromUrl(String query) {
    Map<String, Object> parameters = new HashMap<>();
    for (String pair : query.split("&", -1)) {
      String[] halves =
          (has(Fault.KEEPS_PLUS_SIGNS) ? pair.replace("+", "%2B") : pair).split("=", 2);
      String name = URLDecoder.decode(halves[0], UTF_8);
      String value = halves.length == 1 ? "" : URLDecoder.decode(halves[1], UTF_8);
      if (name.equals("query")) {
        parameters.put(name, has(Fault.READS_ONE_LINE_BY_GET) ? value.split("\n", 2)[0] : value);
      } else if (!value.isEmpty() || has(Fault.KEEPS_EMPTY_PARAMETERS)) {
        parameters.put(name, TYPES.get(name) == Map.class ? parse(value) : value);
      }
    }
    if (has(Fault.TAKES_THE_NAME_NULL_FOR_NONE)) {
      parameters.remove("operationName", "null");
    }
    if (has(Fault.IGNORES_VARIABLES_BY_GET)) {
      parameters.remove("variables");
    }
    return parameters;
  }

  private Map<?, ?> fromBody(LocalServer.Request request) {
    String[] type = request.header("Content-Type").split(";", 2);
    refuseIf(
        !type[0].strip().equalsIgnoreCase(JSON)
            || (type.length > 1 && has(Fault.REFUSES_A_CHARSET)),
        415);
    String body =
        new String(
            request.body(), type.length == 1 && has(Fault.READS_LATIN_1) ? ISO_8859_1 : UTF_8);
    refuseIf(has(Fault.KNOWS_NO_JSON_ESCAPES) && body.contains("\\u"), 400);
    if (!(parse(body) instanceof Map<?, ?> parameters)) {
      throw new Refusal(422);
    }
    refuseIf(has(Fault.REFUSES_NULL) && parameters.containsValue(null), 422);
    refuseIf(
        has(Fault.REFUSES_UNKNOWN_PROPERTIES) && !TYPES.keySet().containsAll(parameters.keySet()),
        422);
    return parameters;
  }

  private static Object parse(String json) {
    try {
      return Json.parse(json);
    } catch (Json.SyntaxException e) {
      throw new Refusal(400);
    }
  }

  @SuppressWarnings("unchecked")
  private Map<String, Object> run(Map<?, ?> parameters, boolean byGet) {
    refuseIf(parameters.get("query") == null, 422);
    TYPES.forEach(
        (name, type) ->
            refuseIf(parameters.get(name) != null && !type.isInstance(parameters.get(name)), 422));
    refuseIf(has(Fault.REFUSES_EXTENSIONS) && parameters.get("extensions") != null, 422);
    if (has(Fault.HAS_NO_SCHEMA)) {
      return Map.of("data", Map.of());
    }
    Object variables = has(Fault.IGNORES_VARIABLES) ? null : parameters.get("variables");
    Object name = parameters.get("operationName");
    Map<String, Object> response =
        engine.run(
            has(Fault.IGNORES_THE_DOCUMENT) ? "{ __typename }" : (String) parameters.get("query"),
            operations -> choose(operations, name).map(chosen -> permitted(chosen, byGet)),
            variables == null ? Map.of() : (Map<String, Object>) variables);
    return Json.write(response).contains("OPERATION\"}") && name != null
        ? LocalEngine.failure(LocalEngine.Stage.OPERATION, List.of(Map.of("message", name + "?")))
        : response;
  }

  private Optional<OperationDefinition> choose(List<OperationDefinition> operations, Object name) {
    if (has(Fault.RUNS_THE_LAST_OPERATION) || (name == null && has(Fault.GUESSES_THE_OPERATION))) {
      return operations.stream().reduce((earlier, later) -> later);
    }
    return operations.stream()
        .filter(each -> name == null ? operations.size() == 1 : name.equals(each.getName()))
        .findFirst();
  }

  private OperationDefinition permitted(OperationDefinition operation, boolean byGet) {
    refuseIf(
        byGet
            && operation.getOperation() == OperationDefinition.Operation.MUTATION
            && !has(Fault.MUTATES_BY_GET),
        has(Fault.STOPS_A_MUTATION_BY_GET_WITH_500) ? 500 : 405);
    return operation;
  }

  private LocalServer.Answer written(Map<String, Object> response, String mediaType) {
    int status = status(response);
    refuseIf(has(Fault.REPORTS_ERRORS_AS_TEXT) && !response.containsKey("data"), status);
    Map<String, Object> body = new LinkedHashMap<>(response);
    if (has(Fault.ADDS_AN_ENTRY)) {
      body.put("success", true);
    }
    return new LocalServer.Answer(
        status,
        has(Fault.SENDS_NO_CONTENT_TYPE)
            ? Map.of()
            : Map.of("Content-Type", mediaType + "; charset=utf-8"),
        Json.pretty(body).getBytes(has(Fault.WRITES_LATIN_1) ? ISO_8859_1 : UTF_8));
  }

  private int status(Map<String, Object> response) {
    if (!response.containsKey("errors")) {
      return 200;
    }
    if (response.containsKey("data")) {
      return has(Fault.ANSWERS_500_TO_PARTIAL_DATA) ? 500 : 294;
    }
    String errors = Json.write(response);
    if (has(Fault.ANSWERS_200_TO_BAD_VARIABLES) && errors.contains("VARIABLES\"}")) {
      return 200;
    }
    return errors.contains("SYNTAX\"}") ? 400 : 422;
  }
}
