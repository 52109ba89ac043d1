package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;
import static dev.plumbline.conformance.suite.anyschema.SchemaChecks.expectEach;
import static dev.plumbline.conformance.suite.anyschema.SchemaChecks.expectInputTypes;
import static dev.plumbline.conformance.suite.anyschema.SchemaChecks.expectNoneReserved;
import static dev.plumbline.conformance.suite.anyschema.SchemaChecks.expectOutputTypes;
import static dev.plumbline.conformance.suite.anyschema.SchemaChecks.expectUnique;

import dev.plumbline.conformance.anyschema.Element;
import dev.plumbline.conformance.anyschema.Fixture;
import dev.plumbline.conformance.anyschema.ServedSchema;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Checks the served schema against the rules of chapter 3. */
@OnAnySchema
@SpecSection("3.3")
class ServedTypesOnAnySchemaTests {
  @Test
  @Requirement({"type-names-unique", "no-shared-type-name", "no-clash-with-built-in-types"})
  void types_have_names_of_their_own() {
    ServedSchema schema = servedSchema();
    Set<String> seen = new HashSet<>();
    schema.expectEach(
        schema.types(), "a name that no other type has", type -> seen.add(type.name()));
  }

  @Test
  @Requirement("directive-names-unique")
  void directives_have_names_of_their_own() {
    ServedSchema schema = servedSchema();
    Set<String> seen = new HashSet<>();
    schema.expectEach(
        schema.directives(),
        "a name that no other directive has",
        directive -> seen.add(directive.name()));
  }

  @Test
  @Requirement({"no-reserved-names", "3.13/name-not-reserved"})
  void no_type_or_directive_has_a_reserved_name() {
    expectNoneReserved(schema -> Stream.concat(schema.ownTypes(), schema.directives()));
  }

  @Nested
  @SpecSection("3.3.1")
  class Roots {
    @Test
    @Requirement("query-root-is-object")
    void the_query_root_is_an_object() {
      expectObjectRoot("query");
    }

    @Test
    @Requirement("mutation-root-is-object")
    void the_mutation_root_is_an_object() {
      expectObjectRoot("mutation");
    }

    @Test
    @Requirement("subscription-root-is-object")
    void the_subscription_root_is_an_object() {
      expectObjectRoot("subscription");
    }

    @Test
    @Requirement("root-types-differ")
    void the_roots_differ() {
      ServedSchema schema = servedSchema();
      Set<String> seen = new HashSet<>();
      schema.expectEach(
          Stream.of("query", "mutation", "subscription")
              .flatMap(kind -> schema.root(kind).stream()),
          "the root of one kind of operation only",
          root -> seen.add(root.name()));
    }

    private void expectObjectRoot(String operation) {
      expectEach(
          schema -> schema.root(operation).stream(), "an object type", root -> root.is("OBJECT"));
    }
  }

  @Nested
  @SpecSection("3.5")
  class Scalars {
    private static final Set<String> BUILT_IN = Set.of("Int", "Float", "String", "Boolean", "ID");

    @Test
    @Requirement("referenced-built-ins-listed")
    void each_built_in_scalar_in_use_is_listed() {
      ServedSchema schema = servedSchema();
      schema.expectEach(
          schema.references().filter(type -> BUILT_IN.contains(type.name())),
          "a built-in scalar that is among the types",
          type -> schema.type(type.name()).filter(listed -> listed.is("SCALAR")).isPresent());
    }

    @Test
    @Requirement("unreferenced-built-ins-not-listed")
    void no_other_built_in_scalar_is() {
      ServedSchema schema = servedSchema(Fixture.QUERY_ONLY);
      Set<String> used = schema.references().map(Element::name).collect(Collectors.toSet());
      schema.expectEach(
          schema.types().filter(type -> BUILT_IN.contains(type.name()) && schema.isComplete()),
          "a built-in scalar that something refers to",
          type -> used.contains(type.name()));
    }
  }

