package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of input type inside nested lists, by each way that a value can arrive. */
@SpecSection(value = "3.11", title = "List")
class WrappedInputKindsConformanceTests {
  private static final String SCHEMA =
      """
            type Query { load(items: %s): Int }
            scalar Code
            enum Size { SMALL }
            input Crate { size: Size }
            """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          scalar        | Int   | 1             | 1
          custom scalar | Code  | "k7"          | 'k7'
          enum          | Size  | SMALL         | 'SMALL'
          input object  | Crate | {size: SMALL} | {size: 'SMALL'}
          """)
  @Requirement("single-input-wrapped-at-each-depth")
  void a_single_literal_is_wrapped_twice(String label, String type, String literal, String json) {
    request(SCHEMA.formatted("[[" + type + "!]!]!"), "{ load(items: " + literal + ") }")
        .expectArguments("{items: [[" + json + "]]}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          scalar        | Int   | 1             | 1
          custom scalar | Code  | "k7"          | 'k7'
          enum          | Size  | SMALL         | 'SMALL'
          input object  | Crate | {size: SMALL} | {size: 'SMALL'}
          """)
  @Requirement("single-input-wrapped-at-each-depth")
  void a_single_variable_value_is_wrapped_twice(
      String label, String type, String literal, String json) {
    request(
            SCHEMA.formatted("[[" + type + "!]!]!"),
            "query ($v: [[" + type + "!]!]!) { load(items: $v) }")
        .variables("{v: " + json + "}")
        .expectArguments("{items: [[" + json + "]]}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          scalar        | Int   | 1             | 1
          custom scalar | Code  | "k7"          | 'k7'
          enum          | Size  | SMALL         | 'SMALL'
          input object  | Crate | {size: SMALL} | {size: 'SMALL'}
          """)
  @Requirement("single-input-wrapped-at-each-depth")
  @Editions(from = "September2025")
  void a_single_default_is_wrapped_twice(String label, String type, String literal, String json) {
    request(SCHEMA.formatted("[[" + type + "!]!] = " + literal), "{ load }")
        .expectArguments("{items: [[" + json + "]]}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          scalar        | Int   | 1             | 1
          custom scalar | Code  | "k7"          | 'k7'
          enum          | Size  | SMALL         | 'SMALL'
          input object  | Crate | {size: SMALL} | {size: 'SMALL'}
          """)
  @Requirement("input-items-fit")
  void null_fits_only_the_level_that_is_nullable(
      String label, String type, String literal, String json) {
    expectErrors(
            SCHEMA.formatted("[[" + type + "!]]"), "{ load(items: [[" + literal + ", null]]) }")
        .fixedBy(", null]]", "], null]");
  }
}
