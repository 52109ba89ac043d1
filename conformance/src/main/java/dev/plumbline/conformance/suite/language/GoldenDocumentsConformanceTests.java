package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectPrinted;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;

import dev.plumbline.conformance.corpus.InvalidDocument;
import dev.plumbline.conformance.corpus.ValidSource;
import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "2.3", title = "Document")
class GoldenDocumentsConformanceTests {
  private static final String VALID = "dev.plumbline.conformance.corpus.Corpus#validDocuments";
  private static final String INVALID = "dev.plumbline.conformance.corpus.Corpus#invalidDocuments";

  @ParameterizedTest(name = "{0}")
  @MethodSource(VALID)
  @Requirement("grammar-document")
  @Editions(
      from = "September2025",
      cases = {"executable-descriptions", "escapes-braced", "escapes-paired", "unicode-text"})
  void a_valid_document_and_its_canonical_print_give_its_tree(ValidSource document) {
    expectValidSyntax(document.source()).toEqual(document.tree());
    expectValidSyntax(document.canonicalPrint()).toEqual(document.tree());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(VALID)
  @Advice("The spec defines no printer, but tools rely on one that keeps the tree.")
  @Editions(
      from = "September2025",
      cases = {"executable-descriptions", "escapes-braced", "escapes-paired", "unicode-text"})
  void what_the_target_prints_gives_the_same_tree(ValidSource document) {
    expectPrinted(document.source()).toParseAs(document.tree());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(INVALID)
  @Requirement("grammar-document")
  @Editions(until = "September2025", cases = "empty-selection-set")
  @Editions(from = "September2025", cases = "escaped-lone-surrogate")
  void an_invalid_document_is_refused(InvalidDocument document) {
    expectSyntaxError(document.source()).unlike(document.twin());
  }
}
