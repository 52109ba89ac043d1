package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;

import dev.plumbline.conformance.anyschema.Element;
import dev.plumbline.conformance.anyschema.Fixture;
import dev.plumbline.conformance.anyschema.ServedSchema;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Checks each type of the served schema against the interfaces that it names. */
@OnAnySchema
@SpecSection("3.6")
class ImplementationsOnAnySchemaTests {
  /** The rule holds for each field that such a type has in common with one of its interfaces. */
  private static void expectOfInheritedFields(
      ServedSchema schema, String kind, String rule, BiPredicate<Element, Element> holds) {
    Map<Element, List<Element>> promises = new LinkedHashMap<>();
    for (Element type : schema.types(kind).toList()) {
      for (Element own :
          type.names("interfaces").isEmpty() ? List.<Element>of() : type.all("fields")) {
        promises.put(
            own,
            type.names("interfaces").stream()
                .flatMap(name -> schema.type(name).stream())
                .flatMap(parent -> parent.find("fields", own.name()).stream())
                .toList());
      }
    }
    schema.expectEach(
        promises.keySet().stream(),
        rule,
        own -> promises.getOrDefault(own, List.of()).stream().allMatch(it -> holds.test(own, it)));
  }

  private static void expectOfInterfaces(
      ServedSchema schema, String kind, String rule, BiPredicate<Element, Element> holds) {
    schema.expectEach(
        schema.types(kind).filter(type -> !type.all("interfaces").isEmpty()),
        rule,
        type ->
            type.names("interfaces").stream()
                .flatMap(name -> schema.type(name).stream())
                .allMatch(parent -> holds.test(type, parent)));
  }

  /** The type's field for each one of its interfaces. One that it lacks has no members. */
  private static Stream<Element> promisedFields(ServedSchema schema, Element type) {
    return type.names("interfaces").stream()
        .flatMap(name -> schema.type(name).stream())
        .flatMap(parent -> parent.names("fields").stream())
        .map(
            name ->
                type.find("fields", name)
                    .orElseGet(() -> new Element(type.coordinate() + "." + name, Map.of())));
  }

  private static boolean narrows(Element own, Element promised, ServedSchema schema) {
    if (own.innermost().isWrapper() || promised.innermost().isWrapper()) {
      return true; // Wrapped more deeply than was read.
    }
    if (own.is("NON_NULL")) {
      return narrows(
          own.one("ofType"), promised.is("NON_NULL") ? promised.one("ofType") : promised, schema);
    }
    if (own.isWrapper() || promised.isWrapper()) {
      return own.is("LIST")
          && promised.is("LIST")
          && narrows(own.one("ofType"), promised.one("ofType"), schema);
    }
    return own.name().equals(promised.name())
        || schema
            .type(promised.name())
            .filter(wide -> wide.names("possibleTypes").contains(own.name()))
            .isPresent()
        || schema
            .type(own.name())
            .filter(narrow -> narrow.names("interfaces").contains(promised.name()))
            .isPresent();
  }

  @Test
  @Requirement({
    "superset-of-interfaces",
    "each-implementation-valid",
    "algorithm-is-valid-implementation",
    "implements-every-field",
    "4.2.2/implementation-has-fields"
  })
  void an_object_has_each_field_of_its_interfaces() {
    ServedSchema schema = servedSchema();
    schema.expectEach(
        schema.types("OBJECT").flatMap(type -> promisedFields(schema, type)),
        "each field of its interfaces",
        field -> !field.members().isEmpty());
  }

  @Test
  @Requirement({"declares-inherited-interfaces", "3.7/declares-transitive-interfaces"})
  void an_object_names_the_interfaces_of_its_interfaces() {
    expectOfInterfaces(
        servedSchema(Fixture.INHERITING),
        "OBJECT",
        "each interface of its interfaces",
        (type, parent) -> type.names("interfaces").containsAll(parent.names("interfaces")));
  }

  @Test
  @Requirement({"implements-every-argument", "argument-type-invariant"})
  void a_field_keeps_each_argument_and_its_type() {
    expectOfInheritedFields(
        servedSchema(),
        "OBJECT",
        "each argument of an inherited field, with the same type",
        (own, promised) ->
            promised.all("args").stream()
                .allMatch(
                    argument ->
                        own.find("args", argument.name())
                            .filter(kept -> kept.type().written().equals(argument.type().written()))
                            .isPresent()));
  }

  @Test
  @Requirement("extra-argument-not-required")
  void a_further_argument_is_optional() {
    expectOfInheritedFields(
        servedSchema(),
        "OBJECT",
        "no required argument that the interface lacks",
        (own, promised) ->
            own.all("args").stream()
                .filter(Element::isRequired)
                .allMatch(argument -> promised.names("args").contains(argument.name())));
  }

  @Test
  @Requirement({
    "return-type-covariant",
    "field-type-valid",
    "algorithm-is-valid-implementation-field-type",
    "algorithm-is-sub-type"
  })
  void a_field_has_the_promised_type_or_a_narrower_one() {
    ServedSchema schema = servedSchema();
    expectOfInheritedFields(
        schema,
        "OBJECT",
        "the type of each inherited field, or a narrower one",
        (own, promised) -> narrows(own.type(), promised.type(), schema));
  }

  @Test
  @Requirement("deprecated-only-with-interface")
  void a_field_is_deprecated_only_with_that_of_its_interface() {
    expectOfInheritedFields(
        servedSchema(),
        "OBJECT",
        "no deprecated field that is current in the interface",
        (own, promised) -> !own.isDeprecated() || promised.isDeprecated());
  }

  @Nested
  @SpecSection("3.7")
  class Interfaces {
    @Test
    @Requirement({
      "defines-inherited-fields",
      "superset-of-interfaces",
      "each-implementation-valid"
    })
    void an_interface_offers_what_its_interfaces_promise() {
      ServedSchema schema = servedSchema(Fixture.INHERITING);
      expectOfInterfaces(
          schema,
          "INTERFACE",
          "each field and each interface of its interfaces",
          (type, parent) ->
              type.names("fields").containsAll(parent.names("fields"))
                  && type.names("interfaces").containsAll(parent.names("interfaces")));
      expectOfInheritedFields(
          schema,
          "INTERFACE",
          "the type of each inherited field, or a narrower one",
          (own, promised) -> narrows(own.type(), promised.type(), schema));
    }

    @Test
    @Requirement({"implements-unique-interfaces", "no-implementation-cycle"})
    void an_interface_names_neither_itself_nor_another_twice() {
      expectOfInterfaces(
          servedSchema(Fixture.INHERITING),
          "INTERFACE",
          "each interface once, and none that leads back to it",
          (type, parent) ->
              type.hasUnique("interfaces") && !parent.names("interfaces").contains(type.name()));
    }
  }
}