  @Nested
  @SpecSection("3.6")
  class Objects {
    @Test
    @Requirement("has-fields")
    void an_object_has_fields() {
      expectEach(
          schema -> schema.types("OBJECT"),
          "one or more fields",
          type -> !type.all("fields").isEmpty());
    }

    @Test
    @Requirement("field-names-unique")
    void its_fields_have_names_of_their_own() {
      expectUnique(schema -> schema.types("OBJECT"), "fields");
    }

    @Test
    @Requirement({"field-name-not-reserved", "no-reserved-field-name"})
    void no_field_has_a_reserved_name() {
      expectNoneReserved(schema -> schema.fields("OBJECT"));
    }

    @Test
    @Requirement({"field-has-output-type", "3.4.2/algorithm-is-output-type"})
    void a_field_has_an_output_type() {
      expectOutputTypes(schema -> schema.fields("OBJECT"));
    }

    @Test
    @Requirement("argument-names-unique")
    void arguments_have_names_of_their_own() {
      expectUnique(schema -> schema.fields("OBJECT"), "args");
    }

    @Test
    @Requirement({"argument-name-not-reserved", "3.6.1/no-reserved-argument-name"})
    void no_argument_has_a_reserved_name() {
      expectNoneReserved(schema -> schema.arguments("OBJECT"));
    }

    @Test
    @Requirement({
      "argument-has-input-type",
      "3.6.1/argument-has-input-type",
      "3.4.2/algorithm-is-input-type"
    })
    void an_argument_has_an_input_type() {
      expectInputTypes(schema -> schema.arguments("OBJECT"));
    }

    @Test
    @Requirement({"required-argument-not-deprecated", "3.13.3/not-on-required-input"})
    void a_required_argument_is_not_deprecated() {
      expectEach(
          schema -> schema.arguments("OBJECT").filter(Element::isRequired),
          "not deprecated",
          argument -> !argument.isDeprecated());
    }
  }

  @Nested
  @SpecSection("3.7")
  class Interfaces {
    @Test
    @Requirement("has-fields")
    void an_interface_has_fields() {
      expectEach(
          schema -> schema.types("INTERFACE"),
          "one or more fields",
          type -> !type.all("fields").isEmpty());
    }

    @Test
    @Requirement("field-names-unique")
    void its_fields_have_names_of_their_own() {
      expectUnique(schema -> schema.types("INTERFACE"), "fields");
    }

    @Test
    @Requirement("field-name-not-reserved")
    void no_field_has_a_reserved_name() {
      expectNoneReserved(schema -> schema.fields("INTERFACE"));
    }

    @Test
    @Requirement("field-has-output-type")
    void a_field_has_an_output_type() {
      expectOutputTypes(schema -> schema.fields("INTERFACE"));
    }

    @Test
    @Requirement("argument-names-unique")
    void arguments_have_names_of_their_own() {
      expectUnique(schema -> schema.fields("INTERFACE"), "args");
    }

    @Test
    @Requirement("argument-name-not-reserved")
    void no_argument_has_a_reserved_name() {
      expectNoneReserved(schema -> schema.arguments("INTERFACE"));
    }

    @Test
    @Requirement("argument-has-input-type")
    void an_argument_has_an_input_type() {
      expectInputTypes(schema -> schema.arguments("INTERFACE"));
    }
  }

  @Nested
  @SpecSection("3.8")
  class Unions {
    @Test
    @Requirement("has-unique-members")
    void a_union_has_members_and_none_twice() {
      expectEach(
          schema -> schema.types("UNION"),
          "one or more members, and none twice",
          union -> !union.all("possibleTypes").isEmpty() && union.hasUnique("possibleTypes"));
    }

    @Test
    @Requirement({"members-are-objects", "members-are-not-wrapped"})
    void its_members_are_objects() {
      expectEach(
          schema -> schema.types("UNION").flatMap(union -> union.all("possibleTypes").stream()),
          "an object type",
          member -> member.is("OBJECT"));
    }
  }

