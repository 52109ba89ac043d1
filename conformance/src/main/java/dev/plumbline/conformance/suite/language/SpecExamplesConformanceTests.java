package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;

import dev.plumbline.conformance.examples.SpecExamples;
import dev.plumbline.harness.Advice;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.harness.internal.OptionalCases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ArgumentsSource;

@SpecSection(value = "2.3", title = "Document")
class SpecExamplesConformanceTests {
  @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
  @ArgumentsSource(SpecExamples.class)
  @OptionalCases
  @Advice("Examples are not normative, and your copy may be of another edition than the run.")
  void an_example_of_the_spec_parses(String document) {
    expectValidSyntax(document);
  }
}
