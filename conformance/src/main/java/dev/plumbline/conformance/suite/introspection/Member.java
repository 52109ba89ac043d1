package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import org.jspecify.annotations.Nullable;

/**
 * The places that can be deprecated. Each has a schema with two members there, {@code plain} and
 * {@code marked}, and a query that lists them.
 */
enum Member {
  OBJECT_FIELD(
      "type Query { plain: Int, %s marked: Int %s }",
      "{ __type(name: \"Query\") { fields%s } }", "__type.fields"),
  INTERFACE_FIELD(
      """
        type Query { load: Load }
        interface Load { plain: Int, %s marked: Int %s }
        type Crate implements Load { plain: Int, marked: Int }
        """,
      "{ __type(name: \"Load\") { fields%s } }", "__type.fields"),
  FIELD_ARGUMENT(
      "type Query { take(plain: Int, %s marked: Int %s): Int }",
      "{ __type(name: \"Query\") { fields { name args%s } } }", "__type.fields.take.args"),
  INTERFACE_FIELD_ARGUMENT(
      """
        type Query { load: Load }
        interface Load { take(plain: Int, %s marked: Int %s): Int }
        type Crate implements Load { take(plain: Int, marked: Int): Int }
        """,
      "{ __type(name: \"Load\") { fields { name args%s } } }", "__type.fields.take.args"),
  DIRECTIVE_ARGUMENT(
      "type Query { tide: Int } directive @take(plain: Int, %s marked: Int %s) on FIELD",
      "{ __schema { directives { name args%s } } }", "__schema.directives.take.args"),
  INPUT_FIELD(
      "type Query { take(berth: Berth): Int } input Berth { plain: Int, %s marked: Int %s }",
      "{ __type(name: \"Berth\") { inputFields%s } }", "__type.inputFields"),
  ENUM_VALUE(
      "type Query { unit: Unit } enum Unit { plain %s marked %s }",
      "{ __type(name: \"Unit\") { enumValues%s } }", "__type.enumValues");

  private static final String ALL = "(includeDeprecated: true)";

  private final String schema;
  private final String query;
  private final String path;

  Member(String schema, String query, String path) {
    this.schema = schema;
    this.query = query;
    this.path = path;
  }

  /** With {@code marked} deprecated, the list has these names when it is given these arguments. */
  void expectListed(String arguments, String... names) {
    ask("", "@deprecated", arguments + " { name }").lists(path, names);
  }

  /** One request asks for the list without and with what is deprecated, in both orders. */
  void expectListedBothWays() {
    String owner = path.substring(0, path.lastIndexOf('.') + 1);
    String list = path.substring(owner.length());
    ask(
            "",
            "@deprecated",
            " { name } all: %1$s%2$s { name } again: %1$s { name }".formatted(list, ALL))
        .lists(path, "plain")
        .lists(owner + "all", "plain", "marked")
        .lists(owner + "again", "plain");
    ask("", "@deprecated", ALL + " { name } current: " + list + " { name }")
        .lists(path, "plain", "marked")
        .lists(owner + "current", "plain");
  }

  /** With this directive on {@code marked}, the field has these values for the two members. */
  void expectValues(String directive, String field, Object marked, @Nullable Object plain) {
    ask("", directive, ALL + " { name " + field + " }")
        .has(path + ".marked." + field, marked)
        .has(path + ".plain." + field, plain);
  }

  /** Lists both members, with this description on {@code marked}. */
  Introspected describedAs(String description) {
    return ask('"' + description + '"', "", " { name description }");
  }

  String descriptionPath() {
    return path + ".marked.description";
  }

  private Introspected ask(String description, String directive, String selection) {
    return introspect(schema.formatted(description, directive), query.formatted(selection));
  }
}
