package dev.plumbline.conformance.anyschema;

import static java.util.Objects.requireNonNull;

import dev.plumbline.manifest.io.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** A request being put together. Its JSON needs no quotes around keys, and takes single ones. */
public final class Query {
  private static final JsonFactory RELAXED =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .build();

  private final Service service;
  private final Map<String, Object> parameters;

  Query(Service service, Map<String, Object> parameters) {
    this.service = service;
    this.parameters = parameters;
  }

  public Query variables(String json) {
    return with("variables", requireNonNull(Json.parse(json, RELAXED)));
  }

  public Query extensions(String json) {
    return with("extensions", requireNonNull(Json.parse(json, RELAXED)));
  }

  public Query operationName(String name) {
    return with("operationName", name);
  }

  private Query with(String name, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(parameters);
    changed.put(name, value);
    return new Query(service, changed);
  }

  public Answer send() {
    return service.ask(parameters);
  }

  /** For a request that a server is free to forbid: the test is then not judged. */
  public Answer sendIfAllowed(String expected, Predicate<Answer> allowed, String otherwise) {
    Answer answer = send();
    service.needs(answer, allowed.test(answer), expected, otherwise);
    return answer;
  }

  /** No errors, and this data in any order of keys. */
  public void expectData(String json) {
    Object data = Json.parse(service.withRootName(json), RELAXED);
    send().requireData("no errors, and the data " + Json.write(data), data);
  }

  /**
   * This data with its keys in this order. It is blocked if the data differs in more than order.
   */
  public void expectDataInOrder(String json) {
    Object data = Json.parse(service.withRootName(json), RELAXED);
    send()
        .presume("the data is " + Json.write(data), answer -> Objects.equals(data, answer.data()))
        .require(
            "data in this order: " + Json.write(data),
            answer -> Json.write(data).equals(Json.write(answer.data())));
  }

  /** No errors, and just these response names at the root, which are separated by spaces. */
  public void expectNames(String names) {
    AnySchema.requireNames(send(), names);
  }

  public Answer expectRefusedUnlike(Query validTwin) {
    return AnySchema.requireRefusal(send(), validTwin.send());
  }
}
