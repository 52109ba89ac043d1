package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "4.2", title = "Schema Introspection")
class StableOrderingConformanceTests {
  // No order here is alphabetical, forwards or backwards.
  private static final String SCHEMA =
      """
        type Query { mid(m: Int, z: Int, a: Spot): Pick, zed: Level, ace: Mid }
        interface Mid { m: Int, z: Int, a: Int }
        interface Zed { z: Int }
        interface Ace { a: Int }
        type Crate implements Mid & Zed & Ace { z: Int, a: Int, m: Int }
        type Ash { a: Int }
        type Yew { a: Int }
        union Pick = Crate | Yew | Ash
        enum Level { MID ZED ACE }
        input Spot { m: Int, z: Int, a: Int }
        directive @mid(m: Int, z: Int, a: Int) on FIELD
        directive @zed on FIELD
        directive @ace on FIELD
        """;

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Query | fields        | mid zed ace
        Mid   | fields        | m z a
        Crate | fields        | z a m
        Spot  | inputFields   | m z a
        Level | enumValues    | MID ZED ACE
        Pick  | possibleTypes | Crate Yew Ash
        Crate | interfaces    | Mid Zed Ace
        """)
  @Requirement({"source-order", "collections-keep-order"})
  void the_lists_of_a_type_keep_their_source_order(String type, String list, String names) {
    Cargo.type(SCHEMA, type, list + " { name }").orders("__type." + list, names.split(" "));
  }

  @Test
  @Requirement({"source-order", "collections-keep-order"})
  void the_arguments_of_a_field_keep_their_source_order() {
    Cargo.type(SCHEMA, "Query", "fields { name args { name } }")
        .orders("__type.fields.mid.args", "m", "z", "a");
  }

  @Test
  @Requirement({"source-order", "collections-keep-order"})
  void the_arguments_of_a_directive_keep_their_source_order() {
    introspect(SCHEMA, "{ __schema { directives { name args { name } } } }")
        .orders("__schema.directives.mid.args", "m", "z", "a");
  }

  @Test
  @Requirement({"source-order", "collections-keep-order"})
  void directives_keep_their_source_order() {
    introspect(SCHEMA, "{ __schema { directives { name } } }")
        .orders("__schema.directives", "mid", "zed", "ace");
  }

  @Test
  @Requirement({"source-order", "collections-keep-order"})
  void deprecated_members_keep_their_place() {
    Cargo.type(
            "type Query { m: Int, z: Int @deprecated, a: Int }",
            "Query",
            "fields(includeDeprecated: true) { name }")
        .orders("__type.fields", "m", "z", "a");
  }

  @Test
  @Requirement({"source-order", "collections-keep-order"})
  void members_from_later_extensions_follow_those_of_the_definition() {
    Cargo.type(
            "type Query { m: Int } extend type Query { z: Int } extend type Query { a: Int }",
            "Query",
            "fields { name }")
        .orders("__type.fields", "m", "z", "a");
  }
}
