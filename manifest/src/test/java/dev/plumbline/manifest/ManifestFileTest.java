package dev.plumbline.manifest;

import static dev.plumbline.manifest.Manifests.HEAD;
import static dev.plumbline.manifest.Manifests.parse;
import static dev.plumbline.manifest.Manifests.withSections;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.manifest.SpecRequirement.Kind;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Node;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ManifestFileTest {
  static final String FULL =
      """
      # Keep the closing comment: it shows that this file is whole.
      format: 1
      spec:
        id: demo
        title: Démo
        edition: "1.0"
        url: https://example.org/demo
      import:
        source: "../demo.adoc"
        format: asciidoc
        base: ".."
        attributes:
          draft: ""
        key-phrases:
          is an error: must
        keep-words: true
        stated:
          id: demo
          title: Demo
      sections:
        - number: "2.10"
          title: Values
          page: values.html
          anchor: values
          aliases:
            - literals
          fingerprint: code:01234567
          normative: false
          planned: Waiting for the editor
          note: "Two readings: both pass"
          requirements:
            - id: grammar-value
              level: should
              kind: production
              anchor: Value
              fingerprint: "01234567"
              words: A value should be one token.
              summary: A value is one token.
              untestable: Nothing shows it
              note: See the errata
            - id: again
              level: should
              same-as: "2.10/grammar-value"
      # End of file.
      """;

  @Test
  void writes_what_it_read_byte_for_byte() {
    assertThat(ManifestDocument.parse(FULL, "m.yaml").toYaml()).isEqualTo(FULL);
  }

  @Test
  void json_holds_the_same_whether_a_manifest_file_or_a_results_file_carries_it() {
    ManifestDocument document = ManifestDocument.parse(FULL, "m.yaml");
    assertThat(ManifestDocument.parse(document.toJson(), "m.json")).isEqualTo(document);
    assertThat(ManifestCodec.read(Node.json(document.toJson(), "r.json", "Run again")))
        .isEqualTo(document.manifest());
    String wrong = document.toJson().replace("\"production\"", "\"law\"");
    long line = wrong.substring(0, wrong.indexOf("law")).lines().count();
    assertThatThrownBy(() -> ManifestCodec.read(Node.json(wrong, "r.json", "Run again")))
        .hasMessageStartingWith("r.json:" + line + ": \"kind\" cannot be \"law\"");
  }

  @Test
  void an_unquoted_number_keeps_its_last_zero() {
    Manifest manifest = withSections("- {number: 2.1, title: A}\n- {number: 2.10, title: 1.50}");
    assertThat(manifest.sections())
        .map(s -> s.number() + " " + s.title())
        .containsExactly("2.1 A", "2.10 1.50");
  }

  @Test
  void an_alias_repeats_a_reason() {
    Manifest manifest =
        withSections(
            "- {number: 1, title: A, planned: &why Later}\n- {number: 2, title: B, planned: *why}");
    assertThat(manifest.sections()).map(Section::planned).containsExactly("Later", "Later");
  }

  @Test
  void a_turkish_locale_changes_nothing() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(
              ManifestFile.toYaml(
                  withSections(
                      "- {number: i.1, title: A, requirements: [{id: a, kind: PRODUCTION}]}")))
          .contains("number: I.1", "kind: production");
    } finally {
      Locale.setDefault(before);
    }
  }

  static Stream<Arguments> badManifests() {
    String one = HEAD + "- number: 1\n  title: A\n";
    return Stream.of(
        arguments("", "1: the file is empty"),
        arguments("# nothing\n", "1: the file is empty"),
        arguments("just text", "1: the file must hold keys and values"),
        arguments(HEAD, "1: the manifest lists no sections"),
        arguments(HEAD + " []", "1: the manifest lists no sections"),
        arguments("spec: {}", "1: the file has no \"format\""),
        arguments("novel: 1\nformat: 2", "2: format 2 is newer"),
        arguments("format: one", "1: unknown format"),
        arguments(one + "  plannd: Later", "6: unknown key \"plannd\". Did you mean \"planned\"?"),
        arguments(one + "  title: B", "6: the key \"title\" is already on line 5"),
        arguments(one + "- {number: §1., title: B}", "6: section 1 is already listed on line 4"),
        arguments(one + "- number: 2", "6: this item has no \"title\""),
        arguments(one + "- {number: two, title: B}", "6: \"two\" is not a section number"),
        arguments(one + "- {number: 2, title: B", "6: not valid YAML"),
        arguments(one + "\tnote: x", "6: not valid YAML"),
        arguments(one + "  note: \u0007", "6: YAML does not allow the character U+0007"),
        arguments(one + "  note:\u00a0x\n  anchor: a", "6: a no-break space follows the colon"),
        arguments(one + "  note: [a]", "6: \"note\" must be text"),
        arguments(one + "  note: *a", "6: *a names no earlier value"),
        arguments(one + "  planned: false", "6: \"planned\" takes a reason, not false"),
        arguments(one + "  planned:", "6: \"planned\" is empty"),
        arguments(one + "  normative: maybe", "6: \"normative\" cannot be \"maybe\""),
        arguments(one + "  requirements: x", "6: \"requirements\" must be a list"),
        arguments(one + "  requirements: [{id: a b}]", "6: \"a b\" cannot be an id"),
        arguments(
            one + "  requirements: [{id: a, level: ought}]", "6: \"level\" cannot be \"ought\""),
        arguments(
            one + "  requirements: [{id: a, untestable: no}]", "6: \"untestable\" takes a reason"),
        arguments(
            one + "  requirements:\n  - id: a\n  - id: a",
            "8: requirement a is already listed on line 7"),
        arguments(
            one + "  requirements: [{id: ab, same-as: 1/ac}]", "6: there is no requirement 1/ac"),
        arguments(one + "  requirements: [{id: a, same-as: a}]", "6: 1/a has a \"same-as\" itself"),
        arguments(
            one + "  requirements: [{id: a, same-as: one/a}]", "6: \"one/a\" names no requirement"),
        arguments(one + "---\nformat: 1", "6: a second YAML document"),
        arguments(one + "  note: " + "[".repeat(100_000), "6: nested deeper than the limit of 32"),
        arguments(aliasBomb(), "7: more values than the limit"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badManifests")
  void refuses_with_file_and_line(String yaml, String message) {
    assertThatThrownBy(() -> parse(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.yaml:" + message);
  }

  @Test
  void a_written_file_is_refused_wherever_it_is_cut() {
    for (int length = 0; length < FULL.length() - 1; length++) {
      String start = FULL.substring(0, length);
      assertThatThrownBy(() -> parse(start))
          .isInstanceOf(InputException.class)
          .hasMessageMatching("m.yaml:\\d+: .*");
    }
  }

  @Property(seed = "3", tries = 500)
  void any_text_survives_writing_and_reading(@ForAll("texts") String text) {
    SpecRequirement requirement =
        new SpecRequirement("a", Level.MAY, Kind.RULE, null, text, text, null, text);
    Section section =
        new Section(
            SectionNumber.parse("1"),
            text,
            null,
            List.of(text),
            true,
            null,
            text,
            List.of(requirement));
    Manifest manifest = new Manifest(new Spec("a", text, text, text), List.of(section));
    assertThat(parse(ManifestFile.toYaml(manifest))).isEqualTo(manifest);
  }

  @Property(seed = "4", tries = 1000)
  void damage_gives_a_manifest_or_a_message(
      @ForAll @IntRange(max = 500) int at, @ForAll("texts") String junk) {
    try {
      assertThat(parse(FULL.substring(0, at) + junk + FULL.substring(at)).sections()).isNotEmpty();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("m.yaml:");
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(3),
            Arbitraries.of(
                "a", "no", "1.0", ":", " ", "#", "- ", "\n", "\"", "'", "\\", "&", "*", "!", "%",
                "|", "{", "[", "\t", "😀", "\uD800", "\u0085", "\u2028", "\uFEFF"));
    return pieces
        .list()
        .ofMinSize(1)
        .ofMaxSize(6)
        .map(list -> String.join("", list).strip())
        .filter(text -> !text.isEmpty());
  }

  private static String aliasBomb() {
    StringBuilder yaml = new StringBuilder("a0: &a0 x\n");
    for (int i = 1; i < 30; i++) {
      yaml.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(10)));
    }
    return yaml.toString();
  }
}
