package dev.plumbline.conformance.suite.typesystem;

import java.util.Arrays;
import java.util.stream.Stream;

/** Each place in a schema that can carry a directive, with the location that it counts as. */
enum DirectivePlace {
  SCHEMA("SCHEMA", "schema %s { query: Query }"),
  SCHEMA_EXTENSION("SCHEMA", "schema { query: Query } extend schema %s"),
  SCALAR("SCALAR", "scalar Stamp %s"),
  SCALAR_EXTENSION("SCALAR", "scalar Stamp extend scalar Stamp %s"),
  OBJECT("OBJECT", "type Crate %s { size: Int }"),
  OBJECT_EXTENSION("OBJECT", "type Crate { size: Int } extend type Crate %s"),
  OBJECT_FIELD("FIELD_DEFINITION", "type Crate { size: Int %s }"),
  INTERFACE_FIELD("FIELD_DEFINITION", "interface Sized { size: Int %s }"),
  OBJECT_ARGUMENT("ARGUMENT_DEFINITION", "type Crate { size(scale: Int %s): Int }"),
  INTERFACE_ARGUMENT("ARGUMENT_DEFINITION", "interface Sized { size(scale: Int %s): Int }"),
  DIRECTIVE_ARGUMENT("ARGUMENT_DEFINITION", "directive @scaled(by: Int %s) on FIELD"),
  INTERFACE("INTERFACE", "interface Sized %s { size: Int }"),
  INTERFACE_EXTENSION("INTERFACE", "interface Sized { size: Int } extend interface Sized %s"),
  UNION("UNION", "union Cargo %s = Query"),
  UNION_EXTENSION("UNION", "union Cargo = Query extend union Cargo %s"),
  ENUM("ENUM", "enum Speed %s { SLOW }"),
  ENUM_EXTENSION("ENUM", "enum Speed { SLOW } extend enum Speed %s"),
  ENUM_VALUE("ENUM_VALUE", "enum Speed { SLOW %s }"),
  INPUT_OBJECT("INPUT_OBJECT", "input Filter %s { size: Int }"),
  INPUT_OBJECT_EXTENSION("INPUT_OBJECT", "input Filter { size: Int } extend input Filter %s"),
  INPUT_FIELD("INPUT_FIELD_DEFINITION", "input Filter { size: Int %s }"),
  EXTENSION_INPUT_FIELD(
      "INPUT_FIELD_DEFINITION", "input Filter { size: Int } extend input Filter { age: Int %s }");

  private final String location;
  private final String template;

  DirectivePlace(String location, String template) {
    this.location = location;
    this.template = template;
  }

  String location() {
    return location;
  }

  /** Every other location of the type system, and the executable one most easily mistaken. */
  String otherLocations() {
    Stream<String> locations = Arrays.stream(values()).map(DirectivePlace::location).distinct();
    return String.join(" | ", locations.filter(other -> !other.equals(location)).toList())
        + " | FIELD";
  }

  /** A whole schema with these directives at this place. */
  String carrying(String directives) {
    return Kind.QUERY + template.formatted(directives) + "\n";
  }
}
