package dev.plumbline.conformance.adapter.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table that turns a library's syntax tree into the protocol's. */
public final class TreeShapes {
  private final Map<Class<?>, String> kinds = new HashMap<>();
  private final List<Shape<?>> shapes = new ArrayList<>();

  /** Gives the kind of exactly this class. Its members also apply to its subclasses. */
  public <N> Shape<N> node(Class<N> type, String kind) {
    kinds.put(type, kind);
    return every(type);
  }

  /** For members that all nodes of a supertype have. */
  public <N> Shape<N> every(Class<N> type) {
    Shape<N> shape = new Shape<>(type);
    shapes.add(shape);
    return shape;
  }

  /** A node that the table lacks, such as one of a library's own syntax, keeps its class name. */
  public Object convert(Object value) {
    if (value instanceof String || value instanceof Boolean) {
      return value;
    }
    if (value instanceof List<?> items) {
      return items.stream().map(this::convert).toList();
    }
    Map<String, Object> node = new LinkedHashMap<>();
    node.put("kind", kinds.getOrDefault(value.getClass(), value.getClass().getSimpleName()));
    shapes.forEach(shape -> shape.addMembers(value, node));
    return node;
  }

  /** Reads one member of a node, or null if the node has none. */
  public interface Getter<N> {
    @Nullable Object from(N node);
  }

  /** The members of one class of node. */
  public final class Shape<N> {
    private final Class<N> type;
    private final Map<String, Getter<N>> members = new LinkedHashMap<>();

    private Shape(Class<N> type) {
      this.type = type;
    }

    public Shape<N> with(String member, Getter<N> getter) {
      members.put(member, getter);
      return this;
    }

    /** For a member that is held inside a wrapper, which may be absent. */
    public <W> Shape<N> with(String member, Function<N, @Nullable W> wrapper, Getter<W> getter) {
      return with(
          member,
          node -> {
            W wrapped = wrapper.apply(node);
            return wrapped == null ? null : getter.from(wrapped);
          });
    }

    private void addMembers(Object source, Map<String, Object> node) {
      if (!type.isInstance(source)) {
        return;
      }
      members.forEach(
          (member, getter) -> {
            Object value = getter.from(type.cast(source));
            if (value != null) {
              node.put(member, convert(value));
            }
          });
    }
  }
}
