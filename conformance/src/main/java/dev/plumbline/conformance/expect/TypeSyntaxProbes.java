package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.Probe.Check.doesNotParse;
import static dev.plumbline.conformance.expect.Probe.Check.parses;
import static dev.plumbline.conformance.expect.Probe.probe;
import static dev.plumbline.conformance.expect.Usage.syntax;
import static dev.plumbline.conformance.expect.Usage.typeSystem;

import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.manifest.io.Json;
import java.util.List;

/** Probes for the syntax of chapter 3. */
final class TypeSyntaxProbes {
  private static final String NEXT_DEFINITION =
      "(?:$|\"\" |(?:type|interface|union|enum|input|scalar|directive|schema|extend|query|fragment) )";
  private static final String LOCATION =
      "(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|FRAGMENT_DEFINITION|FRAGMENT_SPREAD|INLINE_FRAGMENT"
          + "|VARIABLE_DEFINITION|SCHEMA|SCALAR|OBJECT|FIELD_DEFINITION|ARGUMENT_DEFINITION"
          + "|INTERFACE|UNION|ENUM|ENUM_VALUE|INPUT_OBJECT|INPUT_FIELD_DEFINITION)";

  private TypeSyntaxProbes() {}

  static List<Probe> all() {
    return List.of(
        definition("type", "3.6/grammar-object-type-definition 3.6 3", "T { a: T }"),
        definition("scalar", "3.5/grammar-scalar-type-definition 3.5", "T"),
        definition("interface", "3.7/grammar-interface-type-definition 3.7", "T { a: T }"),
        definition("union", "3.8/grammar-union-type-definition 3.8", "T = A"),
        definition("enum", "3.9/grammar-enum-type-definition 3.9", "T { A }"),
        definition("input", "3.10/grammar-input-object-type-definition 3.10", "T { a: T }"),
        definition("directive", "3.13/grammar-directive-definition 3.13", "@d on FIELD"),
        definition("schema", "3.3/grammar-schema-definition 3.3", "{ query: T }"),
        extension("schema", "3.3.2/grammar-schema-extension", "{ query: T }"),
        extension("scalar", "3.5.6/grammar-scalar-type-extension", "T @d"),
        extension("type", "3.6.3/grammar-object-type-extension", "T { a: T }"),
        extension("interface", "3.7.1/grammar-interface-type-extension", "T { a: T }"),
        extension("union", "3.8.1/grammar-union-type-extension", "T = A"),
        extension("enum", "3.9.1/grammar-enum-type-extension", "T { A }"),
        extension("input", "3.10.2/grammar-input-object-type-extension", "T { a: T }"),
        withoutBody("type", "3.6/grammar-object-type-definition"),
        withoutBody("interface", "3.7/grammar-interface-type-definition"),
        withoutBody("union", "3.8/grammar-union-type-definition"),
        withoutBody("enum", "3.9/grammar-enum-type-definition"),
        withoutBody("input", "3.10/grammar-input-object-type-definition"),
        emptyBody("type", "(?:type|interface)", "3.6/grammar-fields-definition"),
        emptyBody("enum", "enum", "3.9/grammar-enum-values-definition"),
        emptyBody("input", "input", "3.10/grammar-input-fields-definition"),
        probe(
            "braces after a definition",
            "Reads the braces after a definition as a query",
            "3.6/grammar-object-type-definition",
            typeSystem().and(TypeSyntaxProbes::yieldedAnOperation),
            doesNotParse("type T { a }")),
        probe(
            "described types",
            "Refuses descriptions in a type system",
            "2.2/grammar-description",
            typeSystem().and(syntax("(?<![:=]) \"\" \\w")),
            parses("\"About\" type T { \"About\" a: T }")),
        probe(
            "described schemas",
            "Refuses a description on a schema definition",
            "3.3/grammar-schema-definition",
            syntax("\"\" schema [{@]"),
            parses("\"About\" schema { query: T }")),
        probe(
            "ampersands",
            "Refuses interfaces that are joined by an ampersand",
            "3.6/grammar-implements-interfaces",
            syntax(" implements [\\w ]*&"),
            parses("type T implements A & B { a: T }")),
        probe(
            "interfaces without ampersands",
            "Accepts interfaces with no ampersand between them",
            "3.6/grammar-implements-interfaces",
            syntax(" implements \\w+ \\w+ \\{"),
            doesNotParse("type T implements A B { a: T }")),
        probe(
            "interfaces of interfaces",
            "Refuses an interface that implements another",
            "3.7/grammar-interface-type-definition 3.7",
            syntax(" interface \\w+ implements "),
            parses("interface T implements A { a: T }")),
        probe(
            "leading bars in unions",
            "Refuses a leading bar",
            "3.8/grammar-union-member-types",
            syntax(" = \\| "),
            parses("union T = | A")),
        probe(
            "leading bars in locations",
            "Refuses a leading bar",
            "3.13/grammar-directive-locations",
            syntax(" on \\| "),
            parses("directive @d on | FIELD")),
        probe(
            "repeatable directives",
            "Refuses the key word repeatable",
            "3.13/grammar-directive-definition",
            syntax(" repeatable on "),
            parses("directive @d repeatable on FIELD")),
        probe(
            "unknown locations",
            "Accepts any name as the location of a directive",
            "3.13/grammar-directive-location",
            syntax(" directive @.* on(?: \\|)?(?: " + LOCATION + " \\|)* (?!" + LOCATION + " )\\w"),
            doesNotParse("directive @d on NOWHERE")));
  }

  private static Probe definition(String word, String homes, String rest) {
    return probe(
        word + " syntax",
        "Refuses " + word + " definitions",
        homes,
        syntax("(?<! extend) " + word + " [\\w@{]"),
        parses(word + " " + rest));
  }

  private static Probe extension(String word, String production, String rest) {
    return probe(
        "extend " + word + " syntax",
        "Refuses extensions",
        production + " " + TestPlace.of(production).section() + " 3.1 3.4.3",
        syntax(" extend " + word + " "),
        parses("extend " + word + " " + rest));
  }

  private static Probe withoutBody(String word, String production) {
    String head =
        "(?<! extend) " + word + " \\w+(?: implements(?: &)? \\w+(?: & \\w+)*)?(?: @\\w+)* ";
    return probe(
        word + " without a body",
        "Refuses a type definition without a body",
        production,
        syntax(head + NEXT_DEFINITION),
        parses(word + " T"));
  }

  private static Probe emptyBody(String word, String words, String production) {
    return probe(
        word + " with empty braces",
        "Accepts empty braces as the body of a type",
        production,
        syntax(" " + words + " \\w+ [^{]*\\{ } "),
        doesNotParse(word + " T { }"));
  }

  private static boolean yieldedAnOperation(Usage usage) {
    return usage.failure().complaint() == Complaint.ACCEPTS_INVALID
        && !usage.outline().matches(".* (?:query|mutation|subscription) (?!:).*")
        && Json.write(usage.failure().answer().get("tree")).contains("OperationDefinition");
  }
}
