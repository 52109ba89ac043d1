package dev.plumbline.conformance.adapter.graphqljava;

import dev.plumbline.conformance.target.Request;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;

/** One {@code execute} or {@code subscribe} request. */
final class Execution {
  // The adapter would have to write the error and its path, which is what such a test checks.
  private static final Map<String, ?> NO_RESOLVER =
      Map.of(
          "unsupported",
          "graphql-java runs no resolver that could raise an error at a list item or an event");

  private final Clock clock = new Clock();
  private final Resolvers resolvers = new Resolvers(clock);
  private final Request request;

  private Execution(Request request) {
    this.request = request;
  }

  static Map<String, ?> run(GraphQL engine, Request request) {
    Object variables = request.members().get("variables");
    if (variables != null && !(variables instanceof Map)) {
      return Map.of("unsupported", "graphql-java takes variables only as a map");
    }
    Execution execution = new Execution(request);
    try {
      Map<String, ?> answer = execution.runOn(engine);
      return execution.resolvers.metErrorWithoutResolver() ? NO_RESOLVER : Json.writeObject(answer);
    } catch (RuntimeException escaped) {
      if (execution.resolvers.metErrorWithoutResolver()) {
        return NO_RESOLVER;
      }
      throw escaped;
    }
  }

  private Map<String, ?> runOn(GraphQL engine) {
    ExecutionInput input = input();
    Unguarded.configure(input.getGraphQLContext());
    ExecutionResult result = clock.await(engine.executeAsync(input));
    if (result.<Object>getData() instanceof Publisher<?> stream) {
      return drain(stream);
    }
    return Json.object("response", result.toSpecification(), "calls", resolvers.calls());
  }

  private ExecutionInput input() {
    return ExecutionInput.newExecutionInput(request.text("document"))
        .operationName(request.members().get("operationName") instanceof String name ? name : null)
        .variables(Json.readObject(request.object("variables")))
        .extensions(Json.readObject(request.object("extensions")))
        .root(Json.readObject(request.object("root")))
        .graphQLContext(Map.of(Resolvers.class, resolvers))
        .locale(Locale.ENGLISH)
        .build();
  }

  private Map<String, ?> drain(Publisher<?> stream) {
    long take = request.members().get("take") instanceof Number n ? n.longValue() : Long.MAX_VALUE;
    boolean midEvent = request.members().get("midEvent") instanceof Boolean asked && asked;
    ResponseStream responses = new ResponseStream(take, midEvent, clock);
    stream.subscribe(responses);
    String end = clock.await(responses.end());
    Map<String, @Nullable Object> answer =
        new LinkedHashMap<>(
            Json.object(
                "events", responses.events(),
                "end", end,
                "sourceCancelled", resolvers.sourceCancelled(),
                "calls", resolvers.calls()));
    if (midEvent) {
      answer.put("midEvent", responses.fate());
    }
    return answer;
  }
}
