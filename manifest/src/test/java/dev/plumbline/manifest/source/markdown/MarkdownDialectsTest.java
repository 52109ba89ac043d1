package dev.plumbline.manifest.source.markdown;

import static dev.plumbline.manifest.source.Sources.outline;
import static dev.plumbline.manifest.source.Sources.requirements;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.Markup;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import dev.plumbline.manifest.source.SpecSources;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownDialectsTest {
  @TempDir Path folder;

  @Test
  void kramdown_rfc_gets_the_numbers_of_the_published_rfc() {
    ImportedSpec spec =
        read(
            """
            ---
            title: >
              Key
              Format
            number: 99999

            normative:
              RFC2119:

            --- abstract

            Keys open locks.

            --- middle

            # Keys {#the-keys}

            {::boilerplate bcp14-tagged}

            Bow:

            : It MUST be round. It must shine.

                Its rim MAY be flat.

            <aside markdown="block">

            It SHOULD gleam.

            </aside>

            ## Size

            --- back

            # Tables

            ## Sizes

            # Thanks
            {:numbered="false"}
            """);
    assertThat(spec.manifest().spec().id() + " " + spec.manifest().spec().title())
        .isEqualTo("rfc99999 Key Format");
    assertThat(outline(spec))
        .containsExactly(
            "1 Keys #the-keys",
            "1.1 Size #size",
            "2 Normative References #section-2",
            "A Tables #tables",
            "A.1 Sizes #sizes");
    assertThat(requirements(spec))
        .containsExactly("1/must-1: It MUST be round.", "1/may-1: Its rim MAY be flat.");
    assertThat(spec.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\n# A comment\ntitle: 'Keys'\n...\n",
        "---\n\ntitle: Keys\n---\n",
        "+++\ntitle = \"Keys\"\n+++\n"
      })
  void front_matter_gives_the_title_and_is_no_section(String matter) {
    ImportedSpec spec = read(matter + "# Size {#big}\n# Shape\n");
    assertThat(spec.manifest().spec().title()).isEqualTo("Keys");
    assertThat(outline(spec)).containsExactly("1 Size #big", "2 Shape #shape");
  }

  @ParameterizedTest
  @EnumSource(names = {"MARKDOWN", "ASCIIDOC", "HTML"})
  void a_written_number_needs_no_space_and_may_follow_a_label(SourceFormat format) {
    StringBuilder text = new StringBuilder(Markup.title(format).replace(":sectnums:\n", ""));
    for (String heading :
        List.of(
            "1 1. Keys",
            "1 2.Locks",
            "2 2.1 Pins",
            "3 Requirement 2.1.2",
            "3 Condition 2.1.2",
            "2 Springs",
            "3 Rule 2.4.1")) {
      String depth = "1" + ".1".repeat(heading.charAt(0) - '1');
      text.append(
          Markup.heading(format, depth, heading.substring(2)).replace(">" + depth + " ", ">"));
      text.append(
          heading.contains("ion") || heading.contains("ent")
              ? Markup.paragraph(format, "It MUST turn.")
                  + Markup.paragraph(format, "It may creak.")
              : "");
    }
    ImportedSpec spec = Sources.read(folder, format, text.toString());
    assertThat(outline(spec))
        .map(line -> line.split(" #", -1)[0])
        .containsExactly(
            "1 Keys",
            "2 Locks",
            "2.1 Pins",
            "2.1.2 Requirement 2.1.2",
            "2.4 Springs",
            "2.4.1 Rule 2.4.1");
    assertThat(requirements(spec))
        .map(line -> line.split("[ :]", -1)[0])
        .containsExactly(
            "2.1/condition-2.1.2", "2.1/may-1", "2.1.2/requirement-2.1.2", "2.1.2/may-1");
  }

  @Test
  void mmark_gets_the_numbers_of_the_published_draft() {
    ImportedSpec spec =
        read(
            """
        %%%
        Title = "Key Format"
        %%%

        .# Abstract

        Keys open locks.

        {mainmatter}

        # Keys

        A key MUST fit [@!RFC2119], as [@RFC2119] says.

        {backmatter}

        # Tables

        {numbered="false"}
        # Thanks
        """);

    assertThat(spec.manifest().spec().title()).isEqualTo("Key Format");
    assertThat(outline(spec))
        .containsExactly("1 Keys #keys", "2 Normative References #section-2", "A Tables #tables");
    assertThat(spec.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bow\n: Its handle.", "Bow\n\n~ Its handle.", "!!! warning"})
  void what_a_definition_or_an_admonition_indents_is_no_code(String lead) {
    ImportedSpec spec =
        read("# T\n## Keys\n" + lead + "\n\n    It must be round.\n\n    * `rim`: REQUIRED.\n");

    assertThat(requirements(spec))
        .containsExactly("1/must-1: It must be round.", "1/must-2: `rim`: REQUIRED.");
    assertThat(spec.warnings()).isEmpty();
  }

  @Test
  void mdx_is_read_between_its_components() {
    Path file = folder.resolve("keys.mdx");
    AtomicFiles.write(
        file,
        """
        ---
        title: Keys
        ---

        import Tabs from "./Tabs";

        A key MUST fit a `<Lock>`.

        <Note>It MAY glow.</Note> {/* a comment */}

        :::tip
        It SHOULD shine.
        :::

        <Tabs>
          <Tab
            style={{ top: 1 }} title="A > B">

            ## Size

            It MUST be short.

          </Tab>
        </Tabs>

        ```jsx
        <Key>MUST</Key>
        ```
        """);

    ImportedSpec spec = SpecSources.read(file);

    assertThat(outline(spec)).containsExactly("1 Keys #null", "1.1 Size #size");
    assertThat(requirements(spec))
        .containsExactly("1/must-1: A key MUST fit a `<Lock>`.", "1.1/must-1: It MUST be short.");
    assertThat(spec.keyWords().leftOut())
        .map(word -> word.sentence().place().line() + " " + word.reason())
        .containsExactly("9 it is in a note", "12 it is in a note");
    assertThat(spec.warnings()).isEmpty();
  }

  @Test
  void a_heading_that_outranks_the_numbered_chapters_does_not_continue_them() {
    assertThat(outline(read("# T\n## Rules\n### 1. Keys\n## Afterword\n")))
        .containsExactly("1 Keys #1-keys");
  }

  @Test
  void a_stray_backtick_in_a_table_hides_no_later_row() {
    assertThat(requirements(read("# Keys\n\na | b\n-|-\nx | a ` mark\ny | It MUST be `z`\n")))
        .singleElement()
        .asString()
        .contains("It MUST be");
  }

  private ImportedSpec read(String text) {
    return Sources.read(folder, SourceFormat.MARKDOWN, text);
  }
}
