package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.Probe.Check.doesNotParse;
import static dev.plumbline.conformance.expect.Probe.Check.parses;
import static dev.plumbline.conformance.expect.Probe.probe;
import static dev.plumbline.conformance.expect.Usage.syntax;
import static dev.plumbline.conformance.expect.Usage.typeSystem;

import java.util.List;

/** Probes for the syntax of chapter 2. */
final class LanguageProbes {
  private static final String NO_DESCRIPTIONS = "Refuses descriptions in executable documents";
  private static final String DESCRIPTION = "2.2/grammar-description";
  private static final String KEY_WORD =
      "(?:true|false|null|schema|extend|scalar|type|interface|implements|union|enum|input"
          + "|directive|repeatable|fragment)";
  private static final String VARIABLE_DEFINITION = " \\$\\w+ : [^)]*";

  private LanguageProbes() {}

  static List<Probe> all() {
    return List.of(
        probe(
            "key words as names",
            "Refuses a key word as a name",
            "2.1.8/grammar-name",
            syntax("(?:[$@]|\\.\\.\\. | on )" + KEY_WORD + " | " + KEY_WORD + " :"),
            parses(
                "{ true false null schema extend scalar type interface implements union enum input directive repeatable fragment }")),
        probe(
            "mutations",
            "Refuses mutations",
            "2.4/grammar-operation-type 2.4",
            syntax(" mutation (?!:)"),
            parses("mutation { a }")),
        probe(
            "subscriptions",
            "Refuses subscriptions",
            "2.4/grammar-operation-type 2.4",
            syntax(" subscription (?!:)"),
            parses("subscription { a }")),
        probe(
            "empty selection sets",
            "Accepts an empty selection set",
            "2.5/grammar-selection-set",
            syntax("(?<![:=\\[]) \\{ } ").and(typeSystem().negate()),
            doesNotParse("{ a { } }")),
        probe(
            "aliases",
            "Refuses aliases",
            "2.8/grammar-alias",
            typeSystem().negate().and(LanguageProbes::hasAlias),
            parses("{ k: a }")),
        probe(
            "fragments",
            "Refuses named fragments",
            "2.9/grammar-fragment-definition 2.9 2.9.1",
            syntax(" fragment \\w+ on | \\.\\.\\. (?!on )\\w"),
            parses("{ ...F } fragment F on T { a }")),
        probe(
            "inline fragments",
            "Refuses inline fragments",
            "2.9.2/grammar-inline-fragment 2.9.2",
            syntax(" \\.\\.\\. on "),
            parses("{ ... on T { a } }")),
        probe(
            "inline fragments without a type",
            "Refuses an inline fragment without a type condition",
            "2.9.2/grammar-inline-fragment 2.9.2",
            syntax(" \\.\\.\\. [{@]"),
            parses("{ ... { a } }")),
        probe(
            "null literals",
            "Refuses the null literal",
            "2.10.5/grammar-null-value 2.10.5",
            syntax(" null (?!:)"),
            parses("{ f(a: null) }")),
        probe(
            "list literals",
            "Refuses list literals",
            "2.10.7/grammar-list-value 2.10.7",
            syntax(" = \\[ ").or(syntax("(?<!\\$\\w{1,40}) : \\[ ").and(typeSystem().negate())),
            parses("{ f(a: [1]) }")),
        probe(
            "object literals",
            "Refuses object literals",
            "2.10.8/grammar-object-value 2.10.8",
            syntax(" [:=\\[] \\{ "),
            parses("{ f(a: {k: 1}) }")),
        probe(
            "directives",
            "Refuses directives",
            "2.13/grammar-directive 2.13",
            syntax(" @\\w"),
            parses("{ a @d }")),
        probe(
            "variables",
            "Refuses variables",
            "2.11/grammar-variable 2.11",
            syntax(" \\$\\w"),
            parses("query ($v: T) { f(a: $v) }")),
        probe(
            "defaults of variables",
            "Refuses a default for a variable",
            "2.11/grammar-default-value",
            syntax(VARIABLE_DEFINITION + " = "),
            parses("query ($v: T = 1) { a }")),
        probe(
            "directives on variables",
            "Refuses directives on a variable definition",
            "2.11/grammar-variable-definition",
            syntax(VARIABLE_DEFINITION + " @"),
            parses("query ($v: T @d) { a }")),
        probe(
            "variables in constant lists",
            "Accepts a variable in a constant list",
            "2.10.7/grammar-list-value",
            syntax(" = [^)]*\\[ [^\\]]*\\$"),
            doesNotParse("query ($v: T = [$w]) { a }")),
        probe(
            "variables in constant directives",
            "Accepts a variable in a constant directive",
            "2.13/grammar-directive",
            syntax(VARIABLE_DEFINITION + " @\\w+ \\( [^)]*\\$")
                .or(typeSystem().or(syntax(" extend ")).and(syntax(" @\\w+ \\( [^)=]*\\$"))),
            doesNotParse("scalar S @d(a: $v)")),
        probe(
            "described operations",
            NO_DESCRIPTIONS,
            DESCRIPTION,
            syntax("\"\" (?:query|mutation|subscription) (?!:)"),
            parses("\"About\" query { a }")),
        probe(
            "described fragments",
            NO_DESCRIPTIONS,
            DESCRIPTION,
            syntax("\"\" fragment \\w"),
            parses("\"About\" fragment F on T { a }")),
        probe(
            "described variables",
            NO_DESCRIPTIONS,
            DESCRIPTION,
            syntax("\"\" \\$\\w+ :"),
            parses("query (\"About\" $v: T) { a }")),
        probe(
            "described shorthands",
            "Accepts a description before a query in shorthand",
            "2.4/shorthand-has-no-description 2.4",
            syntax("(?:^| }) \"\" \\{ "),
            doesNotParse("\"About\" { a }")));
  }

  /** Outside parentheses, a colon in an executable document can only follow an alias. */
  private static boolean hasAlias(Usage usage) {
    return usage.outline().replaceAll("\\([^()]*\\)", "").contains(" : ");
  }
}
