package dev.plumbline.conformance.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.corpus.Grammar.Alternative;
import dev.plumbline.conformance.corpus.Grammar.Production;
import dev.plumbline.conformance.corpus.Grammar.Symbol;
import dev.plumbline.manifest.io.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the corpus against the spec's own grammar, with no implementation in between. */
class CorpusGrammarE2E {
  private static final String CORPUS = "dev.plumbline.conformance.corpus.Corpus";
  private static final List<String> GOALS =
      List.of(
          "Document", "ExecutableDocument", "TypeSystemDocument", "TypeSystemExtensionDocument");

  private static String summary;
  private static Grammar grammar;

  @BeforeAll
  static void readGrammar() throws IOException {
    Path spec = Path.of(System.getProperty("spec.sources"), "September2025", "spec");
    summary = Files.readString(spec.resolve("Appendix C -- Grammar Summary.md"));
    grammar = Grammar.read(summary);
  }

  @Test
  void every_production_of_the_summary_is_read() {
    long written = summary.lines().filter(line -> line.matches("[A-Z]\\S+ ::?( .*)?")).count();

    assertThat(written).isGreaterThan(100);
    assertThat(grammar.productions()).hasSize((int) written);
  }

  @Test
  void the_corpus_uses_every_alternative_with_and_without_each_optional_symbol() {
    assertThat(unusedBy(Corpus.validDocuments())).isEmpty();
  }

  @Test
  void a_corpus_without_its_schema_documents_is_found_wanting() {
    List<ValidSource> fewer =
        Corpus.validDocuments().stream().filter(it -> !it.source().contains("schema")).toList();

    assertThat(unusedBy(fewer)).anyMatch(choice -> choice.startsWith("SchemaExtension: "));
  }

  @ParameterizedTest
  @MethodSource(CORPUS + "#validDocuments")
  void a_valid_document_and_its_print_derive_its_tree(ValidSource document) {
    assertDerives(new Scan(grammar, document.source()).as("Document"), document);
    assertDerives(new Scan(grammar, document.canonicalPrint()).as("Document"), document);
  }

  @ParameterizedTest
  @MethodSource(CORPUS + "#coordinates")
  void a_coordinate_derives_its_tree(ValidSource coordinate) {
    assertDerives(
        Deriver.ofCharacters(grammar, coordinate.source()).whole("SchemaCoordinate"), coordinate);
  }

  @ParameterizedTest
  @MethodSource(CORPUS + "#invalidDocuments")
  void an_invalid_document_stops_at_its_token_and_its_twin_derives(InvalidDocument document) {
    assertThat(new Scan(grammar, document.source()).errorPlace()).isEqualTo(document.token());
    assertThat(new Scan(grammar, document.twin()).as("Document")).isPresent();
  }

  private static void assertDerives(Optional<Derivation> derivation, ValidSource golden) {
    Object derived = DerivedTrees.of(derivation.orElseThrow());
    assertThat((Object) golden.tree())
        .withFailMessage(() -> "The grammar gives this tree:\n" + Json.pretty(derived))
        .isEqualTo(derived);
  }

  private static Set<String> unusedBy(List<ValidSource> documents) {
    Set<String> unused = new TreeSet<>();
    grammar.productions().values().forEach(production -> unused.addAll(choicesIn(production)));
    Stream.concat(
            documents.stream().flatMap(CorpusGrammarE2E::documentDerivations),
            Corpus.coordinates().stream().flatMap(CorpusGrammarE2E::coordinateDerivations))
        .flatMap(Derivation::all)
        .forEach(derivation -> choicesMadeBy(derivation).forEach(unused::remove));
    return unused;
  }

  private static Stream<Derivation> documentDerivations(ValidSource document) {
    Scan scan = new Scan(grammar, document.source());
    return Stream.concat(
        scan.pieces().stream(), GOALS.stream().flatMap(goal -> scan.as(goal).stream()));
  }

  private static Stream<Derivation> coordinateDerivations(ValidSource coordinate) {
    Deriver deriver = Deriver.ofCharacters(grammar, coordinate.source());
    List<Derivation> derivations = new ArrayList<>();
    derivations.add(deriver.whole("SchemaCoordinate").orElseThrow());
    int at = 0;
    while (at < coordinate.source().length()) {
      Derivation token = deriver.longest("SchemaCoordinateToken", at).orElseThrow();
      derivations.add(token);
      at += token.text().length();
    }
    return derivations.stream();
  }

  private static List<String> choicesIn(Production production) {
    List<String> choices = new ArrayList<>();
    for (Alternative alternative : production.alternatives()) {
      for (Symbol symbol : alternative.symbols()) {
        for (int count = symbol.optional() ? 0 : 1; count <= (symbol.repeats() ? 2 : 1); count++) {
          choices.add(choice(production.name(), alternative, symbol, count));
        }
      }
    }
    return choices;
  }

  private static List<String> choicesMadeBy(Derivation derivation) {
    List<String> choices = new ArrayList<>();
    Alternative alternative = derivation.alternative();
    for (int i = 0; i < alternative.symbols().size(); i++) {
      Symbol symbol = alternative.symbols().get(i);
      choices.add(choice(derivation.name(), alternative, symbol, derivation.counts().get(i)));
    }
    return choices;
  }

  private static String choice(String name, Alternative alternative, Symbol symbol, int count) {
    String times = List.of("no", "one", "several").get(Math.min(count, 2));
    return "%s: %s, with %s %s".formatted(name, alternative.text(), times, symbol.text());
  }
}
