package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.Probe.Check.builds;
import static dev.plumbline.conformance.expect.Probe.Check.doesNotBuild;
import static dev.plumbline.conformance.expect.Probe.Check.valid;
import static dev.plumbline.conformance.expect.Probe.probe;
import static dev.plumbline.conformance.expect.Usage.complaint;
import static dev.plumbline.conformance.expect.Usage.syntax;
import static dev.plumbline.conformance.expect.Usage.typeSystem;

import java.util.List;

/** Probes for what a schema can be built from. */
final class SchemaProbes {
  private static final String QUERY = "type Query { a: Int } ";
  private static final String RESERVED = "Accepts a name that starts with two underscores";
  private static final String RESERVED_HOMES =
      "2.1.8/reserved-names 3.3 3.6 3.6.1 3.7 3.9 3.10 3.13 4";

  private SchemaProbes() {}

  static List<Probe> all() {
    return List.of(
        probe(
            "schemas",
            "Refuses the simplest schema",
            "3.3/schema-is-valid",
            typeSystem(),
            builds(QUERY)),
        kind("scalar", "3.5", "scalar T"),
        kind("interface", "3.7", "interface T { a: Int } type U implements T { a: Int }"),
        kind("union", "3.8", "union T = Query"),
        kind("enum", "3.9", "enum T { A }"),
        probe(
            "input types",
            "Refuses a schema with an input object",
            "3.10",
            syntax(" input \\w"),
            builds("type Query { a(b: T): Int } input T { c: Int }")),
        probe(
            "custom directives",
            "Refuses a schema with a directive of its own",
            "3.13",
            syntax(" directive @"),
            builds(QUERY + "directive @d on FIELD")),
        probe(
            "chosen roots",
            "Does not take the root types from a schema definition",
            "3.3.1",
            syntax("(?<! extend) schema [{@]"),
            valid("schema { query: T } type T { a: Int }", "{ a }").orShowsAnywhere()),
        probe(
            "interface hierarchies",
            "Refuses a schema in which an interface implements another",
            "3.7",
            syntax(" interface \\w+ implements "),
            builds(QUERY + "interface T { a: Int } interface U implements T { a: Int }")),
        probe(
            "repeated directives",
            "Refuses a repeatable directive that is repeated",
            "3.13/can-be-repeatable 3.13",
            syntax(" repeatable on "),
            valid(QUERY + "directive @d repeatable on FIELD", "{ a @d @d }").orShowsAnywhere()),
        probe(
            "schema extensions",
            "Does not apply extensions of the schema",
            "3.3.2 3.1",
            syntax(" extend schema "),
            valid(
                    "schema { query: Query } "
                        + QUERY
                        + "type T { b: Int } extend schema { mutation: T }",
                    "mutation { b }")
                .orShowsAnywhere()),
        extension(
            "scalar",
            "3.5.6",
            doesNotBuild(QUERY + "directive @d on SCALAR scalar T @d extend scalar T @d")),
        extension("type", "3.6.3", valid(QUERY + "extend type Query { b: Int }", "{ b }")),
        extension(
            "interface",
            "3.7.1",
            valid(
                "type Query { t: T } interface T { a: Int } extend interface T { b: Int } type U implements T { a: Int b: Int }",
                "{ t { b } }")),
        extension(
            "union",
            "3.8.1",
            valid(
                "type Query { t: T u: U } type U { a: Int } union T = Query extend union T = U",
                "{ t { ... on U { a } } }")),
        extension(
            "enum",
            "3.9.1",
            valid("type Query { a(t: T): Int } enum T { A } extend enum T { B }", "{ a(t: B) }")),
        extension(
            "input",
            "3.10.2",
            valid(
                "type Query { a(t: T): Int } input T { a: Int } extend input T { b: Int }",
                "{ a(t: {b: 1}) }")),
        probe(
            "reserved type names",
            RESERVED,
            RESERVED_HOMES,
            syntax(" (?:type|interface|union|enum|input|scalar) __\\w*+ ")
                .and(complaint(Complaint.ACCEPTS_INVALID))
                .and(syntax(" __(?:Schema|Type|TypeKind|Field) ").negate()),
            doesNotBuild("type Query { a: __T } type __T { a: Int }")),
        probe(
            "reserved member names",
            RESERVED,
            RESERVED_HOMES,
            syntax("(?:@| )__")
                .and(SchemaProbes::isSchemaItself)
                .and(syntax(" __(?:Schema|Type|TypeKind|Field) ").negate()),
            doesNotBuild("type Query { __a: Int }")),
        probe(
            "@deprecated",
            "Does not provide @deprecated",
            "3.13/deprecated-provided 3.13.3",
            syntax(" @deprecated "),
            builds("type Query { a: Int b: Int @deprecated }")),
        probe(
            "deprecated arguments",
            "Refuses @deprecated on an argument",
            "3.13.3",
            syntax(" \\( [^)]* @deprecated "),
            builds("type Query { a(b: Int @deprecated): Int }")),
        probe(
            "deprecated input fields",
            "Refuses @deprecated on an input field",
            "3.13.3",
            syntax(" input \\w+ \\{ [^}]* @deprecated "),
            builds(QUERY + "input T { a: Int b: Int @deprecated }")),
        probe(
            "deprecated inputs with defaults",
            "Refuses @deprecated on a non-null input that has a default",
            "3.13.3/made-optional-first",
            syntax(" ! = \\w+ @deprecated "),
            builds("type Query { a(b: Int! = 1 @deprecated): Int }")),
        probe(
            "@specifiedBy",
            "Does not provide @specifiedBy",
            "3.13/specified-by-provided",
            syntax(" @specifiedBy "),
            builds("type Query { a: T } scalar T @specifiedBy(url: \"https://example.org/t\")")),
        probe(
            "@oneOf",
            "Does not provide @oneOf",
            "3.13/one-of-provided",
            syntax(" @oneOf "),
            builds("type Query { a(t: T): Int } input T @oneOf { b: Int }")));
  }

  private static Probe kind(String word, String section, String definition) {
    return probe(
        word + " types",
        "Refuses a schema with a type of the kind " + word,
        section,
        syntax(" " + word + " \\w"),
        builds("type Query { t: T } " + definition));
  }

  private static Probe extension(String word, String section, Probe.Check check) {
    return probe(
        word + " extensions",
        "Does not apply type extensions",
        section + " 3.1 3.4.3",
        syntax(" extend " + word + " "),
        check.orShowsAnywhere());
  }

  private static boolean isSchemaItself(Usage usage) {
    return usage.failure().answer().request().operation().equals("build-schema");
  }
}
