package dev.plumbline.conformance.suite.anyschema;

import dev.plumbline.conformance.anyschema.Element;
import dev.plumbline.conformance.anyschema.Refusal;
import dev.plumbline.conformance.anyschema.Unrun;
import dev.plumbline.conformance.verdict.CheckReturnValue;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An input object of the served schema that a root field takes. Its literals give the first field
 * as {@code $f0}, and the other required ones as further variables.
 */
record InputObject(Unrun place, List<Element> given) {

  static InputObject any() {
    return where(type -> !type.all("inputFields").isEmpty());
  }

  static InputObject withRequiredField() {
    return where(type -> type.all("inputFields").stream().anyMatch(Element::isRequired));
  }

  private static InputObject where(Predicate<Element> wanted) {
    Unrun place =
        Unrun.argument(
            wanted.and(type -> type.all("inputFields").stream().allMatch(Unrun::isWritable)));
    List<Element> fields = place.type().all("inputFields");
    List<Element> required = fields.stream().filter(Element::isRequired).toList();
    return new InputObject(place, required.isEmpty() ? fields.subList(0, 1) : required);
  }

  String first() {
    return given.get(0).name();
  }

  String rest() {
    return IntStream.range(1, given.size())
        .mapToObj(index -> ", " + given.get(index).name() + ": $f" + index)
        .collect(Collectors.joining());
  }

  @CheckReturnValue
  Refusal expectRefused(String value) {
    // A non-null variable fits any field of its type, even that of a OneOf object.
    return place.expectValueRefused(
        value,
        IntStream.range(0, given.size())
            .mapToObj(
                index ->
                    "$f"
                        + index
                        + ": "
                        + given.get(index).type().written().replaceFirst("!?$", "!"))
            .toArray(String[]::new));
  }
}
