package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Syntax that has been proposed, or that some parsers once had, and is not in this edition. */
@SpecSection(value = "2", title = "Language")
class ProposedSyntaxConformanceTests {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { a! }       => { a }
          { a? }       => { a }
          { a(x: 1)! } => { a(x: 1) }
          { a! { b } } => { a { b } }
          { a? @d }    => { a @d }
          { a[!] }     => { a }
          { a[]! }     => { a }
          """)
  @Requirement({"tokens-form-one-document", "characters-form-tokens"})
  void client_controlled_nullability_is_refused(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { ...F(x: 1) }                 => { ...F }
          fragment F($x: Int) on T { a } => fragment F on T { a }
          """)
  @Requirement("tokens-form-one-document")
  void fragment_arguments_are_refused(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { a.b }   => { a { b } }
          { a>b }   => { a { b } }
          { T.a }   => { ... on T { a } }
          { a(x:) } => { a(x: $x) }
          query:a   => query { a }
          """)
  @Requirement({"tokens-form-one-document", "characters-form-tokens"})
  void operation_expressions_are_refused(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          error Missing { code: Int }        => type Missing { code: Int }
          extend error Missing { code: Int } => extend type Missing { code: Int }
          """)
  @Requirement("tokens-form-one-document")
  void an_error_type_key_word_is_refused(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          query ($v: Int?) { a } => query ($v: Int) { a }
          query ($v: Int*) { a } => query ($v: Int!) { a }
          """)
  @Requirement("characters-form-tokens")
  void other_type_modifiers_are_refused(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }
}
