package dev.plumbline.harness.declared.classfile;

import java.util.List;
import java.util.Map;

/**
 * An annotation as it is written, without the defaults of its type.
 *
 * @param type a binary name
 * @param values each a list, an annotation or a text. A class is given by its binary name, and an
 *     enum constant by its own.
 */
public record AnnotationInfo(String type, Map<String, Object> values) {

  /** Empty if the element is not written. */
  public String text(String element) {
    return values.get(element) instanceof String text ? text : "";
  }

  /** The texts of an array, or else the only one. */
  public List<String> texts(String element) {
    Object value = values.get(element);
    return value instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : value == null ? List.of() : List.of(value.toString());
  }
}
