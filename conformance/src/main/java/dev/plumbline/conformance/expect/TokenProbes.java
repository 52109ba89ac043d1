package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.Probe.Check.doesNotParse;
import static dev.plumbline.conformance.expect.Probe.Check.parses;
import static dev.plumbline.conformance.expect.Probe.Check.reads;
import static dev.plumbline.conformance.expect.Probe.probe;
import static dev.plumbline.conformance.expect.Usage.syntax;
import static dev.plumbline.conformance.expect.Usage.token;

import java.util.List;

/** Probes for the tokens of chapter 2. */
final class TokenProbes {
  private static final String BLOCK = "\"\"\"";
  private static final String QUOTED = "\"(?!\"\")";
  private static final String NUMBER = "-?\\d+(?:\\.\\d+)?+(?:[eE][+-]?\\d+)?+";

  private TokenProbes() {}

  static List<Probe> all() {
    return List.of(
        probe(
            "comments",
            "Refuses comments",
            "2.1.3/grammar-comment 2.1.3",
            token("#"),
            parses("{ a #note\n}")),
        probe("commas", "Refuses commas", "2.1.4/grammar-comma", token(","), parses("{ a, b }")),
        probe(
            "carriage returns",
            "Refuses a carriage return between tokens",
            "2.1.2/grammar-line-terminator",
            token("\r"),
            parses("{ a\rb }")),
        probe(
            "byte order marks",
            "Refuses a byte order mark",
            "2.1.6/grammar-unicode-bom",
            token("\uFEFF"),
            parses("\uFEFF{ a }")),
        probe(
            "text beyond ASCII",
            "Refuses text beyond ASCII",
            "2.1/grammar-source-character",
            token("\".*[^\\p{ASCII}]"),
            parses(passing("\"\u00E5\""))),
        probe(
            "unpaired surrogates",
            "Accepts half of a surrogate pair as a character",
            "2.1/grammar-source-character",
            token(".*\\p{Cs}"),
            doesNotParse(passing("\"" + (char) 0xD800 + "\""))),
        probe(
            "floats",
            "Refuses float literals",
            "2.10.2/grammar-float-value 2.10.2",
            token("-?\\d+[.eE]"),
            parses(passing("2.5"))),
        probe(
            "leading zeros",
            "Accepts a number with a leading zero",
            "2.10.1/int-no-leading-zero 2.10.2/float-no-leading-zero",
            token("-?0\\d"),
            doesNotParse(passing("[07]"))),
        probe(
            "names that touch a number",
            "Accepts a name directly after a number",
            "2.10.1/int-not-followed-by-dot-or-name 2.10.2/float-not-followed-by-name",
            token(NUMBER + "[A-Za-z_]"),
            doesNotParse(passing("[7a]"))),
        probe(
            "signs that touch a number",
            "Does not end a number before a sign",
            "2.10.1/grammar-int-value",
            token("-\\d").and(syntax("\\d -\\d")).or(syntax("\\d \\+ \\d")),
            reads(passing("[7-8]"), "-8")),
        probe(
            "fixed Unicode escapes",
            "Does not read four-digit Unicode escapes",
            "2.10.4/grammar-escaped-unicode 2.10.4/semantics-unicode-escape",
            token(QUOTED + ".*\\\\u\\p{XDigit}"),
            reads(passing("\"\\u0041\""), "A")),
        probe(
            "braced Unicode escapes",
            "Does not read Unicode escapes in braces",
            "2.10.4/grammar-escaped-unicode",
            token(QUOTED + ".*\\\\u\\{"),
            reads(passing("\"\\u{41}\""), "A")),
        probe(
            "surrogate pair escapes",
            "Does not read a surrogate pair of escapes",
            "2.10.4/semantics-surrogate-pair",
            token(QUOTED + ".*\\\\u[dD][89abAB]"),
            reads(passing("\"\\uD83C\\uDF0A\""), Character.toString(0x1F30A))),
        probe(
            "block strings",
            "Does not read block strings",
            "2.10.4/grammar-block-string 2.10.4",
            token(BLOCK),
            reads(passing(block("x \" y")), "x \" y")),
        probe(
            "indented block strings",
            "Keeps the indentation of a block string",
            "2.10.4/algorithm-block-string-value",
            token(BLOCK + ".*\n"),
            reads(passing(block("\n  x\n   y\n")), "x\n y")),
        probe(
            "carriage returns in block strings",
            "Does not end a line of a block string at a carriage return",
            "2.10.4/algorithm-block-string-value",
            token(BLOCK + ".*\r"),
            reads(passing(block("x\ry")), "x\ny")),
        probe(
            "backslashes in block strings",
            "Reads escapes in a block string",
            "2.10.4/semantics-block-character",
            token(BLOCK + ".*\\\\(?!\"\"\")"),
            reads(passing(block("x\\ny")), "x\\ny")));
  }

  private static String passing(String value) {
    return "{ f(a: " + value + ") }";
  }

  private static String block(String text) {
    return BLOCK + text + BLOCK;
  }
}
