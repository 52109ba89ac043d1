package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.reading.Schema;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.manifest.io.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What every execution builds on, and no request can be written without. If the plainest case of
 * one goes wrong just as a test's request does, the test is not the one to charge.
 */
final class Basics {
  private static final String FAILS = "{$error: 'no'}";
  private static final String NULLS = "6.4.4 6.4.3 3.12 3.12.1";
  private static final String PATHS = "7.1.4 7.1.6";
  private static final String ARGUMENTS_DUE = "6.4.1 2.10.5 3.10 3.12 6.1.2";
  private static final String INTROSPECTION = "4.2 4.2.1 4.2.2 4.2.3 4.2.4 4.2.5 4.2.6 D";
  private static final String NESTED =
      "type Query { a: Int b: Int t: T l: [T] m: [Int!] } type T { a: Int n: Int! }";
  private static final String DESCRIBED =
      """
      type Query { u(a: In): U i: I }
      "T" type T implements I { "F" f("A" a: Int = 1): [E!] g: Int @deprecated(reason: "R") }
      interface I { f(a: Int): [E] } union U = T input In { "B" b: Int }
      enum E { "X" X Y @deprecated(reason: "R") }""";

  /** The plainest request that validation refuses. */
  static final Request INVALID =
      Request.of("execute")
          .with("schema", NESTED)
          .with("document", "{ a z }")
          .with("root", Map.of());

  /** An example, and the sections whose tests are charged if the target gets it wrong. */
  record Basic(String homes, Example example) {}

  static final List<Basic> ALL =
      List.of(
          nested("6.4.3 6.3.3 3.6 7.1.5", "{ a b }", "{b: 1}", "{a: null, b: 1}"),
          nested(
              "7.2.2 3.6 6.3.2 6.3.3", "{ b a t { a } }", "{a: 1, b: 2}", "{b: 2, a: 1, t: null}"),
          nested("6.3.2 6.3.3 6.4.3 3.6", "{ t { a } }", "{t: {a: 1}}", "{t: {a: 1}}"),
          nested(NULLS + " 7.1.6", "{ a b }", "{a: " + FAILS + ", b: 1}", "{a: null, b: 1}", "a"),
          nested(
              NULLS + " 7.1.6",
              "{ a b }",
              "{a: " + FAILS + ", b: " + FAILS + "}",
              "{a: null, b: null}",
              "a",
              "b"),
          nested(NULLS, "{ t { n } }", "{t: {}}", "{t: null}", "t.n"),
          nested(NULLS + " 3.11", "{ m }", "{m: [null]}", "{m: null}", "m.0"),
          nested(
              NULLS + " 3.11",
              "{ l { a } }",
              "{l: [{a: 1}, " + FAILS + "]}",
              "{l: [{a: 1}, null]}",
              "l.1"),
          nested("3.11 6.4.3", "{ l { a } }", "{l: [null, {a: 1}]}", "{l: [null, {a: 1}]}"),
          nested(PATHS, "{ t { a } }", "{t: {a: " + FAILS + "}}", "{t: {a: null}}", "t.a"),
          nested(PATHS, "{ k: a }", "{a: " + FAILS + "}", "{k: null}", "k"),
          nested(
              PATHS,
              "{ l { a } }",
              "{l: [{a: 1}, {a: " + FAILS + "}]}",
              "{l: [{a: 1}, {a: null}]}",
              "l.1.a"),
          argument("{ a }", "{}"),
          argument("{ a(b: null) }", "{b: null}"),
          argument("{ a(i: {c: null}) }", "{i: {c: null}}"),
          argument("query ($v: Int) { a(b: $v) }", "{}"),
          new Basic(
              ARGUMENTS_DUE,
              argument("query ($v: Int) { a(b: $v) }", "{b: null}")
                  .example
                  .with("variables", "{v: null}")),
          new Basic(
              "4.1",
              Example.yielding(
                  DESCRIBED,
                  "{ __typename u { __typename } i { __typename } }",
                  "{u: {$type: 'T'}, i: {$type: 'T'}}",
                  "{__typename: 'Query', u: {__typename: 'T'}, i: {__typename: 'T'}}")),
          introspected("T", "kind name description", "kind: 'OBJECT', name: 'T', description: 'T'"),
          introspected("T", "interfaces { name }", "interfaces: [{name: 'I'}]"),
          introspected("U", "possibleTypes { name }", "possibleTypes: [{name: 'T'}]"),
          introspected("I", "possibleTypes { name }", "possibleTypes: [{name: 'T'}]"),
          introspected(
              "T",
              "fields { description args { description defaultValue type { name } } }",
              "fields: [{description: 'F', args: [{description: 'A', defaultValue: '1', type: {name: 'Int'}}]}]"),
          introspected(
              "I",
              "fields { type { kind ofType { name } } }",
              "fields: [{type: {kind: 'LIST', ofType: {name: 'E'}}}]"),
          introspected("E", "enumValues { description }", "enumValues: [{description: 'X'}]"),
          introspected("In", "inputFields { description }", "inputFields: [{description: 'B'}]"),
          introspected(
              "T",
              "fields(includeDeprecated: true) { isDeprecated deprecationReason }",
              "fields: [{isDeprecated: false, deprecationReason: null}, {isDeprecated: true, deprecationReason: 'R'}]"));