  @Nested
  @SpecSection("3.9")
  class Enums {
    @Test
    @Requirement({"has-unique-values", "4.2.2/enum-values-unique"})
    void an_enum_has_values_and_none_twice() {
      expectEach(
          schema -> schema.types("ENUM"),
          "one or more values, and none twice",
          type -> !type.all("enumValues").isEmpty() && type.hasUnique("enumValues"));
    }
  }

  @Nested
  @SpecSection("3.10")
  class InputObjects {
    @Test
    @Requirement("has-fields")
    void an_input_object_has_fields() {
      expectEach(
          schema -> schema.types("INPUT_OBJECT"),
          "one or more fields",
          type -> !type.all("inputFields").isEmpty());
    }

    @Test
    @Requirement("field-names-unique")
    void its_fields_have_names_of_their_own() {
      expectUnique(schema -> schema.types("INPUT_OBJECT"), "inputFields");
    }

    @Test
    @Requirement("field-name-not-reserved")
    void no_field_has_a_reserved_name() {
      expectNoneReserved(ServedSchema::inputFields);
    }

    @Test
    @Requirement("field-has-input-type")
    void a_field_has_an_input_type() {
      expectInputTypes(ServedSchema::inputFields);
    }

    @Test
    @Requirement({"required-field-not-deprecated", "3.13.3/not-on-required-input"})
    void a_required_field_is_not_deprecated() {
      expectEach(
          schema -> schema.inputFields().filter(Element::isRequired),
          "not deprecated",
          field -> !field.isDeprecated());
    }

    @Test
    @Requirement({"no-unbroken-non-null-cycle", "cycle-has-a-break"})
    void no_input_object_requires_itself() {
      ServedSchema schema = servedSchema();
      schema.expectEach(
          schema.types("INPUT_OBJECT"),
          "no chain of non-null fields that leads back to it",
          type -> !requiresItself(type, schema));
    }

    private static boolean requiresItself(Element start, ServedSchema schema) {
      Set<String> reached = new HashSet<>();
      Deque<Element> open = new ArrayDeque<>(List.of(start));
      while (!open.isEmpty()) {
        for (Element field : open.pop().all("inputFields")) {
          String inside = field.type().one("ofType").name();
          if (field.type().is("NON_NULL") && reached.add(inside)) {
            schema.type(inside).ifPresent(open::push);
          }
        }
      }
      return reached.contains(start.name());
    }

    @Test
    @Requirement({"one-of-field-nullable", "one-of-field-has-no-default"})
    void the_fields_of_a_one_of_object_are_nullable_and_have_no_default() {
      ServedSchema schema = servedSchema(Fixture.ONE_OF);
      Set<String> oneOf =
          schema.has("__Type", "isOneOf")
              ? schema
                  .withTypeFieldsIfAllowed("isOneOf")
                  .types()
                  .filter(type -> Boolean.TRUE.equals(type.get("isOneOf")))
                  .map(Element::name)
                  .collect(Collectors.toSet())
              : Set.of();
      schema.expectEach(
          schema
              .types()
              .filter(type -> oneOf.contains(type.name()))
              .flatMap(type -> type.all("inputFields").stream()),
          "nullable, and without a default",
          field -> !field.type().is("NON_NULL") && field.get("defaultValue") == null);
    }
  }

  @Nested
  @SpecSection("3.13")
  class Directives {
    @Test
    @Requirement("has-a-location")
    void a_directive_has_a_location() {
      expectEach(
          ServedSchema::directives,
          "one or more locations",
          directive ->
              directive.get("locations") instanceof List<?> locations && !locations.isEmpty());
    }

    @Test
    @Requirement("argument-names-unique")
    void arguments_have_names_of_their_own() {
      expectUnique(ServedSchema::directives, "args");
    }

    @Test
    @Requirement("argument-name-not-reserved")
    void no_argument_has_a_reserved_name() {
      expectNoneReserved(
          schema -> schema.directives().flatMap(directive -> directive.all("args").stream()));
    }

    @Test
    @Requirement("argument-has-input-type")
    void an_argument_has_an_input_type() {
      expectInputTypes(
          schema -> schema.directives().flatMap(directive -> directive.all("args").stream()));
    }
  }
}
