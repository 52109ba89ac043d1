package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.2.3.1", title = "Lone Anonymous Operation")
class LoneAnonymousOperationConformanceTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        { tide } query Other { motto }                            | { tide }     | query Now { tide }
        query Other { motto } { tide }                            | { tide }     | query Now { tide }
        { tide } mutation Other { dredge }                        | { tide }     | query Now { tide }
        { tide } subscription Other { level }                     | { tide }     | query Now { tide }
        query A { motto } { tide } query B { motto }              | { tide }     | query Now { tide }
        query { tide } query Other { motto }                      | query {      | query Now {
        query ($p: Int) { depth(pier: $p) } query Other { motto } | query (      | query Now(
        mutation { dredge } query Other { motto }                 | mutation     | mutation Now
        subscription { level } query Other { motto }              | subscription | subscription Now
        """)
  @Requirement("anonymous-operation-is-alone")
  void an_anonymous_operation_cannot_stand_beside_a_named_one(
      String document, String anonymous, String named) {
    expectErrors(document).byRule("5.2.3.1").fixedBy(anonymous, named);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"{ motto }", "query { motto }", "mutation { dredge }", "subscription { level }"})
  @Requirement("anonymous-operation-is-alone")
  void an_anonymous_operation_cannot_stand_beside_another(String other) {
    expectErrors("{ tide } " + other).byRule("5.2.3.1").unlike(other);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ ...Water } fragment Water on Query { tide }",
        "fragment Water on Query { tide } { ...Water ...Words } fragment Words on Query { motto }",
        "mutation { ...Dig } fragment Dig on Mutation { dredge }"
      })
  @Requirement("anonymous-operation-is-alone")
  void fragments_do_not_count_as_operations(String document) {
    expectValid(document);
  }
}
