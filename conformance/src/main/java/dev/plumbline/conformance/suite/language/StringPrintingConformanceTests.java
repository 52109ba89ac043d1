package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectPrinted;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.string;

import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.10.4", title = "String Value")
class StringPrintingConformanceTests {
  private static final Pattern FIXED_WIDTH_SURROGATE = Pattern.compile("\\\\u[dD][89abAB]");

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"0000", "0007", "0008", "0009", "000B", "000D", "001F", "007F", "0080", "009F"})
  @Requirement("print-escapes-control-characters")
  void a_printer_escapes_control_characters(String hex) {
    String text = raw("x<U+" + hex + ">y");
    expectPrinted("{ f(a: \"x\\u" + hex + "y\") }")
        .toSatisfy(
            "U+" + hex + " is printed as an escape sequence", printed -> !printed.contains(text))
        .toParseAs(passing(string(text)));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+10000>", "<U+1F30A>", "<U+10FFFF>"})
  @Requirement({"print-avoids-surrogate-pairs", "pairs-are-avoided"})
  void a_printer_does_not_escape_a_supplementary_character_as_a_pair(String character) {
    expectPrinted(raw("{ f(a: \"low" + character + "tide\") }"))
        .toSatisfy(
            "the string, with no four-digit escape of a surrogate",
            printed -> printed.contains("tide") && !FIXED_WIDTH_SURROGATE.matcher(printed).find());
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"/", "<U+00A0>", "<U+00E9>", "<U+2028>", "<U+1F30A>"})
  @Advice("The spec defines no printer, but tools rely on one that keeps each string.")
  @Editions(from = "September2025", cases = "U+1F30A")
  void a_printer_is_free_to_escape_other_characters_or_not(String character) {
    expectPrinted(raw("{ f(a: \"x" + character + "y\") }"))
        .toParseAs(passing(string(raw("x" + character + "y"))));
  }
}
