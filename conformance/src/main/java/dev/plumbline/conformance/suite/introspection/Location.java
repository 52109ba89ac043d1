package dev.plumbline.conformance.suite.introspection;

import java.util.List;
import java.util.stream.Stream;

/** The directive locations of this edition. An implementation may know more. */
enum Location {
  QUERY,
  MUTATION,
  SUBSCRIPTION,
  FIELD,
  FRAGMENT_DEFINITION,
  FRAGMENT_SPREAD,
  INLINE_FRAGMENT,
  VARIABLE_DEFINITION,
  SCHEMA,
  SCALAR,
  OBJECT,
  FIELD_DEFINITION,
  ARGUMENT_DEFINITION,
  INTERFACE,
  UNION,
  ENUM,
  ENUM_VALUE,
  INPUT_OBJECT,
  INPUT_FIELD_DEFINITION;

  static String[] allBut(String... names) {
    return Stream.of(values())
        .map(Enum::name)
        .filter(name -> !List.of(names).contains(name))
        .toArray(String[]::new);
  }
}
