package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.ARGUMENT_DEFINITIONS;
import static dev.plumbline.conformance.reading.Kind.BODY;
import static dev.plumbline.conformance.reading.Kind.ENUM_VALUE;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.LIST_TYPE;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.Schema;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Answer.Reaction;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where an answer first differs from the data or the arguments that are due.
 *
 * @param words what the target does, as in "gives null where a value is due"
 * @param where the part of the answer, or the introspection field, or the leaf type
 * @param leaf the value there with its type, if it is no object
 */
record Difference(
    String words, String due, String came, String where, Harm harm, @Nullable Leaf leaf) {
  private static final Object NOTHING = new Object();

  static final Difference NO_ENTRY =
      new Difference(
          "gives no entry where null is due", "null", "no entry", "data", Harm.WRONG_DATA, null);
  static final Difference NO_PATH = plain("gives an error no path", Harm.OTHER);
  static final Difference WRONG_PATH = plain("gives an error a wrong path", Harm.OTHER);

  /** The value is what is due, or else a result for which an error is due. */
  record Leaf(Object value, String type, boolean isUnfit) {}

  private record Spot(List<String> path, @Nullable Object due, @Nullable Object came) {}

  /** Empty if they do not differ, or if what is due is not known as a value. */
  static Optional<Difference> of(Due due, Answer answer) {
    boolean isOfData = due.kind() == Due.Kind.DATA;
    if (!isOfData && due.kind() != Due.Kind.ARGUMENTS) {
      return Optional.empty();
    }
    if (answer.reaction() == Reaction.THREW) {
      return Optional.of(plain("throws " + Gist.of(answer), Harm.CRASH));
    }
    if (answer.reaction() != Reaction.ACCEPTED && !answer.response().containsKey("data")) {
      return Optional.of(plain("refuses: " + Gist.of(answer), Harm.REFUSES_VALID));
    }
    List<String> errorPaths = isOfData ? due.paths() : List.of();
    if (answer.errors().size() > errorPaths.size() && errorPaths.isEmpty()) {
      return Optional.of(
          plain("raises an error where none is due: " + Gist.of(answer), Harm.WRONG_DATA));
    }
    Input input = Input.of(answer.request());
    return isOfData
        ? inData(due, answer, input).or(() -> inErrors(due, answer))
        : inArguments(due, answer, input);
  }

  static Difference plain(String words, Harm harm) {
    return new Difference(words, "", "", words, harm, null);
  }

  static Difference inIntrospection(String field) {
    return plain("gives a wrong value for the introspection field " + field, Harm.WRONG_DATA);
  }

  boolean isLike(Difference other) {
    return due.equals(other.due) && came.equals(other.came) && where.equals(other.where);
  }

  Finding finding() {
    String title = Character.toUpperCase(words.charAt(0)) + words.substring(1);
    return Finding.of(title, Stage.EXECUTION, due, came, where, harm);
  }

  private static Optional<Difference> inData(Due due, Answer answer, Input input) {
    Object data = answer.response().containsKey("data") ? answer.response().get("data") : NOTHING;
    Spot spot = first(List.of(), due.value(), data);
    if (spot == null) {
      return Optional.empty();
    }
    Optional<Part> field = fieldAt(spot.path, input);
    String path = String.join(".", spot.path);
    boolean isAboveAnError =
        due.paths().stream().anyMatch(it -> path.isEmpty() || it.startsWith(path + "."));
    if (isAboveAnError
        && !Oddities.lacksAnEntry(answer, input)
        && (spot.due == null || spot.came == null)) {
      return Optional.of(
          plain(
              spot.due == null
                  ? "does not pass the null of a failed non-null position on to its parent"
                  : "nulls more of the response than an error calls for",
              Harm.WRONG_DATA));
    }
    if (field.filter(Schema::isBuiltIn).isPresent()
        && !NOTHING.equals(spot.came)
        && !NOTHING.equals(spot.due)) {
      return field.map(it -> inIntrospection(it.name()));
    }
    if (spot.due == null && Oddities.lacksAnEntry(answer, input)) {
      return Optional.of(NO_ENTRY);
    }
    String type = field.map(it -> it.type().typeName()).orElse("");
    if (spot.due == null && due.paths().contains(path) && !NOTHING.equals(spot.came)) {
      long lists = field.stream().flatMap(it -> it.type().all(LIST_TYPE)).count();
      boolean isList =
          lists > path.replaceFirst(".*[A-Za-z_]\\w*", "").chars().filter(it -> it == '.').count();
      String words =
          "gives a value where an execution error is due, for "
              + (isList ? "a list type" : input.schema.describe(type));
      Object result = resultAt(spot.path, input);
      Leaf leaf =
          isList || result == null || result instanceof Map ? null : new Leaf(result, type, true);
      return Optional.of(new Difference(words, "", "", words, Harm.WRONG_DATA, leaf));
    }
    boolean showsAnArgument =
        resultAt(spot.path, input) instanceof Map<?, ?> result && result.containsKey("$argument");
    return Optional.of(
        showsAnArgument && isAsHandedOver(spot, answer)
            ? between(spot, "hands a resolver", "arguments", type, input.schema)
            : between(spot, "gives", "data", type, input.schema));
  }

  private static boolean isAsHandedOver(Spot spot, Answer answer) {
    return JsonValues.objects(answer.get("calls")).stream()
        .filter(call -> JsonValues.dotted(call.get("path")).equals(String.join(".", spot.path)))
        .anyMatch(
            call ->
                call.get("arguments") instanceof Map<?, ?> given
                    && given.values().stream().anyMatch(it -> JsonValues.equal(it, spot.came)));
  }

  private static Optional<Difference> inErrors(Due due, Answer answer) {
    List<String> paths =
        answer.errors().stream().map(it -> JsonValues.dotted(it.get("path"))).toList();
    if (paths.size() != due.paths().size()) {
      String many =
          paths.isEmpty()
              ? "no error where one is"
              : paths.size() < due.paths().size()
                  ? "fewer errors than are"
                  : "more errors than are";
      return Optional.of(plain("gives the right data with " + many + " due", Harm.WRONG_DATA));
    }
    if (!paths.containsAll(due.paths())) {
      boolean hasNone = answer.errors().stream().anyMatch(it -> it.get("path") == null);
      return Optional.of(hasNone ? NO_PATH : WRONG_PATH);
    }
    return JsonValues.equalInOrder(due.value(), answer.response().get("data"))
        ? Optional.empty()
        : Optional.of(
            plain(
                "gives the entries of an object in another order than they were selected",
                Harm.WRONG_DATA));
  }

  private static Optional<Difference> inArguments(Due due, Answer answer, Input input) {
    Map<?, ?> call =
        JsonValues.objects(answer.get("calls")).stream()
            .filter(
                it ->
                    due.paths().isEmpty()
                        || due.paths().contains(JsonValues.dotted(it.get("path"))))
            .findFirst()
            .orElse(null);
    if (call == null) {
      return Optional.of(plain("does not call a resolver that is due", Harm.WRONG_DATA));
    }
    Spot spot = first(List.of(), due.value(), call.get("arguments"));
    if (spot == null) {
      return Optional.empty();
    }
    List<Part> inputs =
        fieldAt(List.of(JsonValues.dotted(call.get("path")).split("\\.", -1)), input)
            .map(it -> it.items(ARGUMENT_DEFINITIONS))
            .orElse(List.of());
    String type = "";
    for (String step : spot.path.stream().filter(it -> !JsonValues.isIndex(it)).toList()) {
      type =
          Part.named(inputs, step)
              .filter(it -> !it.is(ENUM_VALUE))
              .map(it -> it.type().typeName())
              .orElse(type);
      inputs = input.schema.items(type, BODY);
    }
    return Optional.of(between(spot, "hands a resolver", "arguments", type, input.schema));
  }

  private static Difference between(
      Spot spot, String verb, String part, String type, Schema schema) {
    boolean areValues = isValue(spot.due) && isValue(spot.came);
    String due =
        areValues || !isValue(spot.due) || List.of().equals(spot.due)
            ? kindOf(spot.due)
            : "a value";
    String came = areValues || !isValue(spot.came) ? kindOf(spot.came) : "a value";
    boolean isSameKind = due.equals(came);
    if (isSameKind) {
      came =
          spot.due instanceof List
              ? "a list of a wrong length"
              : came.replaceFirst("an? ", "a wrong ");
    }
    boolean isLeaf = isValue(spot.due) && !(spot.due instanceof Map) && !(spot.due instanceof List);
    String of =
        areValues && isLeaf && !(spot.came instanceof List) ? ", for " + schema.describe(type) : "";
    Leaf leaf =
        spot.due != null && (isLeaf || List.of().equals(spot.due))
            ? new Leaf(spot.due, type, false)
            : null;
    return new Difference(
        verb + " " + came + (isSameKind ? "" : " where " + due + " is due") + of,
        due,
        came,
        part + of,
        Harm.WRONG_DATA,
        leaf);
  }

  private static boolean isValue(@Nullable Object json) {
    return json != null && !NOTHING.equals(json);
  }

  private static String kindOf(@Nullable Object json) {
    if (!isValue(json)) {
      return json == null ? "null" : "no entry";
    }
    if (json instanceof List<?> items) {
      return items.isEmpty() ? "an empty list" : "a list";
    }
    if (json instanceof Map) {
      return "an object";
    }
    return json instanceof Number ? "a number" : json instanceof String ? "a string" : "a boolean";
  }

  private static @Nullable Spot first(
      List<String> path, @Nullable Object due, @Nullable Object came) {
    if (JsonValues.equal(due, came)) {
      return null;
    }
    if (due instanceof Map<?, ?> wanted && came instanceof Map<?, ?> given) {
      for (Object key : Stream.concat(wanted.keySet().stream(), given.keySet().stream()).toList()) {
        Spot inner =
            first(
                below(path, key),
                wanted.containsKey(key) ? wanted.get(key) : NOTHING,
                given.containsKey(key) ? given.get(key) : NOTHING);
        if (inner != null) {
          return inner;
        }
      }
    }
    if (due instanceof List<?> wanted
        && came instanceof List<?> given
        && wanted.size() == given.size()) {
      for (int index = 0; index < wanted.size(); index++) {
        Spot inner = first(below(path, index), wanted.get(index), given.get(index));
        if (inner != null) {
          return inner;
        }
      }
    }
    return new Spot(path, due, came);
  }

  private static List<String> below(List<String> path, Object step) {
    return Stream.concat(path.stream(), Stream.of(String.valueOf(step))).toList();
  }

  /** What the request's resolvers give at a path, if no marker stands on the way. */
  private static @Nullable Object resultAt(List<String> path, Input input) {
    Object value = input.request.members().get("root");
    for (int depth = 0; depth < path.size(); depth++) {
      String step = path.get(depth);
      if (value instanceof List<?> items && JsonValues.isIndex(step)) {
        value =
            items.stream()
                .skip(Integer.parseInt(step))
                .limit(1)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
      } else {
        String name = fieldAt(path.subList(0, depth + 1), input).map(Part::name).orElse(step);
        value = value instanceof Map<?, ?> object ? object.get(name) : null;
      }
    }
    return value;
  }

  /** The definition of the field at a path of the response. */
  private static Optional<Part> fieldAt(List<String> path, Input input) {
    List<Part> holders = input.operation().stream().toList();
    for (String step : path.stream().filter(it -> !JsonValues.isIndex(it)).toList()) {
      holders =
          holders.stream()
              .flatMap(it -> input.selectionsOf(it).stream())
              .filter(it -> it.is(FIELD) && it.responseName().equals(step))
              .toList();
    }
    return holders.stream().findFirst().flatMap(input.schema::definitionOf);
  }

  /** The kind of node, and its member, in which two syntax trees first differ. */
  static String inTree(@Nullable Object due, @Nullable Object came) {
    Spot spot = first(List.of(), due, came);
    String where = "its top";
    Object node = due;
    for (String step : spot == null ? List.<String>of() : spot.path) {
      if (node instanceof Map<?, ?> object) {
        where = "the " + step + " of a node of the kind " + object.get("kind");
        node = object.get(step);
      } else if (node instanceof List<?> items) {
        node = items.get(Integer.parseInt(step));
      }
    }
    return where;
  }
}
