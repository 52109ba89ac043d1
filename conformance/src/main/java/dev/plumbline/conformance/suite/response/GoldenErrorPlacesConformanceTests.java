package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.presumeSyntaxError;

import dev.plumbline.conformance.corpus.InvalidDocument;
import dev.plumbline.conformance.corpus.InvalidDocument.Place;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "7.1.6", title = "Errors")
class GoldenErrorPlacesConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.corpus.Corpus#invalidDocuments")
  @Requirement("error-has-locations")
  @Editions(until = "September2025", cases = "empty-selection-set")
  @Editions(from = "September2025", cases = "escaped-lone-surrogate")
  void a_syntax_error_is_located_within_the_broken_element(InvalidDocument document) {
    Place first = document.first();
    Place last = document.last();
    presumeSyntaxError("2.3/grammar-document", document.source())
        .between(first.line(), first.column(), last.line(), last.column());
  }
}