  private Basics() {}

  private static Basic nested(
      String homes, String document, String root, String data, String... errorPaths) {
    return new Basic(homes, Example.yielding(NESTED, document, root, data, errorPaths));
  }

  private static Basic argument(String document, String received) {
    return new Basic(
        ARGUMENTS_DUE,
        Example.passing("b: Int i: I", "input I { c: Int d: Int }", document, received));
  }

  private static Basic introspected(String type, String selections, String entries) {
    String document = "{ __type(name: \"" + type + "\") { " + selections + " } }";
    return new Basic(
        INTROSPECTION, Example.yielding(DESCRIBED, document, "{}", "{__type: {" + entries + "}}"));
  }

  /** The sections of the first basic that goes wrong in this very way. */
  static String homesOf(Difference difference, Failure failure) {
    boolean isOfPath = List.of(Difference.NO_PATH, Difference.WRONG_PATH).contains(difference);
    return Stream.concat(ALL.stream(), echo(difference, failure).stream())
        .filter(it -> it.example.goesWrong(failure).filter(difference::isLike).isPresent())
        .map(it -> isOfPath ? PATHS + " 6.4.4" : it.homes)
        .findFirst()
        .orElse("");
  }

  /** Just the leaf that differs, as the only result or argument of a request. */
  private static Optional<Basic> echo(Difference difference, Failure failure) {
    Difference.Leaf leaf = difference.leaf();
    Schema schema = failure.input.schema;
    if (leaf == null) {
      return Optional.empty();
    }
    if (leaf.isUnfit()) {
      return Optional.of(
              new Basic(
                  schema.sectionOf(leaf.type()) + " 3.5 6.4.3",
                  Example.yielding(
                      "type Query { a: " + leaf.type() + " }",
                      "{ a }",
                      "{a: " + Json.write(leaf.value()) + "}",
                      "{a: null}",
                      "a")))
          .filter(any -> Schema.SCALARS.containsKey(leaf.type()));
    }
    boolean isList = leaf.value() instanceof List;
    String type = isList ? "[Int]" : leaf.type();
    String value = Json.write(leaf.value());
    String literal = Values.literal(leaf.value(), type, schema);
    String definition =
        Schema.SCALARS.containsKey(type) || isList
            ? ""
            : schema.wordOf(type).equals("enum")
                ? "enum " + type + " { " + literal + " }"
                : "scalar " + type;
    String section = isList ? "3.11" : schema.sectionOf(type);
    return Optional.of(
        failure.due.kind() == Due.Kind.DATA
            ? new Basic(
                section + " 6.4.3 7.2.1",
                Example.yielding(
                    "type Query { a: " + type + " } " + definition,
                    "{ a }",
                    "{a: " + value + "}",
                    "{a: " + value + "}"))
            : new Basic(
                section + " 6.4.1",
                Example.passing(
                    "b: " + type, definition, "{ a(b: " + literal + ") }", "{b: " + value + "}")));
  }
}
