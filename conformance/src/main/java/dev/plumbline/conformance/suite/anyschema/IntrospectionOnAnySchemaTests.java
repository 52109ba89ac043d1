package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.query;
import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;
import static dev.plumbline.conformance.suite.anyschema.SchemaChecks.expectEach;
import static dev.plumbline.conformance.suite.anyschema.SchemaChecks.expectNoneReserved;

import dev.plumbline.conformance.anyschema.Answer;
import dev.plumbline.conformance.anyschema.Element;
import dev.plumbline.conformance.anyschema.ServedSchema;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@OnAnySchema
@SpecSection("4")
class IntrospectionOnAnySchemaTests {
  @Test
  @Requirement("names-are-reserved")
  void only_introspection_has_reserved_names() {
    expectNoneReserved(
        schema ->
            Stream.of(schema.ownTypes(), schema.fields(), schema.inputValues())
                .flatMap(Function.identity()));
  }

  @Nested
  @SpecSection("4.1")
  class TypeName {
    @Test
    void typename_names_the_type_of_each_object() {
      query("{ __type(name: \"String\") { __typename } }")
          .expectData("{__type: {__typename: '__Type'}}");
    }

    @Test
    void typename_is_on_the_root_too() {
      query("{ __typename }")
          .send()
          .require("a name", answer -> Element.isName(answer.at("__typename")));
    }
  }

  @Nested
  @SpecSection("4.2")
  class MetaFields {
    @Test
    void type_gives_null_for_a_name_that_no_type_has() {
      query("{ __type(name: \"PlumblineMissing\") { name } }")
          .send()
          .require(
              "the data {__type: null}",
              answer -> Collections.singletonMap("__type", null).equals(answer.data()));
    }

    @Test
    void the_meta_fields_of_the_schema_are_only_on_the_root() {
      expectRefused("{ __schema { __type(name: \"String\") { name } } }")
          .fixedBy("__type(name: \"String\")", "queryType");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        quoteCharacter = '`',
        textBlock =
            """
          __Schema     => description types queryType mutationType subscriptionType directives
          __Type       => kind name description fields interfaces possibleTypes
          __Field      => name description args type isDeprecated deprecationReason
          __InputValue => name description type defaultValue isDeprecated deprecationReason
          __EnumValue  => name description isDeprecated deprecationReason
          __Directive  => name description isRepeatable locations args
          """)
    @Editions(from = "September2025", cases = "__InputValue")
    void an_introspection_type_has_its_fields(String name, String fields) {
      expectEach(
          schema -> schema.type(name).stream(),
          "the fields " + fields,
          type -> type.names("fields").containsAll(List.of(fields.split(" ", -1))));
    }
  }

  @Nested
  @SpecSection("4.2.1")
  class Schema {
    @Test
    @Requirement("types-lists-all-named-types")
    void the_types_include_those_of_introspection() {
      ServedSchema schema = servedSchema();
      schema.expectEach(
          Stream.of(schema.whole()),
          "String, Boolean and the introspection types among the types",
          whole ->
              whole.names("types").containsAll(ServedSchema.INTROSPECTION_TYPES)
                  && whole.names("types").containsAll(List.of("String", "Boolean")));
    }

    @Test
    @Requirement("reachable-types-are-listed")
    void each_type_that_is_referred_to_is_listed() {
      ServedSchema schema = servedSchema();
      Stream<Element> related =
          schema
              .types()
              .flatMap(
                  type ->
                      Stream.concat(
                          type.all("interfaces").stream(), type.all("possibleTypes").stream()));
      schema.expectEach(
          Stream.concat(schema.references().filter(type -> !type.isWrapper()), related),
          "a type that is among the types",
          type -> schema.type(type.name()).isPresent());
    }

    @Test
    @Requirement({"directives-lists-all-directives", "3.13/introspection-lists-all-directives"})
    void the_directives_include_those_that_work() {
      query("{ __typename @include(if: true) @skip(if: false) }")
          .send()
          .presume("@skip and @include work", Answer::ran);
      expectEach(
          schema -> Stream.of(schema.whole()),
          "skip and include among the directives",
          whole -> whole.names("directives").containsAll(List.of("skip", "include")));
    }
  }

  @Nested
  @SpecSection("4.2.3")
  class Fields {
    @Test
    @Requirement("field-name")
    void a_field_has_a_name() {
      expectEach(ServedSchema::fields, "a name", field -> Element.isName(field.get("name")));
    }

    @Test
    @Requirement("field-type")
    void a_field_has_a_type() {
      expectEach(ServedSchema::fields, "a type", IntrospectionOnAnySchemaTests::hasType);
    }

