package dev.plumbline.conformance.suite.execution;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A request in which some resolvers race, and what section 6.4.4 makes of each way that it can go.
 * The racers are the leaves, and the objects that are marked.
 */
record Race(List<Position> roots) {
  enum Kind {
    LEAF,
    OBJECT,
    RACING_OBJECT,
    LIST
  }

  /** A name that ends in {@code !} is non-null. The children of a list are its items. */
  record Position(String written, Kind kind, List<Position> children) {
    String name() {
      return written.replace("!", "");
    }

    boolean isNonNull() {
      return written.endsWith("!");
    }
  }

  static Race of(Position... roots) {
    return new Race(List.of(roots));
  }

  static Position leaf(String name) {
    return new Position(name, Kind.LEAF, List.of());
  }

  static Position object(String name, Position... fields) {
    return new Position(name, Kind.OBJECT, List.of(fields));
  }

  static Position racingObject(String name, Position... fields) {
    return new Position(name, Kind.RACING_OBJECT, List.of(fields));
  }

  /** Two objects with these fields. The mark of the items is {@code !} or nothing. */
  static Position pair(String name, String itemMark, Position... fields) {
    return new Position(
        name, Kind.LIST, List.of(object("0" + itemMark, fields), object("1" + itemMark, fields)));
  }

  String schema() {
    return definition("Query", roots);
  }

  private static String definition(String type, List<Position> fields) {
    return fields.stream()
            .map(field -> field.name() + ": " + reference(field, typeName(field)))
            .collect(joining(", ", "type " + type + " { ", " }\n"))
        + fields.stream()
            .filter(field -> field.kind() != Kind.LEAF)
            .map(field -> definition(typeName(field), fieldsOf(field)))
            .collect(joining());
  }

  private static String typeName(Position field) {
    return Character.toUpperCase(field.name().charAt(0)) + field.name().substring(1);
  }

  private static String reference(Position position, String object) {
    String type =
        switch (position.kind()) {
          case LEAF -> "Int";
          case LIST -> "[" + reference(position.children().get(0), object) + "]";
          default -> object;
        };
    return position.isNonNull() ? type + "!" : type;
  }

  private static List<Position> fieldsOf(Position field) {
    return (field.kind() == Kind.LIST ? field.children().get(0) : field).children();
  }

  String document() {
    return selections(roots);
  }

  private static String selections(List<Position> fields) {
    return fields.stream()
        .map(
            each ->
                each.name() + (each.kind() == Kind.LEAF ? "" : " " + selections(fieldsOf(each))))
        .collect(joining(" ", "{ ", " }"));
  }

  /** The paths of the racers, as in {@code a.0.b}. */
  List<String> racers() {
    return roots.stream().flatMap(root -> racers(root, root.name())).toList();
  }

  private static Stream<String> racers(Position at, String path) {
    boolean races = at.kind() == Kind.LEAF || at.kind() == Kind.RACING_OBJECT;
    return Stream.concat(
        races ? Stream.of(path) : Stream.of(),
        at.children().stream().flatMap(child -> racers(child, path + "." + child.name())));
  }

  /**
   * The initial value.
   *
   * @param late the racers that do not answer at once, in the order in which they do
   * @param byNull whether a non-null racer fails by giving null, and not by raising an error
   */
  String root(Set<String> failing, List<String> late, boolean byNull) {
    return members(false, roots, each -> value(each, each.name(), failing, late, byNull));
  }

  private static String value(
      Position at, String path, Set<String> failing, List<String> late, boolean byNull) {
    String value =
        failing.contains(path)
            ? (byNull && at.isNonNull() ? "null" : "{$error: 'adrift'}")
            : whole(at, child -> value(child, path + "." + child.name(), failing, late, byNull));
    int turn = late.indexOf(path) + 1;
    // A field's time starts when its parent has answered.
    int start =
        late.stream()
            .filter(p -> path.startsWith(p + "."))
            .mapToInt(p -> late.indexOf(p) + 1)
            .max()
            .orElse(0);
    return turn == 0
        ? value
        : "{$late: %s, ms: %d}".formatted(value, Math.max(1, 2 * (turn - start)));
  }

  private static String whole(Position at, Function<Position, String> child) {
    return at.kind() == Kind.LEAF ? "1" : members(at.kind() == Kind.LIST, at.children(), child);
  }

  private static String members(
      boolean asList, List<Position> children, Function<Position, String> value) {
    return asList
        ? children.stream().map(value).collect(joining(", ", "[", "]"))
        : children.stream()
            .map(each -> each.name() + ": " + value.apply(each))
            .collect(joining(", ", "{", "}"));
  }

  /**
   * The responses that are allowed. The data is the same in each, since only what is discarded
   * anyway may be cancelled.
   *
   * @param raised where an error can be reported
   * @param explaining for each null in the data, the errors of which at least one is reported
   */
  record Allowed(String data, List<String> raised, List<List<String>> explaining) {}

  Allowed allowed(Set<String> failing) {
    Completed root = complete(new Position("", Kind.OBJECT, roots), "", failing);
    return new Allowed(root.data(), root.raised(), root.explaining());
  }

  /** A position's value, with the errors that it hands on to its parent. */
  private record Completed(
      String data, List<String> raised, List<List<String>> explaining, List<String> rising) {}

  private static Completed complete(Position at, String path, Set<String> failing) {
    List<String> raised = new ArrayList<>();
    List<List<String>> explaining = new ArrayList<>();
    List<String> rising = new ArrayList<>();
    Map<String, String> values = new TreeMap<>();
    if (failing.contains(path)) {
      raised.add(path);
      rising.add(path);
    } else {
      for (Position child : at.children()) {
        Completed below =
            complete(child, (path.isEmpty() ? "" : path + ".") + child.name(), failing);
        values.put(child.name(), below.data());
        raised.addAll(below.raised());
        explaining.addAll(below.explaining());
        rising.addAll(below.rising());
      }
    }
    if (rising.isEmpty()) {
      String data = whole(at, child -> values.getOrDefault(child.name(), ""));
      return new Completed(data, raised, explaining, rising);
    }
    return at.isNonNull()
        ? new Completed("null", raised, List.of(), rising)
        : new Completed("null", raised, List.of(rising), List.of());
  }
}
