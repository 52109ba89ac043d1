package dev.plumbline.conformance.suite.introspection;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2.2", title = "The __Type Type")
@Editions(from = "September2025", cases = "isOneOf")
class WrappingTypeIntrospectionConformanceTests {
  private static final String TYPE = "__type.fields.value.type";
  private static final String NAMED_TYPES =
      """
        "Speed" scalar Knots
        "Mass" enum Unit { TON }
        "Stowed" interface Load { weight: Int }
        "A box" type Crate implements Load { weight: Int }
        "Choice" union Goods = Crate
        """;

  private static Introspected fieldOfType(String type, String selections) {
    return Cargo.type(
        NAMED_TYPES + "type Query { value: " + type + " }",
        "Query",
        "fields { name " + selections + " }");
  }

  /** Each selection of {@code __Type}, with a type for which it is not null before wrapping. */
  static Stream<Arguments> otherFields() {
    return Stream.of(
        arguments("name", "Crate"),
        arguments("description", "Crate"),
        arguments("specifiedByURL", "Knots"),
        arguments("fields { name }", "Crate"),
        arguments("interfaces { name }", "Crate"),
        arguments("possibleTypes { name }", "Goods"),
        arguments("enumValues { name }", "Unit"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "Knots, SCALAR",
    "Unit, ENUM",
    "Crate, OBJECT",
    "Load, INTERFACE",
    "Goods, UNION",
    "[Int], LIST",
    "Int!, NON_NULL"
  })
  @Requirement({"list-kind", "list-of-type"})
  void a_list_wraps_a_type_of_any_kind(String item, String kind) {
    fieldOfType("[" + item + "]", Introspected.TYPE)
        .has(TYPE + ".kind", "LIST")
        .has(TYPE + ".ofType.kind", kind)
        .hasType(TYPE + ".ofType", item);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "Knots, SCALAR",
    "Unit, ENUM",
    "Crate, OBJECT",
    "Load, INTERFACE",
    "Goods, UNION",
    "[Int], LIST"
  })
  @Requirement({"non-null-kind", "non-null-of-type"})
  void a_non_null_type_wraps_a_type_of_any_other_kind(String inner, String kind) {
    fieldOfType(inner + "!", Introspected.TYPE)
        .has(TYPE + ".kind", "NON_NULL")
        .has(TYPE + ".ofType.kind", kind)
        .hasType(TYPE + ".ofType", inner);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[Int!]!", "[[Int]!]", "[[Int!]]!", "[[Crate!]!]!", "[[[Int]]]"})
  @Requirement({
    "list-of-type",
    "non-null-of-type",
    "no-doubled-non-null",
    "wrappers-nest",
    "list-of-wrapper",
    "non-null-of-list"
  })
  void wrappers_nest_exactly_as_written(String type) {
    fieldOfType(type, Introspected.TYPE).hasType(TYPE, type);
  }

  @Test
  @Requirement({"list-of-type", "non-null-of-type"})
  void the_type_inside_the_wrappers_can_be_explored_in_full() {
    fieldOfType("[Unit]!", "type { ofType { ofType { enumValues { name } } } }")
        .lists(TYPE + ".ofType.ofType.enumValues", "TON");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("otherFields")
  @Requirement("list-others-null")
  void all_else_is_null_for_a_list(String selection, String item) {
    fieldOfType("[" + item + "]", "type { answer: " + selection + " }").has(TYPE + ".answer", null);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("otherFields")
  @Requirement("non-null-others-null")
  void all_else_is_null_for_a_non_null_type(String selection, String inner) {
    fieldOfType(inner + "!", "type { answer: " + selection + " }").has(TYPE + ".answer", null);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"inputFields { name }", "isOneOf"})
  @Requirement("list-others-null")
  void a_list_of_input_objects_is_no_input_object(String selection) {
    expectNullForArgument("[Berth]", selection);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"inputFields { name }", "isOneOf"})
  @Requirement("non-null-others-null")
  void a_non_null_input_object_is_no_input_object(String selection) {
    expectNullForArgument("Berth!", selection);
  }

  private static void expectNullForArgument(String type, String selection) {
    String schema = "input Berth { pier: Int } type Query { take(value: " + type + "): Int }";
    Cargo.type(schema, "Query", "fields { name args { name type { answer: " + selection + " } } }")
        .has("__type.fields.take.args.value.type.answer", null);
  }
}
