package dev.plumbline.manifest.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.Option;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The user's choice of requirements, and the ids that a spec gives them. */
class WhatCountsTest {
  @TempDir Path folder;

  @InProseFormats
  void capitals_leave_out_lower_case_and_steps(SourceFormat format) {
    ImportedSpec spec = read(format, body(format, "File it."), Requirements.CAPITALS, null);

    assertThat(Sources.requirements(spec)).containsExactly("1/must-1: A key MUST fit.");
    assertThat(spec.keyWords().leftOut())
        .singleElement()
        .asString()
        .contains("should is left out, because only capitals were asked for");
  }

  @InProseFormats
  void with_none_a_change_still_shows_and_a_section_stays_normative(SourceFormat format) {
    String references =
        Markup.heading(format, "2", "References")
            + Markup.paragraph(format, "A reference MUST name a key.");
    ImportedSpec spec =
        read(format, body(format, "File it.") + references, Requirements.NONE, null);
    ImportedSpec changed = read(format, body(format, "Bend it."), Requirements.NONE, null);

    assertThat(Sources.requirements(spec)).isEmpty();
    assertThat(spec.warnings()).isEmpty();
    assertThat(spec.manifest().sections()).hasSize(2).allMatch(Section::normative);
    SectionNumber keys = SectionNumber.parse("1");
    assertThat(spec.text(keys).sentencesDigest())
        .isNotEqualTo(changed.text(keys).sentencesDigest());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ASCIIDOC | A key must shine. [.rule]#A key fits. It may glow.# [rule id-oil]#Locks SHOULD be oiled.#~~[rule]~--~A door has:~~* a hinge~--
      HTML     | <p>A key must shine. <span class=rule>A key <b>fits</b>. It may glow.</span> <span class='rule id-oil'>Locks SHOULD be oiled.</span><div class=rule><p>A door has:<ul><li>a hinge</ul></div>
      MARKDOWN | A key must shine. <span class="rule">A key <b>fits</b>.~It may glow.</span> <span class="rule id-oil">Locks SHOULD be oiled.</span>~~<div class="rule"><p>A door has:<ul><li>a hinge</ul></div>
      """)
  void a_role_makes_one_requirement_of_each_element_that_has_it(SourceFormat format, String body) {
    ImportedSpec spec = read(format, body.replace('~', '\n') + "\n", Requirements.ALL, "rule");

    assertThat(Sources.requirements(spec))
        .containsExactly(
            "1/must-1: A key fits. It may glow.",
            "1/id-oil: Locks SHOULD be oiled.",
            "1/must-2: A door has: a hinge");
    assertThat(spec.keyWords()).hasToString("Key words: 3 seen, 2 taken, 1 left out.");
    String fits = spec.manifest().sections().get(0).requirements().get(0).fingerprint();
    assertThat(((Content.Paragraph) spec.content(SectionNumber.parse("1")).get(0)).spans())
        .startsWith(
            new Content.Span("A key must shine. ", false, null),
            new Content.Span("A key fits. It may glow.", false, fits));
  }

  @InProseFormats
  void a_role_that_nothing_has_is_refused(SourceFormat format) {
    assertThatThrownBy(() -> read(format, body(format, "File it."), Requirements.ALL, "rule"))
        .hasMessageContainingAll("no text has", "\"rule\"", Option.REQUIREMENT_ROLE.toString());
  }

  @InProseFormats
  void an_id_in_square_brackets_names_its_requirement_and_a_citation_does_not(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            Markup.paragraph(format, "[tck-id-key-fit] A key MUST fit.")
                + Markup.paragraph(
                    format,
                    "A lock MUST turn [LOCK-1.2-1]. A door MUST shut. [LOCK-1.2-2] It is heavy.")
                + Markup.paragraph(
                    format, "[ISO-8859-1] MUST be used. Text MUST follow [ISO-8859-1]."),
            Requirements.ALL,
            null);

    assertThat(spec.manifest().sections().get(0).requirements())
        .map(SpecRequirement::id)
        .containsExactly("tck-id-key-fit", "LOCK-1.2-1", "LOCK-1.2-2", "must-1", "must-2");
  }

  @InProseFormats
  void may_not_is_no_must_where_it_states_a_possibility(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            Markup.paragraph(
                format,
                "Oil helps, but may not be enough. A key may (or may not) glow. A lock may not be left open."),
            Requirements.ALL,
            null);

    assertThat(spec.manifest().sections().get(0).requirements())
        .map(SpecRequirement::level)
        .containsExactly(Level.MAY, Level.MAY, Level.MUST);
  }

  @InProseFormats
  void a_must_in_a_note_gives_a_warning(SourceFormat format) {
    ImportedSpec spec =
        read(
            format,
            body(format, "File it.") + Markup.note(format, "Keys are forged. A lock MUST check."),
            Requirements.ALL,
            null);

    assertThat(spec.warnings())
        .singleElement()
        .asString()
        .contains("MUST is left out, because it is in a note");
  }

  private static String body(SourceFormat format, String step) {
    return Markup.paragraph(format, "A key MUST fit. People should like it. Cut it by these steps:")
        + Markup.numbered(format, step);
  }

  private ImportedSpec read(
      SourceFormat format, String body, Requirements requirements, String role) {
    Path file = folder.resolve("spec");
    AtomicFiles.write(file, Markup.title(format) + Markup.heading(format, "1", "Keys") + body);
    return SpecSources.read(
        file, new ImportOptions(format, Map.of(), null, Map.of(), requirements, role));
  }
}
