package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.Probe.Check.invalid;
import static dev.plumbline.conformance.expect.Probe.Check.valid;
import static dev.plumbline.conformance.expect.Probe.probe;
import static dev.plumbline.conformance.expect.Usage.complaint;
import static dev.plumbline.conformance.expect.Usage.expecting;
import static dev.plumbline.conformance.expect.Usage.sent;
import static dev.plumbline.conformance.expect.Usage.syntax;
import static dev.plumbline.conformance.expect.Usage.token;

import java.util.List;

/** Probes for what a request can ask of a schema. */
final class ValidationProbes {
  private static final String QUERY = "type Query { a: Int } ";
  private static final String SUBSCRIPTION = QUERY + "type Subscription { a: Int b: Int }";
  private static final String ONE_OF =
      "type Query { a(t: T): Int } input T @oneOf { b: Int c: Int }";
  private static final String NO_ROOT_RULE = "Does not check the root fields of a subscription";

  private ValidationProbes() {}

  static List<Probe> all() {
    return List.of(
        probe(
            "@skip",
            "Does not provide @skip",
            "3.13/skip-and-include-provided",
            syntax(" @skip "),
            valid(QUERY, "{ a @skip(if: false) }")),
        probe(
            "@include",
            "Does not provide @include",
            "3.13/skip-and-include-provided",
            syntax(" @include "),
            valid(QUERY, "{ a @include(if: true) }")),
        introspection("__typename", "4.1/typename-is-concrete-type 4.1", "{ __typename }"),
        introspection(
            "__schema",
            "4.2/meta-fields-on-query-root 4.2 4.2.1",
            "{ __schema { queryType { name } } }"),
        introspection(
            "__type", "4.2/meta-fields-on-query-root 4.2", "{ __type(name: \"Query\") { name } }"),
        introspection(
            "isOneOf", "4.2.2/input-is-one-of", "{ __type(name: \"Query\") { isOneOf } }"),
        introspection(
            "specifiedByURL",
            "4.2.2/custom-scalar-url",
            "{ __type(name: \"Query\") { specifiedByURL } }"),
        introspection(
            "isRepeatable",
            "4.2.6/directive-is-repeatable",
            "{ __schema { directives { isRepeatable } } }"),
        probe(
            "the description of a schema",
            "Has no field description on __Schema",
            "4.2.1/schema-description",
            syntax(" __schema \\{ description "),
            valid(QUERY, "{ __schema { description } }")),
        probe(
            "hidden arguments",
            "Cannot list deprecated arguments",
            "4.2.3/field-args 4.2.6/directive-args",
            syntax(" args \\( includeDeprecated "),
            valid(
                QUERY,
                "{ __schema { queryType { fields { args(includeDeprecated: true) { name } } } } }")),
        probe(
            "OneOf values",
            "Ignores @oneOf",
            "3.10.1/exactly-one-field-set 3.10.1 3.13.5",
            syntax(" @oneOf "),
            invalid(ONE_OF, "{ a(t: {b: 1, c: 2}) }")),
        probe(
            "null in OneOf values",
            "Accepts null as the one entry of a OneOf literal",
            "3.10.1/one-non-null-entry-given",
            syntax(" \\{ \\w+ : null } ").and(sent("schema", "@oneOf")),
            invalid(ONE_OF, "{ a(t: {b: null}) }")),
        probe(
            "input fields with defaults",
            "Takes a non-null input field with a default for a required one",
            "5.6.4/other-fields-are-optional",
            syntax(" input \\w+ \\{ [^}]* ! = "),
            valid("type Query { a(t: T): Int } input T { b: Int! = 1 }", "{ a(t: {}) }")),
        probe(
            "non-null variables with defaults",
            "Refuses a default for a non-null variable",
            "6.1.2/algorithm-coerce-variable-values",
            syntax(" \\$\\w+ : [\\w\\[\\]! ]* ! = "),
            valid("type Query { a(b: Int): Int }", "query ($v: Int! = 1) { a(b: $v) }")),
        probe(
            "reordered object literals",
            "Tells object literals apart by the order of their fields",
            "2.10.8/object-fields-unordered",
            syntax(" (\\w+ \\( \\w+ : \\{) .* \\1 "),
            valid(
                "type Query { a(t: T): Int } input T { b: Int c: Int }",
                "{ a(t: {b: 1, c: 2}) a(t: {c: 2, b: 1}) }")),
        probe(
            "infinite float literals",
            "Accepts a Float literal that is too large for a double",
            "3.5.2/non-finite-input-is-error",
            token("-?(?:[\\d.]+e\\d{3}|\\d{309})"),
            invalid("type Query { a(b: Float): Int }", "{ a(b: 1e999) }")),
        probe(
            "nullable variables for fields with defaults",
            "Refuses a nullable variable for a non-null input field that has a default",
            "5.8.5/algorithm-is-variable-usage-allowed 5.8.5",
            syntax(" \\{ [^}]*: \\$").and(sent("schema", "input [^}]*! =")),
            valid(
                "type Query { a(t: T): Int } input T { b: Int! = 1 }",
                "query ($v: Int) { a(t: {b: $v}) }")),
        probe(
            "repeated subscription fields",
            "Counts a subscription's root field twice when it is selected twice",
            "5.2.4.1/algorithm-collect-subscription-fields 5.2.4.1",
            syntax(" subscription [^{]*\\{ (?:\\S+ )*?(\\w+) (?:\\S+ )*?\\1 "),
            valid(SUBSCRIPTION, "subscription { a a }")),
        probe(
            "two subscription fields",
            NO_ROOT_RULE,
            "5.2.4.1/one-root-field 5.2.4.1",
            syntax(" subscription (?:\\w+ )?\\{ (\\w+) (?!\\1 )(?:\\w|\\.\\.\\. \\{)")
                .and(complaint(Complaint.WRONG_LOCATION).negate()),
            invalid(SUBSCRIPTION, "subscription { a b }")),
        probe(
            "introspection as a subscription",
            NO_ROOT_RULE,
            "5.2.4.1/root-field-is-not-introspection",
            syntax(" subscription \\{ __typename } ")
                .and(complaint(Complaint.WRONG_LOCATION).negate()),
            invalid(SUBSCRIPTION, "subscription { __typename }")));
  }

  /** A test can also miss the field in a list of fields, and then names it in what it expects. */
  private static Probe introspection(String field, String homes, String document) {
    return probe(
        field,
        "Has no introspection field " + field,
        homes,
        syntax(" " + field + " ").or(expecting("fields." + field + ".")),
        valid(QUERY, document).orShowsAnywhere());
  }
}
