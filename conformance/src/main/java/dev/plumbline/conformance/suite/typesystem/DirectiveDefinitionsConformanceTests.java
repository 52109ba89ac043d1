package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.namesAt;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which directives a schema provides, and the rules for defining one. */
@SpecSection(value = "3.13", title = "Directives")
class DirectiveDefinitionsConformanceTests {

  @Test
  @Requirement("directives-change-evaluation")
  void a_directive_changes_how_the_part_that_carries_it_is_evaluated() {
    request(Kind.QUERY, "{ marked: ping @skip(if: true) plain: ping }")
        .root("{ping: 5}")
        .expectData("{plain: 5}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"@skip(if: false)", "@include(if: true)"})
  @Requirement("skip-and-include-provided")
  void skip_and_include_are_provided(String directive) {
    request(Kind.QUERY, "{ ping " + directive + " }").root("{ping: 5}").expectData("{ping: 5}");
  }

  @Test
  @Requirement("deprecated-provided")
  void deprecated_is_provided() {
    expectValidSchema("type Query { stock: Int, count: Int @deprecated }");
  }

  @Test
  @Requirement("specified-by-provided")
  void specified_by_is_provided() {
    expectValidSchema(
        "type Query { at: Stamp } scalar Stamp @specifiedBy(url: \"https://example.org/stamp\")");
  }

  @Test
  @Requirement("one-of-provided")
  void one_of_is_provided() {
    expectValidSchema("type Query { find(by: Key): Int } input Key @oneOf { code: Int }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          skip        ; (if: Boolean!) on FIELD|FRAGMENT_SPREAD|INLINE_FRAGMENT
          include     ; (if: Boolean!) on FIELD|FRAGMENT_SPREAD|INLINE_FRAGMENT
          specifiedBy ; (url: String!) on SCALAR
          oneOf       ; on INPUT_OBJECT
          """)
  @Requirement("built-ins-may-be-omitted")
  @Editions(from = "September2025", cases = "oneOf")
  void a_schema_can_spell_out_a_built_in_directive(String name, String rest) {
    expectValidSchema(Kind.QUERY + "directive @" + name + " " + rest);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          skip        | scalar Stamp
          include     | scalar Stamp
          deprecated  | enum Speed { SLOW FAST @deprecated }
          executable  | directive @executable on FIELD
          applied     | directive @applied on SCALAR scalar Stamp @applied
          unused      | directive @unused on OBJECT
          """)
  @Requirement({"introspection-lists-all-directives", "custom-directives-allowed"})
  void introspection_lists_every_provided_directive_once(String name, String definitions) {
    expectListedOnce(name, definitions);
  }

  // An implementation is free to lack these two, so they count only as the "should" that they are.
  @Test
  @Requirement("specified-by-provided")
  void introspection_lists_specified_by_once() {
    expectListedOnce("specifiedBy", "scalar Stamp @specifiedBy(url: \"https://example.org/s\")");
  }

  @Test
  @Requirement("one-of-provided")
  void introspection_lists_one_of_once() {
    expectListedOnce("oneOf", "input Key @oneOf { code: Int }");
  }

  @Test
  @Requirement("leading-bar-optional")
  void a_leading_bar_adds_no_location() {
    expectErrors(Kind.QUERY + "directive @tag on | FIELD", "query @tag { ping }")
        .unlike("query { ping @tag }");
  }

  @Test
  @Requirement("has-a-location")
  void a_directive_needs_a_location() {
    expectSchemaErrors(Kind.QUERY + "directive @tag on")
        .unlike(Kind.QUERY + "directive @tag on FIELD");
    expectSchemaErrors(Kind.QUERY + "directive @tag")
        .unlike(Kind.QUERY + "directive @tag on FIELD");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"size: Int @tag", "size: Int, age: Int @tag(size: 4)"})
  @Requirement({"no-direct-self-reference", "no-self-reference"})
  void a_directive_cannot_be_used_in_its_own_definition(String arguments) {
    String head = Kind.QUERY + "directive @mark(size: Int) on ARGUMENT_DEFINITION directive @tag(";
    expectSchemaErrors(head + arguments + ") on ARGUMENT_DEFINITION")
        .unlike(head + arguments.replace("@tag", "@mark") + ") on ARGUMENT_DEFINITION");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scalar               | T      | scalar T @tag
          enum                 | T      | enum T @tag { SMALL }
          enum value           | T      | enum T { SMALL @tag }
          input object         | T      | input T @tag { size: Int }
          input field          | T      | input T { size: Int @tag }
          wrapped type         | [T!]   | input T { size: Int @tag }
          nested type          | T      | input T { u: U } input U { size: Int @tag }
          extension            | T      | input T { size: Int } extend input T { age: Int @tag }
          directive            | Int @a | directive @a(n: Int @tag) on ARGUMENT_DEFINITION
          type, then directive | T      | scalar T @a directive @a(n: Int @tag) on SCALAR
          directive, then type | Int @a | directive @a(t: T) on ARGUMENT_DEFINITION scalar T @tag
          """)
  @Requirement({"no-indirect-self-reference", "no-self-reference"})
  void a_directive_cannot_reach_itself(String through, String argument, String definitions) {
    String locations =
        " on SCALAR | ENUM | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION | ARGUMENT_DEFINITION";
    String head =
        Kind.QUERY
            + "directive @mark"
            + locations
            + "\ndirective @tag(it: "
            + argument
            + ")"
            + locations
            + "\n";
    expectSchemaErrors(head + definitions).unlike(head + definitions.replace("@tag", "@mark"));
  }

  @Test
  @Requirement("no-indirect-self-reference")
  void a_directive_can_take_a_recursive_type_that_does_not_use_it() {
    String schema =
        """
        type Query { stock: Int @tag(path: {next: {}}) }
        directive @tag(path: Path) on FIELD_DEFINITION
        input Path { next: Path }
        """;
    expectValidSchema(schema);
  }

  @Test
  @Requirement("no-indirect-self-reference")
  void a_directive_can_reach_another_along_two_ways() {
    String definitions =
        """
        directive @tag(size: Int @mark, age: Int @mark @note) on FIELD
        directive @note(text: String @mark) on ARGUMENT_DEFINITION
        directive @mark on ARGUMENT_DEFINITION
        """;
    expectValidSchema(Kind.QUERY + definitions);
  }

  @Test
  @Requirement("name-not-reserved")
  void a_directive_s_name_cannot_begin_with_two_underscores() {
    expectSchemaErrors(Kind.QUERY + "directive @__tag on FIELD").fixedBy("__tag", "_tag");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"__size: Int", "age: Int, __size: Int"})
  @Requirement("argument-name-not-reserved")
  void an_argument_s_name_cannot_begin_with_two_underscores(String arguments) {
    expectSchemaErrors(Kind.QUERY + "directive @tag(" + arguments + ") on FIELD")
        .fixedBy("__", "_");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"size: Int, size: Int", "size: Int age: Int, size: String"})
  @Requirement("argument-names-unique")
  void a_directive_cannot_define_an_argument_twice(String arguments) {
    expectSchemaErrors(Kind.QUERY + "directive @tag(" + arguments + ") on FIELD")
        .fixedBy(", size", ", Size");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OBJECT    | T
          INTERFACE | T
          UNION     | T
          OBJECT    | [T!]!
          """)
  @Requirement("argument-has-input-type")
  void an_argument_needs_an_input_type(Kind kind, String type) {
    String rest = Kind.QUERY + "directive @tag(size: Int, like: " + type + ") on FIELD";
    expectSchemaErrors(kind.named("T") + rest).unlike(Kind.INPUT_OBJECT.named("T") + rest);
  }

  private static void expectListedOnce(String name, String definitions) {
    request(Kind.QUERY + definitions, "{ __schema { directives { name } } }")
        .send()
        .satisfies(
            "directives that include @" + name + " once",
            response ->
                namesAt(response, "__schema.directives").stream().filter(name::equals).count()
                    == 1);
  }

  @Test
  @Requirement("skip-and-include-provided")
  void the_built_in_directives_stay_beside_a_schema_s_own() {
    expectValid(
        "type Query { a: Int } directive @mark on FIELD",
        "{ a @mark @skip(if: false) @include(if: true) }");
  }
}
