package dev.plumbline.conformance.verdict;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares and walks JSON values. Numbers are equal by value, since JSON has one kind of them. */
public final class JsonValues {
  private JsonValues() {}

  public static boolean equal(@Nullable Object expected, @Nullable Object actual) {
    return equal(expected, actual, false);
  }

  public static boolean equalInOrder(@Nullable Object expected, @Nullable Object actual) {
    return equal(expected, actual, true);
  }

  private static boolean equal(@Nullable Object a, @Nullable Object b, boolean keysInOrder) {
    if (a instanceof Map<?, ?> left && b instanceof Map<?, ?> right) {
      return left.keySet().equals(right.keySet())
          && (!keysInOrder || List.copyOf(left.keySet()).equals(List.copyOf(right.keySet())))
          && left.keySet().stream().allMatch(k -> equal(left.get(k), right.get(k), keysInOrder));
    }
    if (a instanceof List<?> left && b instanceof List<?> right) {
      return left.size() == right.size()
          && IntStream.range(0, left.size())
              .allMatch(i -> equal(left.get(i), right.get(i), keysInOrder));
    }
    if (a instanceof Number left && b instanceof Number right) {
      return new BigDecimal(left.toString()).compareTo(new BigDecimal(right.toString())) == 0;
    }
    return Objects.equals(a, b);
  }

  /** The objects in a list; none if the value is no list. */
  public static List<Map<?, ?>> objects(@Nullable Object list) {
    return list instanceof List<?> items
        ? items.stream().filter(Map.class::isInstance).<Map<?, ?>>map(Map.class::cast).toList()
        : List.of();
  }

  /** A path as tests write it, {@code a.0.b}. An index sent as a string keeps its quotes. */
  public static String dotted(@Nullable Object path) {
    if (!(path instanceof List<?> segments)) {
      return "(no path)";
    }
    return String.join(".", segments.stream().map(JsonValues::segment).toList());
  }

  public static boolean isIndex(String segment) {
    return !segment.isEmpty() && segment.chars().allMatch(Character::isDigit);
  }

  private static String segment(@Nullable Object segment) {
    return segment instanceof String name && isIndex(name)
        ? '"' + name + '"'
        : String.valueOf(segment);
  }
}
