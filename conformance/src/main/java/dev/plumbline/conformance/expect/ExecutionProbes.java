package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.expect.Probe.Check.raises;
import static dev.plumbline.conformance.expect.Probe.Check.yields;
import static dev.plumbline.conformance.expect.Probe.probe;
import static dev.plumbline.conformance.expect.Usage.complaint;
import static dev.plumbline.conformance.expect.Usage.expecting;
import static dev.plumbline.conformance.expect.Usage.sent;
import static dev.plumbline.conformance.expect.Usage.syntax;

import dev.plumbline.conformance.verdict.JsonValues;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Probes for how a request is executed. */
final class ExecutionProbes {
  private static final String PAIR = "type Query { a: Int b: Int }";
  private static final String NO_OPERATION =
      "Gives no request error when no operation can be picked";

  /** A string that a resolver returns, and so no key, type name or message. */
  private static final Pattern RESULT =
      Pattern.compile("(?<!\"\\$(?:error|type|argument)\":|\"then\":)\"(\\w+)\"(?!:)");

  private ExecutionProbes() {}

  static List<Probe> all() {
    return List.of(
        probe(
            "unknown operation names",
            NO_OPERATION,
            "6.1/algorithm-get-operation 6.1",
            threw(),
            raises(request(PAIR, "query A { a }").operationName("B"))),
        probe(
            "missing operation names",
            NO_OPERATION,
            "6.1/algorithm-get-operation 6.1",
            threw(),
            raises(request(PAIR, "query A { a } query B { b }"))),
        probe(
            "skipping",
            "Does not obey @skip",
            "3.13.1/excludes-when-true 3.13.1 6.3.2",
            syntax(" @skip "),
            yields(request(PAIR, "{ a b @skip(if: true) }").root("{a: 1, b: 2}"), "{a: 1}")),
        probe(
            "including",
            "Does not obey @include",
            "3.13.2/includes-only-when-true 3.13.2 6.3.2",
            syntax(" @include "),
            yields(request(PAIR, "{ a b @include(if: false) }").root("{a: 1, b: 2}"), "{a: 1}")),
        probe(
            "fractions as IDs",
            "Accepts a fraction as an ID variable",
            "3.5.5/other-input-is-request-error",
            syntax(" : (?:\\[ )?ID ").and(sent("variables", "\\d\\.\\d")),
            raises(
                request("type Query { a(b: ID): Int }", "query ($v: ID) { a(b: $v) }")
                    .variables("{v: 7.5}"))),
        probe(
            "null variables in lists",
            "Lets a null variable into a list of non-null items",
            "6.4.1/algorithm-coerce-argument-values",
            syntax(" \\[ [^\\]]*\\$")
                .and(sent("variables", "null"))
                .and(ExecutionProbes::raisedNothing),
            raises(
                request("type Query { a(b: [Int!]): Int }", "query ($v: Int = 1) { a(b: [$v]) }")
                    .variables("{v: null}"))),
        probe(
            "words as Int results",
            "Turns a result that is no number into an Int",
            "3.5.1/result-lossless-or-error",
            returns("[a-z]+")
                .and(syntax(" Int "))
                .and(expecting("error"))
                .and(ExecutionProbes::raisedNothing),
            raises(resolving("Int", "", "'many'"))),
        probe(
            "unknown enum results",
            "Gives no execution error for a result that its enum lacks",
            "3.9/impossible-result-is-error",
            syntax(" enum \\w").and(threw().or(ExecutionProbes::returnsUnknownValue)),
            raises(resolving("T", "enum T { A }", "'B'"))),
        probe(
            "refused scalar results",
            "Gives no execution error for a result that a custom scalar refuses",
            "3.5/result-upholds-contract",
            sent("root", "\\$refuse"),
            raises(resolving("T", "scalar T", "'$refuse'"))),
        probe(
            "scalar results coerced to null",
            "Gives no execution error when result coercion yields null",
            "6.4.3/coerced-result-is-valid",
            sent("root", "\\$null"),
            raises(resolving("T", "scalar T", "'$null'"))),
        probe(
            "single values as list results",
            "Gives no execution error for a result that is no list",
            "6.4.3/algorithm-complete-value",
            syntax(" \\[ ").and(threw()),
            raises(resolving("[Int]", "", "7"))),
        probe(
            "impossible object types",
            "Gives no execution error for a value of no possible type",
            "6.4.3/abstract-type-is-resolved",
            syntax(" (?:union|interface) \\w").and(threw()),
            raises(
                request(
                        "type Query { a: T u: U } union T = Query type U { b: Int }",
                        "{ a { __typename } }")
                    .root("{a: {$type: 'U'}}"))),
        probe(
            "serial mutations",
            "Starts a mutation field before the one before it has finished",
            "6.3.4/serial-completes-each-entry 6.3.4",
            syntax(" mutation (?!:)").and(sent("root", "\\$late")).and(expecting("in this order")),
            serialOrder()),
        probe(
            "aliases in paths",
            "Does not use aliases in the paths of errors",
            "7.1.4/path-uses-aliases",
            syntax(" \\w+ : \\w").and(complaint(Complaint.WRONG_PATH)),
            hasPath(request(PAIR, "{ k: a }").root("{a: {$error: 'no'}}"), "k")),
        probe(
            "indices in paths",
            "Gives wrong list indices in the paths of errors",
            "7.1.4/path-segment-types",
            syntax(" \\[ ").and(complaint(Complaint.WRONG_PATH)),
            hasPath(
                request("type Query { a: [T] } type T { b: Int }", "{ a { b } }")
                    .root("{a: [{}, {b: {$error: 'no'}}]}"),
                "a.1.b")));
  }

  private static Execution resolving(String type, String definition, String result) {
    return request("type Query { a: " + type + " } " + definition, "{ a }")
        .root("{a: " + result + "}");
  }

  private static Probe.Check serialOrder() {
    List<String> order = List.of("call a", "finish a", "call b");
    return new Probe.Check(
        request(PAIR + " type Mutation { a: Int b: Int }", "mutation { a b }")
            .root("{a: {$late: 1, ms: 5}, b: 2}")
            .request(),
        String.join(", then ", order),
        answer -> new Calls(JsonValues.objects(answer.get("calls"))).lines().equals(order),
        false);
  }

  /** Whether an error has a path at all is for section 7.1.6 to judge. */
  private static Probe.Check hasPath(Execution execution, String path) {
    return new Probe.Check(
        execution.request(),
        "an error, with no path but " + path,
        answer ->
            !answer.errors().isEmpty()
                && answer.errors().stream()
                    .map(error -> error.get("path"))
                    .allMatch(given -> given == null || JsonValues.dotted(given).equals(path)),
        false);
  }

  /** The probe then explains it only if it ends in the same exception. */
  private static Predicate<Usage> threw() {
    return complaint(Complaint.THROWS);
  }

  private static boolean raisedNothing(Usage usage) {
    return usage.failure().answer().errors().isEmpty();
  }

  private static Predicate<Usage> returns(String regex) {
    return usage -> results(usage).anyMatch(result -> result.matches(regex));
  }

  private static boolean returnsUnknownValue(Usage usage) {
    return raisedNothing(usage)
        && results(usage)
            .anyMatch(name -> name.matches("[A-Z]+") && !usage.tokens().contains(name));
  }

  private static Stream<String> results(Usage usage) {
    return RESULT.matcher(usage.sent("root")).results().map(match -> match.group(1));
  }
}
