package dev.plumbline.conformance.adapter.graphqljava;

import graphql.GraphqlErrorException;
import graphql.execution.DataFetcherResult;
import graphql.execution.ResultPath;
import graphql.language.OperationDefinition.Operation;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLTypeUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Acts out the protocol's "Resolvers as data" for one request. */
@SuppressWarnings("FutureReturnValueIgnored") // A fetched Object may be a future; it is awaited.
final class Resolvers {
  private final Clock clock;
  private final List<Map<String, ?>> calls = new ArrayList<>();
  private @Nullable SourceStream source;
  private boolean metErrorWithoutResolver;

  Resolvers(Clock clock) {
    this.clock = clock;
  }

  /** The data fetcher of every field; it finds the request's resolvers in the context. */
  static @Nullable Object fetch(DataFetchingEnvironment field) {
    Resolvers resolvers = Objects.requireNonNull(field.getGraphQlContext().get(Resolvers.class));
    resolvers.recordCall(field);
    return resolvers.fieldValue(Json.member(field.getSource(), field.getField().getName()), field);
  }

  List<Map<String, ?>> calls() {
    return List.copyOf(calls);
  }

  boolean metErrorWithoutResolver() {
    return metErrorWithoutResolver;
  }

  boolean sourceCancelled() {
    return source != null && source.cancelled();
  }

  private void recordCall(DataFetchingEnvironment field) {
    boolean subscribes =
        field.getOperationDefinition().getOperation() == Operation.SUBSCRIPTION
            && pathOf(field).getLevel() == 1;
    String parent = GraphQLTypeUtil.simplePrint(field.getParentType());
    calls.add(
        Json.object(
            "event",
            subscribes ? "subscribe" : "call",
            "path",
            pathOf(field).toList(),
            "field",
            parent + "." + field.getField().getName(),
            "arguments",
            field.getArguments()));
  }

  private @Nullable Object fieldValue(@Nullable Object data, DataFetchingEnvironment field) {
    if (Json.has(data, "$error")) {
      throw GraphqlErrorException.newErrorException()
          .message(messageOf(data))
          .extensions(extensionsOf(data))
          .build();
    }
    if (Json.has(data, "$late")) {
      Object later = Json.member(data, "$late");
      return timerOf(data).thenCompose(time -> promised(finish(later, field)));
    }
    if (Json.member(data, "$stream") instanceof List<?> events) {
      source = stream(events, Json.member(data, "then"), field);
      return source;
    }
    return value(data, field);
  }

  private @Nullable Object finish(@Nullable Object data, DataFetchingEnvironment field) {
    if (!Json.has(data, "$late")) {
      calls.add(Json.object("event", "finish", "path", pathOf(field).toList()));
    }
    return fieldValue(data, field);
  }

  // graphql-java takes an event as the field's value, and never null.
  private SourceStream stream(
      List<?> events, @Nullable Object ending, DataFetchingEnvironment field) {
    String name = field.getField().getName();
    return new SourceStream(
        events,
        ending == null ? "complete" : ending.toString(),
        event ->
            promised(value(Json.member(event, name), field))
                .thenApply(value -> value == null ? DataFetcherResult.newResult().build() : value));
  }

  /** A value where graphql-java cannot be thrown an exception: a list item, or an event. */
  private @Nullable Object value(@Nullable Object data, DataFetchingEnvironment field) {
    if (data instanceof List<?> items) {
      return list(items, field);
    }
    if (Json.has(data, "$error")) {
      metErrorWithoutResolver = true;
      return null;
    }
    if (Json.has(data, "$late")) {
      Object later = Json.member(data, "$late");
      return timerOf(data).thenCompose(time -> promised(value(later, field)));
    }
    return Json.member(data, "$argument") instanceof String name ? field.getArgument(name) : data;
  }

  private Object list(List<?> data, DataFetchingEnvironment field) {
    List<CompletableFuture<@Nullable Object>> items = new ArrayList<>();
    for (Object item : data) {
      items.add(promised(value(item, field)));
    }
    CompletableFuture<Object> list =
        CompletableFuture.allOf(items.toArray(CompletableFuture<?>[]::new))
            .thenApply(all -> items.stream().map(CompletableFuture::join).toList());
    return list.isDone() ? list.join() : list;
  }

  private static CompletableFuture<@Nullable Object> promised(@Nullable Object value) {
    return value instanceof CompletableFuture<?> future
        ? future.thenApply(later -> later)
        : CompletableFuture.completedFuture(value);
  }

  private CompletableFuture<Long> timerOf(@Nullable Object late) {
    return clock.after(Json.member(late, "ms") instanceof Number time ? time.longValue() : 0);
  }

  private static ResultPath pathOf(DataFetchingEnvironment field) {
    return field.getExecutionStepInfo().getPath();
  }

  private static String messageOf(@Nullable Object error) {
    return String.valueOf(Json.member(error, "$error"));
  }

  private static @Nullable Map<String, @Nullable Object> extensionsOf(@Nullable Object error) {
    return Json.member(error, "extensions") instanceof Map<?, ?> map ? Json.readObject(map) : null;
  }
}
