package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.8.1", title = "Union Extensions")
class UnionExtensionsConformanceTests {
  private static final String TYPES =
      """
      type Query { all: [Cargo] }
      type Crate { size: Int }
      type Barrel { size: Int }
      type Sack { size: Int }
      """;
  private static final String BASE = TYPES + "union Cargo = Crate\n";

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "union Cargo = Crate extend union Cargo = Barrel | Sack",
        "union Cargo = Crate extend union Cargo = Barrel extend union Cargo = Sack",
        "union Cargo extend union Cargo = Crate | Barrel | Sack"
      })
  void added_members_join_the_union_s_own(String definitions) {
    request(TYPES + definitions, "{ all { __typename } }")
        .root("{all: [{$type: 'Sack'}, {$type: 'Crate'}, {$type: 'Barrel'}]}")
        .expectData("{all: [{__typename: 'Sack'}, {__typename: 'Crate'}, {__typename: 'Barrel'}]}");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OBJECT")
  @Requirement("members-are-objects")
  void every_added_member_is_an_object_type(Kind kind) {
    String rest = BASE + "extend union Cargo = Barrel | Odd";
    expectSchemaErrors(kind.named("Odd") + rest).unlike(Kind.OBJECT.named("Odd") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[Barrel]", "Barrel!"})
  @Requirement("members-are-not-wrapped")
  void a_wrapped_type_cannot_be_added(String member) {
    expectSchemaErrors(BASE + "extend union Cargo = " + member)
        .unlike(BASE + "extend union Cargo = Barrel");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Barrel | Barrel", "Barrel | Sack | Barrel"})
  @Requirement("members-unique")
  void an_extension_cannot_name_a_member_twice(String members) {
    expectSchemaErrors(BASE + "extend union Cargo = " + members).fixedBy("| Barrel", "");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "extend union Cargo = Crate",
        "extend union Cargo = Sack extend union Cargo = Sack"
      })
  @Requirement("member-not-already-included")
  void an_extension_cannot_add_a_member_again(String extensions) {
    expectSchemaErrors(BASE + extensions)
        .unlike(BASE + "extend union Cargo = Sack extend union Cargo = Barrel");
  }

  @Test
  @Requirement("extends-defined-type")
  void the_extended_type_has_to_be_defined() {
    String rest = Kind.QUERY + Kind.OBJECT.named("Extra") + "extend union Goods = Extra";
    expectSchemaErrors(rest).unlike(Kind.UNION.named("Goods") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNION")
  @Requirement("extends-defined-type")
  void a_type_of_another_kind_cannot_be_extended_this_way(Kind kind) {
    String rest = Kind.QUERY + Kind.OBJECT.named("Extra") + "extend union Goods = Extra";
    expectSchemaErrors(kind.named("Goods") + rest).unlike(Kind.UNION.named("Goods") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          on the definition | union Goods @tag = Query
          on an extension   | union Goods = Query extend union Goods @tag
          """)
  @Requirement("directive-not-repeated")
  void only_a_repeatable_directive_can_be_applied_again(String first, String earlier) {
    expectSchemaErrors(
            Kind.QUERY + "directive @tag on UNION " + earlier + " extend union Goods @tag")
        .fixedBy(" on ", " repeatable on ");
  }

  @Test
  @Requirement("directive-not-repeated")
  void an_extension_can_apply_a_directive_that_is_new_to_the_type() {
    String definitions =
        """
        directive @tag on UNION
        directive @mark on UNION
        union Other @mark = Query
        union Goods @tag = Query
        extend union Goods @mark
        """;
    expectValidSchema(Kind.QUERY + definitions);
  }
}
