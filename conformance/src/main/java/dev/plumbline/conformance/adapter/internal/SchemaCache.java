package dev.plumbline.conformance.adapter.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds each schema text once, and answers for those that were refused. */
public final class SchemaCache<S> {
  private static final int SIZE = 500;

  /** A schema, or else the errors for which it was refused. */
  public record Built<S>(@Nullable S schema, List<Map<String, Object>> errors) {
    public static <S> Built<S> accepted(S schema) {
      return new Built<>(schema, List.of());
    }

    public static <S> Built<S> refused(List<Map<String, Object>> errors) {
      return new Built<>(null, errors);
    }
  }

  private final Map<String, Built<S>> byText = new HashMap<>();
  private final Function<String, Built<S>> builder;

  public SchemaCache(Function<String, Built<S>> builder) {
    this.builder = builder;
  }

  public Map<String, ?> buildSchema(String text) {
    return Map.of("errors", built(text).errors());
  }

  public Map<String, ?> withSchema(String text, Function<S, Map<String, ?>> operation) {
    Built<S> built = built(text);
    S schema = built.schema();
    return schema == null ? Map.of("schemaErrors", built.errors()) : operation.apply(schema);
  }

  private Built<S> built(String text) {
    if (byText.size() >= SIZE) {
      byText.clear();
    }
    return byText.computeIfAbsent(text, builder);
  }
}
