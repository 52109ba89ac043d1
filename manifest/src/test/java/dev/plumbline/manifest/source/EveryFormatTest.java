package dev.plumbline.manifest.source;

import static dev.plumbline.manifest.source.Markup.anchor;
import static dev.plumbline.manifest.source.Markup.code;
import static dev.plumbline.manifest.source.Markup.heading;
import static dev.plumbline.manifest.source.Markup.item;
import static dev.plumbline.manifest.source.Markup.note;
import static dev.plumbline.manifest.source.Markup.numbered;
import static dev.plumbline.manifest.source.Markup.paragraph;
import static dev.plumbline.manifest.source.Markup.table;
import static dev.plumbline.manifest.source.Markup.title;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.source.blocks.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/** What becomes a requirement is the same in every format. */
class EveryFormatTest {
  @TempDir Path folder;

  @InProseFormats
  void a_note_ends_with_its_paragraph(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            item(
                format,
                "A key MUST fit. Note: it should be short.",
                "It MUST be new.",
                "Note: some glow",
                "A lock MUST turn."));
    assertThat(sentences(spec))
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("A key MUST fit."),
            second -> assertThat(second).endsWith("It MUST be new."),
            third -> assertThat(third).isEqualTo("A lock MUST turn."));
  }

  @InProseFormats
  void capitals_count_in_a_sentence_that_gives_an_example(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            paragraph(format, "For example, a key MUST fit. For example, a lock must turn."));
    assertThat(sentences(spec)).containsExactly("For example, a key MUST fit.");
  }

  @InProseFormats
  void the_account_gives_the_line_and_reason_of_each_key_word_left_out(SourceFormat format)
      throws IOException {
    ImportedSpec spec =
        read(
            format,
            paragraph(format, "Keys vary.\nA key MUST fit, and\nMAY glow.")
                + note(format, "It SHOULD shine."));
    assertThat(spec.keyWords()).hasToString("Key words: 3 seen, 2 taken, 1 left out.");
    assertThat(spec.keyWords().leftOut())
        .singleElement()
        .hasToString(placeOf("SHOULD") + ": SHOULD is left out, because it is in a note.");
    assertThat(spec.warnings()).isEmpty();
    Section keys = spec.manifest().sections().get(0);
    assertThat(spec.passage(keys.number(), keys.requirements().get(0)))
        .contains(new Passage("A key MUST fit, and MAY glow.", placeOf("A key MUST")));
  }

  @InProseFormats
  void a_numbered_item_is_a_rule_only_where_something_normative_leads_to_it(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            paragraph(format, "A burglar has these tools:")
                + numbered(format, "A pick.", "A drill.")
                + paragraph(format, "We aim to limit an attacker as follows:")
                + numbered(format, "It cannot pick the lock.")
                + paragraph(format, "A lock SHOULD do this:")
                + numbered(format, "Turn.", "Optionally, click.", "SHUT --> OPEN")
                + paragraph(format, "A key is cut by these steps:")
                + numbered(format, "File it."));
    assertThat(spec.manifest().sections().get(0).requirements())
        .map(r -> r.id() + " " + r.level())
        .containsExactly("should-1 SHOULD", "rule-1 SHOULD", "rule-2 MAY", "rule-3 MUST");
  }

  @InProseFormats
  void steps_go_on_after_a_note(SourceFormat format) {
    String steps =
        paragraph(format, "The algorithm is:")
            + numbered(format, "Turn.")
            + note(format, "Gently.")
            + numbered(format, "Pull.");
    assertThat(String.join(" ", sentences(read(format, steps)))).contains("Turn.", "Pull.");
  }

  @InProseFormats
  void matter_about_the_document_needs_no_tests(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            paragraph(
                    format,
                    "The key words MUST, SHOULD and MAY are to be interpreted as in RFC 2119.")
                + heading(format, "2", "Table of Contents")
                + numbered(format, "Keys", "Locks")
                + heading(format, "3", "Acknowledgments")
                + paragraph(format, "We must thank our readers.")
                + heading(format, "4", "Changes since 1.0")
                + heading(format, "4.1", "Locks")
                + paragraph(format, "A lock now should turn.")
                + heading(format, "5", "References")
                + paragraph(format, "[A] A book that you may like."));
    assertThat(spec.manifest().sections()).hasSize(6).noneMatch(spec.manifest()::needsTest);
    assertThat(sentences(spec)).isEmpty();
    assertThat(spec.warnings()).singleElement().asString().contains("found no requirement");
  }

  @InProseFormats
  void a_section_that_only_shares_such_a_title_stays_normative(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            paragraph(format, "The key words MUST and MAY are as in BCP 14. A key MUST fit.")
                + heading(format, "2", "Acknowledgements")
                + paragraph(format, "A lock MUST acknowledge each key.")
                + heading(format, "3", "References")
                + paragraph(format, "A reference must name a key."));
    assertThat(spec.manifest().sections()).hasSize(3).allMatch(spec.manifest()::needsTest);
    assertThat(sentences(spec)).hasSize(3);
  }

  @InProseFormats
  void a_section_may_say_that_it_is_not_normative(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            paragraph(format, "This section of the standard is non-normative, whatever its words.")
                + heading(format, "2", "Locks")
                + paragraph(format, "_This section is not normative._")
                + heading(format, "3", "Doors")
                + paragraph(format, "This section is informative, except for its table."));
    assertThat(spec.manifest().sections())
        .map(Section::normative)
        .containsExactly(false, false, true);
  }

  @InProseFormats
  void a_specs_own_phrases_state_requirements(SourceFormat format) {
    read(
        format,
        paragraph(
            format,
            "A bent key is a Fatal\nFault. A dull key is discouraged. For example, rust is a fatal fault."));
    ImportOptions options =
        new ImportOptions(
            format,
            Map.of(),
            null,
            Map.of("fatal fault", Level.MUST, "is discouraged", Level.SHOULD));
    assertThat(Sources.requirements(SpecSources.read(folder.resolve("spec"), options)))
        .containsExactly(
            "1/must-1: A bent key is a Fatal Fault.", "1/should-1: A dull key is discouraged.");
  }

  @InProseFormats
  void a_rule_that_opens_with_its_number_is_named_after_it(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            paragraph(format, "Rule 7.2: A key MUST fit. A lock MAY creak.")
                + paragraph(format, "[REQ-12] A door MUST shut."));
    assertThat(spec.manifest().sections().get(0).requirements())
        .map(SpecRequirement::id)
        .containsExactly("rule-7.2", "rule-7.2-2", "req-12");
  }

  @ParameterizedTest
  @EnumSource(
      mode = Mode.EXCLUDE,
      names = {"RFC", "TCK_AUDIT"})
  void a_rule_with_an_anchor_is_named_after_it_and_links_to_it(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            table(
                    format,
                    "ID",
                    "Rule",
                    anchor(format, "r1.2") + "2",
                    "A key MUST fit.",
                    "3",
                    "A key is brass.",
                    "4",
                    "Locks MAY creak.")
                + paragraph(format, anchor(format, "shut") + "A door MUST shut.")
                + numbered(format, anchor(format, "oil") + "A hinge SHOULD be oiled."));
    assertThat(spec.manifest().sections().get(0).requirements())
        .map(r -> r.id() + " " + r.anchor())
        .containsExactly("r1.2 r1.2", "rule-3 null", "rule-4 null", "shut shut", "oil oil");
  }

  @ParameterizedTest
  @EnumSource(
      mode = Mode.EXCLUDE,
      names = {"RFC", "TCK_AUDIT"})
  void entities_are_decoded(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            heading(format, "2", "Cl&eacute;s") + paragraph(format, "A cl&eacute; MUST fit."));
    assertThat(spec.manifest().sections().get(1).title()).isEqualTo("Clés");
    assertThat(sentences(spec)).containsExactly("A clé MUST fit.");
  }

  @ParameterizedTest
  @EnumSource(
      mode = Mode.EXCLUDE,
      names = {"RFC", "TCK_AUDIT"})
  void digests_follow_the_words_of_code_tables_and_sentences_in_any_markup(SourceFormat format) {
    List<String> digests = digests(format, "a = 1", "brass", "Keys vary\na lot.");
    assertThat(digests)
        .doesNotContainNull()
        .isEqualTo(digests(SourceFormat.MARKDOWN, "a  =  1", "*brass*", "Keys **vary** a lot"));
    List<String> changed = digests(format, "a = 2", "steel", "Keys vary a bit.");
    assertThat(changed).doesNotContainAnyElementsOf(digests);
    assertThat(digests(format, "a = 2", "brass", "Keys vary a lot."))
        .containsExactly(changed.get(0), digests.get(1), digests.get(2));
  }

  private List<String> digests(SourceFormat format, String code, String cell, String sentence) {
    SectionText text =
        read(
                format,
                code(format, code)
                    + table(format, "Part", "Metal", "key", cell)
                    + paragraph(format, sentence))
            .text(SectionNumber.parse("1"));
    return Arrays.asList(text.codeDigest(), text.tablesDigest(), text.sentencesDigest());
  }

  private Place placeOf(String words) throws IOException {
    Path file = folder.resolve("spec");
    String text = Files.readString(file);
    return new Place(file.toString(), TextFiles.lineAt(text, text.indexOf(words)));
  }

  private static List<String> sentences(ImportedSpec spec) {
    return Sources.requirements(spec).stream().map(line -> line.split(": ", 2)[1]).toList();
  }

  private ImportedSpec read(SourceFormat format, String body) {
    return Sources.read(folder, format, title(format) + heading(format, "1", "Keys") + body);
  }
}
