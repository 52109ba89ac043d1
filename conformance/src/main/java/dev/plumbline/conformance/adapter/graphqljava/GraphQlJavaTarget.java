package dev.plumbline.conformance.adapter.graphqljava;

import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names no class of graphql-java, so that it loads where that optional library is missing. */
public final class GraphQlJavaTarget implements GraphQlTarget {
  private @Nullable Operations operations;

  @Override
  public String name() {
    return "graphql-java";
  }

  @Override
  public Handshake start() {
    operations = new Operations();
    return operations.start();
  }

  @Override
  public Map<String, ?> answer(Request request) {
    return Objects.requireNonNull(operations, "The target was not started").answer(request);
  }
}
