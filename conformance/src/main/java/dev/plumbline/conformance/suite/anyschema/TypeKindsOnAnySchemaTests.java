package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.query;
import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;
import static dev.plumbline.conformance.suite.anyschema.SchemaChecks.expectEach;

import dev.plumbline.conformance.anyschema.Answer;
import dev.plumbline.conformance.anyschema.Element;
import dev.plumbline.conformance.anyschema.ServedSchema;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@OnAnySchema
@SpecSection("4.2.2")
class TypeKindsOnAnySchemaTests {
  private static final List<String> BY_KIND =
      List.of("fields", "interfaces", "possibleTypes", "enumValues", "inputFields", "ofType");

  /** Each type of the kind has a name, and is given as that kind wherever it is referred to. */
  private static void expectNamed(String kind) {
    ServedSchema schema = servedSchema();
    schema.expectEach(schema.types(kind), "a name", type -> Element.isName(type.get("name")));
    schema.expectEach(
        Stream.concat(
            schema.types(kind),
            schema
                .references()
                .filter(
                    type ->
                        schema.type(type.name()).filter(listed -> listed.is(kind)).isPresent())),
        "the kind " + kind + " in each place",
        type -> type.is(kind));
  }

  private static void expectList(String kind, String member) {
    expectEach(
        schema -> schema.types(kind),
        "a list as " + member,
        type -> type.get(member) instanceof List);
  }

  private static void expectNullBut(String kind, String... own) {
    List<String> others =
        BY_KIND.stream().filter(member -> !List.of(own).contains(member)).toList();
    expectEach(
        schema -> schema.types(kind),
        "null as " + String.join(", ", others),
        type -> others.stream().allMatch(member -> type.get(member) == null));
  }

  @Test
  @Requirement({"scalar-kind", "scalar-name"})
  void a_scalar_has_its_kind_and_name() {
    query("{ __type(name: \"Boolean\") { kind name } }")
        .expectData("{__type: {kind: 'SCALAR', name: 'Boolean'}}");
  }

  @Test
  @Requirement("scalar-others-null")
  void a_scalar_has_nothing_else() {
    expectNullBut("SCALAR");
  }

  @Test
  @Requirement({"scalar-specified-by-url", "3.5/built-ins-have-no-specification-url"})
  void a_built_in_scalar_has_no_url() {
    query("{ __type(name: \"String\") { specifiedByURL } }")
        .send()
        .presume("__Type has the field specifiedByURL", Answer::ran)
        .require("null", answer -> answer.at("__type", "specifiedByURL") == null);
  }

  @Test
  @Requirement({"object-kind", "object-name"})
  void an_object_has_its_kind_and_name() {
    query("{ __type(name: \"Root\") { kind name } }")
        .expectData("{__type: {kind: 'OBJECT', name: 'Root'}}");
  }

  @Test
  @Requirement("object-fields")
  void an_object_lists_its_fields() {
    expectList("OBJECT", "fields");
  }

  @Test
  @Requirement("object-interfaces")
  void an_object_lists_its_interfaces() {
    expectList("OBJECT", "interfaces");
  }

  @Test
  @Requirement("object-others-null")
  void an_object_has_nothing_else() {
    expectNullBut("OBJECT", "fields", "interfaces");
  }

  @Test
  @Requirement({"union-kind", "union-name"})
  void a_union_has_its_kind_and_name() {
    expectNamed("UNION");
  }

  @Test
  @Requirement("union-possible-types")
  void a_union_lists_its_members() {
    expectList("UNION", "possibleTypes");
  }

  @Test
  @Requirement("union-others-null")
  void a_union_has_nothing_else() {
    expectNullBut("UNION", "possibleTypes");
  }

  @Test
  @Requirement({"interface-kind", "interface-name"})
  void an_interface_has_its_kind_and_name() {
    expectNamed("INTERFACE");
  }

  @Test
  @Requirement("interface-fields")
  void an_interface_lists_its_fields() {
    expectList("INTERFACE", "fields");
  }

  @Test
  @Requirement("interface-interfaces")
  void an_interface_lists_its_interfaces() {
    expectList("INTERFACE", "interfaces");
  }

  @Test
  @Requirement("interface-possible-types")
  void an_interface_lists_the_objects_that_implement_it() {
    ServedSchema schema = servedSchema();
    Map<String, Set<String>> implementers = new HashMap<>();
    schema
        .types("OBJECT")
        .forEach(
            object ->
                object
                    .names("interfaces")
                    .forEach(
                        name ->
                            implementers
                                .computeIfAbsent(name, unused -> new HashSet<>())
                                .add(object.name())));
    schema.expectEach(
        schema.types("INTERFACE"),
        "just the objects that name it as possibleTypes",
        type ->
            Set.copyOf(type.names("possibleTypes"))
                .equals(implementers.getOrDefault(type.name(), Set.of())));
  }

  @Test
  @Requirement("interface-others-null")
  void an_interface_has_nothing_else() {
    expectNullBut("INTERFACE", "fields", "interfaces", "possibleTypes");
  }

  @Test
  @Requirement({"enum-kind", "enum-name"})
  void an_enum_has_its_kind_and_name() {
    query("{ __type(name: \"__TypeKind\") { kind name } }")
        .expectData("{__type: {kind: 'ENUM', name: '__TypeKind'}}");
  }

  @Test
  @Requirement("enum-values")
  void an_enum_lists_its_values() {
    expectList("ENUM", "enumValues");
  }

  @Test
  @Requirement("enum-others-null")
  void an_enum_has_nothing_else() {
    expectNullBut("ENUM", "enumValues");
  }

  @Test
  @Requirement({"input-kind", "input-name"})
  void an_input_object_has_its_kind_and_name() {
    expectNamed("INPUT_OBJECT");
  }

  @Test
  @Requirement("input-fields")
  void an_input_object_lists_its_fields() {
    expectList("INPUT_OBJECT", "inputFields");
  }

  @Test
  @Requirement("input-is-one-of")
  void an_input_object_says_whether_it_is_one_of() {
    ServedSchema schema = servedSchema().withTypeFields("isOneOf");
    schema.expectEach(
        schema.types("INPUT_OBJECT"),
        "true or false as isOneOf",
        type -> type.get("isOneOf") instanceof Boolean);
  }

  @Test
  @Requirement("input-others-null")
  void an_input_object_has_nothing_else() {
    expectNullBut("INPUT_OBJECT", "inputFields");
  }

  @Test
  @Requirement({"list-kind", "list-of-type", "non-null-kind", "non-null-of-type"})
  void wrappers_have_their_kinds_and_wrap_a_type() {
    expectEach(
        schema -> schema.type("__Schema").flatMap(type -> type.find("fields", "types")).stream(),
        "the type [__Type!]!",
        field -> field.type().written().equals("[__Type!]!"));
  }

  @Test
  @Requirement("no-doubled-non-null")
  void non_null_does_not_wrap_non_null() {
    expectEach(
        schema -> schema.references().filter(type -> type.is("NON_NULL")),
        "a nullable type inside",
        type -> !type.one("ofType").is("NON_NULL"));
  }

  @Test
  @Requirement("list-others-null")
  void a_list_has_no_name() {
    expectEach(
        schema -> schema.references().filter(type -> type.is("LIST")),
        "null as name",
        type -> type.get("name") == null);
  }

  @Test
  @Requirement("non-null-others-null")
  void a_non_null_type_has_no_name() {
    expectEach(
        schema -> schema.references().filter(type -> type.is("NON_NULL")),
        "null as name",
        type -> type.get("name") == null);
  }
}
