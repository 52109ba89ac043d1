package dev.plumbline.conformance.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.corpus.InvalidDocument.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CorpusTest {
  private static final Path FOLDER = Path.of("src/main/resources/dev/plumbline/conformance/corpus");
  private static final String CORPUS = "dev.plumbline.conformance.corpus.Corpus";

  @Test
  void the_index_lists_every_file() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      List<String> present =
          files
              .filter(file -> Files.isRegularFile(file) && !file.getParent().equals(FOLDER))
              .map(file -> file.getParent().getFileName() + "/" + file.getFileName())
              .toList();

      assertThat(Corpus.files()).containsExactlyInAnyOrderElementsOf(present);
    }
  }

  @Test
  void every_file_belongs_to_a_case() {
    assertThat(Corpus.files())
        .hasSize(
            3 * Corpus.validDocuments().size()
                + 2 * Corpus.invalidDocuments().size()
                + 2 * Corpus.coordinates().size());
  }

  @Test
  void line_ends_and_byte_order_marks_survive_the_checkout() {
    assertThat(Corpus.read("valid/line-ends.graphql")).contains("\r\n");
    assertThat(Corpus.read("valid/byte-order-marks.graphql").codePointAt(0)).isEqualTo(0xFEFF);
  }

  @ParameterizedTest
  @MethodSource(CORPUS + "#validDocuments")
  void a_print_is_its_tree_in_the_canonical_layout(ValidSource document) {
    assertThat(document.canonicalPrint()).isEqualTo(CanonicalPrinter.print(document.tree()));
  }

  @ParameterizedTest
  @MethodSource(CORPUS + "#invalidDocuments")
  void the_broken_element_holds_the_token_and_does_not_open_the_file(InvalidDocument document) {
    assertThat(List.of(new Place(2, 1), document.first(), document.token(), document.last()))
        .isSortedAccordingTo(Comparator.comparingInt(Place::line).thenComparingInt(Place::column));
  }
}
