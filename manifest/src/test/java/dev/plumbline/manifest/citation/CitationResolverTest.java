package dev.plumbline.manifest.citation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.CitationRule;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.source.Fingerprint;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationResolverTest {
  private static final String OPEN = "A door MUST open when its handle is pressed down firmly.";
  private static final String SHUT = "A window MUST shut before the first drop of rain falls.";
  private static final String YAML =
      """
      format: 1
      spec: {id: demo, title: Demo}
      citations:
        - {annotation: demo.Outer.Cites, section: number, quote: text}
        - {tag: "@spec-{citation}"}
      sections:
        - {number: 1, title: Plain, anchor: in/out, aliases: [former]}
        - {number: 2, title: One, anchor: one, requirements: [{id: x, words: "%s"}]}
        - number: 3
          title: Two
          requirements: [{id: open, fingerprint: %s}, {id: x, fingerprint: %s}, {id: "1"}]
        - {number: 4, title: Named after itself, requirements: [{id: "4"}]}
      """
          .formatted(OPEN, Fingerprint.of(OPEN), Fingerprint.of(SHUT));

  private final ManifestDocument document = ManifestDocument.parse(YAML, "m.yaml");
  private final CitationResolver resolver = new CitationResolver(document.manifest());

  @ParameterizedTest
  @CsvSource({
    "§1, 1 []",
    "'#in/out', 1 []",
    "'#former', 1 []",
    "2, 2 [x]",
    "'#one/x', 2 [x]",
    "3, 3 []",
    "open, 3 [open]",
    "3/1, 3 [1]",
    "4, 4 [4]"
  })
  void findsWhatIsMeant(String text, String expected) {
    Cited cited = resolver.resolve(Citation.of(text));
    assertThat(cited.section() + " " + cited.requirements()).isEqualTo(expected);
    assertThat(cited.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1, both a section and the id",
    "x, Write \"2/x\" or \"3/x\".",
    "one, Did you mean \"#one\"?",
    "9/open, Did you mean \"3/open\"?",
    "3/opne, Did you mean \"open\"?",
    "'', the manifest does not have"
  })
  void saysWhatIsWrong(String text, String expected) {
    assertThat(resolver.resolve(Citation.of(text)).problems().get(0)).contains(expected);
  }

  @Test
  void aQuotePicksAmongSeveralAndWarnsWhenItIsStale() {
    assertThat(quoting("3", "a `door` **must** open when its handle is pressed down firmly"))
        .isEqualTo("[open] 0");
    assertThat(quoting("3", OPEN + " " + SHUT)).isEqualTo("[open, x] 0");
    assertThat(quoting("3", OPEN.replace("firmly", "gently and slowly"))).isEqualTo("[open] 1");
    assertThat(quoting("3", "Something else entirely.")).isEqualTo("[] 1");
    assertThat(quoting("one", "its handle is pressed")).isEqualTo("[x] 0");
    assertThat(quoting("one", SHUT)).isEqualTo("[x] 1");
    assertThat(quoting("4", SHUT)).isEqualTo("[4] 0");
    assertThat(quoting("former", "Plain prose.")).isEqualTo("[] 0");
    assertThat(resolver.resolve(new Citation("former", SHUT, true)).warnings().get(0))
        .endsWith("They stand in 3/x. Cite that.");
  }

  @Test
  void severalCitationsJoinInTheFirstSectionThatExists() {
    Cited cited =
        resolver.resolve(Stream.of("77", "open", "2", "§1", "3").map(Citation::of).toList());
    assertThat(cited.section()).isEqualTo("3");
    assertThat(cited.requirements()).containsExactly("open", "2/x", "1/");
    assertThat(cited.sections()).containsExactly("3", "2", "1");
    assertThat(cited.problems()).hasSize(1);
  }

  @Test
  void rulesAreKeptAndBadOnesRefused() {
    assertThat(ManifestDocument.parse(document.toYaml(), "again").citations())
        .isEqualTo(
            List.of(
                new CitationRule.ByAnnotation("demo.Outer.Cites", "number", null, "text"),
                new CitationRule.ByTag("spec-", "")));
    assertThatThrownBy(() -> ManifestDocument.parse(YAML.replace("{citation}", "*"), "m.yaml"))
        .hasMessageStartingWith("m.yaml:5: the tag \"spec-*\" must hold {citation} once.");
  }

  private String quoting(String section, String quote) {
    Cited cited = resolver.resolve(new Citation(section, quote, true));
    return cited.requirements() + " " + cited.warnings().size();
  }
}
