package dev.plumbline.conformance.adapter.graphqljava;

import static dev.plumbline.manifest.io.Json.inStableOrder;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The protocol's values, to and from those that a JSON library would hand to graphql-java. */
final class Json {
  private Json() {}

  static boolean has(@Nullable Object value, String name) {
    return value instanceof Map<?, ?> object && object.containsKey(name);
  }

  static @Nullable Object member(@Nullable Object value, String name) {
    return value instanceof Map<?, ?> object ? object.get(name) : null;
  }

  static Map<String, @Nullable Object> readObject(Map<?, ?> object) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    object.forEach((name, value) -> members.put(String.valueOf(name), read(value)));
    return members;
  }

  static @Nullable Object read(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      return object.get("$float") instanceof String name
          ? Double.valueOf(name)
          : readObject(object);
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Json::read).toList();
    }
    if (value instanceof BigDecimal number) {
      return number.doubleValue();
    }
    return value instanceof BigInteger integer ? narrowest(integer) : value;
  }

  private static Number narrowest(BigInteger integer) {
    if (integer.bitLength() < Integer.SIZE) {
      return integer.intValue();
    }
    if (integer.bitLength() < Long.SIZE) {
      return integer.longValue();
    }
    return integer;
  }

  /** Names and values in turn. Evidence shows them in this order. */
  static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      members.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
    }
    return members;
  }

  static Map<String, @Nullable Object> writeObject(Map<?, ?> object) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    inStableOrder(object).forEach((name, value) -> members.put(String.valueOf(name), write(value)));
    return members;
  }

  private static @Nullable Object write(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      return writeObject(object);
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Json::write).toList();
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      return Map.of("$float", number.toString());
    }
    return value instanceof Enum<?> constant ? constant.name() : value;
  }
}
