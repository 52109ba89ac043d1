package dev.plumbline.manifest.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.Section;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** An import that may be wrong says so. */
class SelfCheckTest {
  private static final String RULE = "A key MUST fit.";

  @TempDir Path folder;

  @InProseFormats
  void a_sound_spec_gives_no_warning_and_one_with_no_requirement_does(SourceFormat format) {
    assertThat(read(format, Markup.paragraph(format, RULE)).warnings()).isEmpty();
    assertThat(read(format, Markup.paragraph(format, "Keys vary.")).warnings())
        .singleElement()
        .asString()
        .contains("found no requirement");
  }

  @InProseFormats
  void a_merge_conflict_is_refused(SourceFormat format) {
    assertThatThrownBy(
            () ->
                read(
                    format,
                    "<<<<<<< ours\nA key MUST fit.\n=======\nA key MAY fit.\n>>>>>>> theirs\n"))
        .hasMessageContaining("merge conflict");
  }

  @ParameterizedTest
  @EnumSource(names = {"MARKDOWN", "SPEC_MD", "ASCIIDOC", "HTML"})
  void code_may_show_a_merge_conflict(SourceFormat format) {
    String shown = Markup.code(format, "a\n<<<<<<< ours\n=======\n>>>>>>> theirs");

    assertThat(read(format, Markup.paragraph(format, RULE) + shown).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MARKDOWN | ##2 Locks",
        "MARKDOWN | ##\u00A0Locks",
        "MARKDOWN | **2 Locks**",
        "MARKDOWN | <h2>Locks</h2>",
        "MARKDOWN | ####### Locks",
        "SPEC_MD | 1.1 Locks",
        "ASCIIDOC | ==Locks",
        "ASCIIDOC | Keys vary.~== Locks",
        "ASCIIDOC | *2 Locks*",
        "HTML | <p><b>1.1 Locks</b>",
        "HTML | <div>Appendix A. Locks</div>",
        "RFC | '   Appendix B. Locks'"
      })
  void a_line_that_is_nearly_a_heading_gives_a_warning(SourceFormat format, String line) {
    ImportedSpec spec =
        read(format, Markup.paragraph(format, RULE) + line.replace('~', '\n') + "\n");

    assertThat(spec.warnings()).singleElement().asString().contains("heading");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MARKDOWN | - [1 Keys](#keys)~- [2 Locks](#locks)                  | entries of the contents: 2.
      MARKDOWN | - [Keys](#old)~- [Locks](#locks)                       | entries of the contents: "Locks".
      MARKDOWN | - [2 Locks](%00.md)~- [1 Keys](%00.md)                 | entries of the contents: 2.
      MARKDOWN | See [Section 3](#keys).                                | 3 leads to 1
      MARKDOWN | '## 3 Doors'                                           | the numbering skips 2.
      MARKDOWN | '## 3 Doors~## 2 Locks'                                | 2 follows 3
      HTML     | <div id=toc><a href=#s1>1</a> Keys<br><a href=#x>2</a> Locks</div></body> | entries of the contents: 2.
      HTML     | <ul><li><a href=locks.html>2 Locks</a></ul>            | entries of the contents: 2.
      HTML     | <p>See <a href=#s1>§ 3</a>.                            | 3 leads to 1
      MARKDOWN | '## Chapter #. Locks'                                  | build fills in headings
      ASCIIDOC | == 5 Locks                                             | "5 Locks" is 2
      SPEC_MD  | '# 5 Locks'                                            | "5 Locks" is 2
      SPEC_MD  | '## 4.1. Pins'                                         | says 4.1, but spec-md numbers it 1.1
      """)
  void sections_are_compared_with_what_the_document_says(
      SourceFormat format, String body, String warning) {
    String text = Markup.paragraph(format, RULE) + body.replace('~', '\n') + "\n";
    ImportedSpec spec =
        body.startsWith("## 3")
            ? Sources.read(folder, format, "# T\n## 1 Keys\n" + text)
            : read(format, text);

    assertThat(spec.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ASCIIDOC | [[r7]]~.%s~====~A key MUST fit.~====
      HTML     | <div id=r7 class=exampleblock><div class=title>%s</div><div><p>A key MUST fit.</div></div>
      """)
  void a_box_states_a_requirement_if_its_title_says_so_and_else_gives_a_warning(
      SourceFormat format, String box) {
    String text = box.replace('~', '\n');

    assertThat(Sources.requirements(read(format, text.formatted("Requirement 7"))))
        .containsExactly("1/requirement-7 #r7: " + RULE);
    assertThat(read(format, text.formatted("A short key")).warnings())
        .anyMatch(warning -> warning.contains("in an example"));
  }

  @Test
  void a_title_that_became_a_chapter_gives_a_warning() {
    assertThat(
            Sources.read(folder, SourceFormat.MARKDOWN, "# Keys, version 2\n# Size\n" + RULE)
                .warnings())
        .singleElement()
        .asString()
        .contains("seems to be the title");
  }

  @Test
  void a_page_with_no_anchors_gives_a_warning() {
    assertThat(Sources.read(folder, SourceFormat.HTML, "<h2>1 Keys</h2><p>" + RULE).warnings())
        .singleElement()
        .asString()
        .contains("no section has an anchor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MARKDOWN | '# T~## %s~# 1 Keys~# 2 Locks'
      ASCIIDOC | = T~~== %s~~== 1 Keys~~== 2 Locks
      HTML     | <h1>T</h1><h2>%s</h2><h1>1 Keys</h1><h1>2 Locks</h1>
      RFC      | Request for Comments: 9~~     T~~%s~~1.  Keys~~2.  Locks
      """)
  void a_date_or_a_figure_on_the_cover_is_no_section(SourceFormat format, String text) {
    for (String cover : List.of("14 March 2021", "3. Mar 2021", "25 Years of Keys")) {
      assertThat(
              Sources.read(folder, format, text.replace('~', '\n').formatted(cover))
                  .manifest()
                  .sections())
          .map(Section::title)
          .containsExactly("Keys", "Locks");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MARKDOWN | '# T~## Keys~## Q. Why?~## Locks~## A. Tables'
      ASCIIDOC | = T~~== Keys~~== Q. Why?~~== Locks~~== A. Tables
      HTML     | <h1>T</h1><h2>Keys</h2><h2>Q. Why?</h2><h2>Locks</h2><h2>A. Tables</h2>
      """)
  void a_letter_out_of_sequence_is_no_appendix(SourceFormat format, String text) {
    assertThat(Sources.read(folder, format, text.replace('~', '\n')).manifest().sections())
        .map(section -> section.number() + " " + section.title())
        .containsExactly("1 Keys", "2 Q. Why?", "3 Locks", "A Tables");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MARKDOWN | '# T~## 101 Keys~### 101.1 Size~#### 404 Not Found'
      ASCIIDOC | = T~~== 101 Keys~~=== 101.1 Size~~==== 404 Not Found
      HTML     | <h1>T</h1><h2>101 Keys</h2><h3>101.1 Size</h3><h4>404 Not Found</h4>
      """)
  void three_digits_number_a_chapter_that_has_subsections(SourceFormat format, String text) {
    assertThat(Sources.read(folder, format, text.replace('~', '\n')).manifest().sections())
        .map(section -> section.number() + " " + section.title())
        .startsWith("101 Keys", "101.1 Size")
        .noneMatch(section -> section.startsWith("404"));
  }

  private ImportedSpec read(SourceFormat format, String body) {
    return Sources.read(
        folder, format, Markup.title(format) + Markup.heading(format, "1", "Keys") + body);
  }
}