    @Test
    @Requirement("field-is-deprecated")
    void deprecated_fields_are_those_that_are_left_out_by_default() {
      expectLeftOutIfDeprecated("fields", "OBJECT", "INTERFACE");
    }
  }

  @Nested
  @SpecSection("4.2.4")
  class InputValues {
    @Test
    @Requirement("input-value-name")
    void an_input_value_has_a_name() {
      expectEach(ServedSchema::inputValues, "a name", value -> Element.isName(value.get("name")));
    }

    @Test
    @Requirement("input-value-type")
    void an_input_value_has_a_type() {
      expectEach(ServedSchema::inputValues, "a type", IntrospectionOnAnySchemaTests::hasType);
    }

    @Test
    @Requirement("input-value-is-deprecated")
    void an_input_value_says_whether_it_is_deprecated() {
      expectEach(
          ServedSchema::inputValues,
          "true or false as isDeprecated",
          value -> value.get("isDeprecated") instanceof Boolean);
    }
  }

  @Nested
  @SpecSection("4.2.5")
  class EnumValues {
    @Test
    @Requirement("enum-value-name")
    void an_enum_value_has_a_name() {
      expectEach(
          schema -> schema.types().flatMap(type -> type.all("enumValues").stream()),
          "a name",
          value -> Element.isName(value.get("name")));
    }

    @Test
    @Requirement("enum-value-is-deprecated")
    void deprecated_values_are_those_that_are_left_out_by_default() {
      expectLeftOutIfDeprecated("enumValues", "ENUM");
    }
  }

  @Nested
  @SpecSection("4.2.6")
  class Directives {
    @Test
    @Requirement("directive-name")
    void a_directive_has_a_name() {
      expectEach(
          ServedSchema::directives, "a name", directive -> Element.isName(directive.get("name")));
    }

    @Test
    @Requirement("directive-locations")
    void its_locations_are_values_of_their_enum() {
      ServedSchema schema = servedSchema();
      List<String> known =
          schema
              .type("__DirectiveLocation")
              .map(type -> type.names("enumValues"))
              .orElse(List.of());
      schema.expectEach(
          schema.directives().filter(directive -> !known.isEmpty()),
          "a list of values of __DirectiveLocation",
          directive ->
              directive.get("locations") instanceof List<?> locations
                  && locations.stream().map(String::valueOf).allMatch(known::contains));
    }

    @Test
    @Requirement("directive-is-repeatable")
    void skip_and_include_are_not_repeatable() {
      ServedSchema schema = servedSchema().withFields("directives { name isRepeatable }");
      schema.expectEach(
          schema
              .directives()
              .filter(directive -> List.of("skip", "include").contains(directive.name())),
          "false as isRepeatable",
          directive -> Boolean.FALSE.equals(directive.get("isRepeatable")));
    }
  }

  @Nested
  @SpecSection("D")
  class SpecifiedDefinitions {
    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"skip", "include"})
    void a_condition_is_defined_as_specified(String name) {
      expectEach(
          schema -> schema.directives().filter(directive -> directive.name().equals(name)),
          "the argument if: Boolean!, on fields and both kinds of spread",
          directive ->
              directive
                      .find("args", "if")
                      .filter(argument -> argument.type().written().equals("Boolean!"))
                      .isPresent()
                  && directive.get("locations") instanceof List<?> locations
                  && locations.containsAll(List.of("FIELD", "FRAGMENT_SPREAD", "INLINE_FRAGMENT")));
    }

    @Test
    void the_kinds_of_type_are_the_eight() {
      expectEach(
          schema -> schema.type("__TypeKind").stream(),
          "the eight kinds of type as values",
          type -> type.names("enumValues").containsAll(KINDS));
    }
  }

  private static final List<String> KINDS =
      List.of("SCALAR", "OBJECT", "INTERFACE", "UNION", "ENUM", "INPUT_OBJECT", "LIST", "NON_NULL");

  private static boolean hasType(Element element) {
    return element
        .type()
        .layers()
        .allMatch(type -> KINDS.contains(String.valueOf(type.get("kind"))));
  }

  private static void expectLeftOutIfDeprecated(String member, String... kinds) {
    ServedSchema schema = servedSchema();
    ServedSchema current = schema.withTypeFields(member + " { name }");
    schema.expectEach(
        schema.types(kinds),
        "just the " + member + " that are not deprecated, unless the others are asked for",
        type ->
            type.all(member).stream()
                .filter(element -> !element.isDeprecated())
                .map(Element::name)
                .collect(Collectors.toSet())
                .equals(
                    Set.copyOf(
                        current
                            .type(type.name())
                            .map(same -> same.names(member))
                            .orElse(List.of()))));
  }
}
