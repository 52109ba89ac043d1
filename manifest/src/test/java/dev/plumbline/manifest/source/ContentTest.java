package dev.plumbline.manifest.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContentTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"RFC", "TCK_AUDIT"})
  void a_section_has_its_blocks_in_order_with_each_requirement_in_place(SourceFormat format) {
    ImportedSpec spec =
        Sources.read(
            folder,
            format,
            Markup.title(format)
                + Markup.heading(format, "1", "Keys")
                + Markup.paragraph(format, "Keys vary. A key MUST fit. Cut it by these steps:")
                + Markup.numbered(format, "File it.")
                + Markup.code(format, "cut(key)")
                + Markup.table(format, "Part", "Use", "bow", "It MAY glow.")
                + Markup.note(format, "Gently.")
                + Markup.heading(format, "1.1", "Locks")
                + Markup.paragraph(format, "Locks vary."));
    List<String> marks =
        spec.manifest().sections().get(0).requirements().stream()
            .map(SpecRequirement::fingerprint)
            .toList();

    List<Content> content = spec.content(SectionNumber.parse("1"));

    assertThat(content)
        .hasSize(5)
        .startsWith(
            new Content.Paragraph(
                List.of(
                    span("Keys vary. ", null),
                    span("A key MUST fit.", marks.get(0)),
                    span(" Cut it by these steps:", null))),
            new Content.Items(
                true,
                List.of(List.of(new Content.Paragraph(List.of(span("File it.", marks.get(1))))))),
            new Content.Code("cut(key)", "", null),
            new Content.Table(
                List.of(
                    new Content.Row(
                        true, List.of(List.of(span("Part", null)), List.of(span("Use", null)))),
                    new Content.Row(
                        false,
                        List.of(
                            List.of(span("bow", marks.get(2))),
                            List.of(span("It MAY glow.", marks.get(2))))))));
    assertThat(content.get(4)).isInstanceOf(Content.Note.class).asString().contains("Gently.");
  }

  @Test
  void the_steps_of_an_algorithm_belong_to_it_and_code_has_no_backticks() {
    ImportedSpec spec =
        Sources.read(folder, SourceFormat.SPEC_MD, "# T\n# Keys\n\nCut(key):\n\n- File {key}.\n");
    String cut = spec.manifest().sections().get(0).requirements().get(0).fingerprint();

    assertThat(spec.content(SectionNumber.parse("1")))
        .containsExactly(
            new Content.Paragraph(List.of(span("Cut(key):", cut))),
            new Content.Items(
                true,
                List.of(
                    List.of(
                        new Content.Paragraph(
                            List.of(
                                span("File ", cut),
                                new Content.Span("key", true, cut),
                                span(".", cut)))))));
  }

  @Test
  void a_figure_in_plain_text_keeps_its_lines() {
    ImportedSpec spec =
        Sources.read(folder, SourceFormat.RFC, "1.  Keys\n\n   +---+\n   | a |\n   +---+\n");

    assertThat(spec.content(SectionNumber.parse("1")))
        .containsExactly(new Content.Code("+---+\n| a |\n+---+", "", null));
  }

  private static Content.Span span(String text, String requirement) {
    return new Content.Span(text, false, requirement);
  }
}
