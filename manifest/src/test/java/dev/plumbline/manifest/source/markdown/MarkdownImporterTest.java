package dev.plumbline.manifest.source.markdown;

import static dev.plumbline.manifest.source.Sources.outline;
import static dev.plumbline.manifest.source.Sources.requirements;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkdownImporterTest {
  @TempDir Path folder;

  @Test
  void numbers_headings_in_order_and_gives_them_githubs_anchors() {
    ImportedSpec spec =
        read(
            """
            ---
            layout: page
            ---
            # Key Format
            ## Keys & `values`, *Déjà* vu!
            ### Rules
            Second_part
            -----------
            #### Rules
            > ### Rules

            ### Rules
            ### 404 Not Found
            ### 64 bit keys
            ~~~
            ## Code
            ~~~
            """);
    assertThat(spec.manifest().spec()).isEqualTo(new Spec("key-format", "Key Format", null, null));
    assertThat(outline(spec))
        .containsExactly(
            "1 Keys & values, Déjà vu! #keys--values-déjà-vu",
            "1.1 Rules #rules",
            "2 Second_part #second_part",
            "2.1 Rules #rules-1",
            "2.2 Rules #rules-3",
            "2.3 404 Not Found #404-not-found",
            "2.4 64 bit keys #64-bit-keys");
  }

  @Test
  void written_numbers_win_and_others_fill_the_free_places() {
    ImportedSpec spec =
        read(
            """
            # Format
            ## Abstract
            Readers must read on.
            ## 1. Keys
            ### Aside
            Keys must be short.
            ### §1.1 Size
            ### 1.10. Case
            ### Order
            ## 4 Values
            ### 1. First step
            ## Appendix B: Tables
            ### B.2 Sizes
            """);
    assertThat(outline(spec))
        .containsExactly(
            "1 Keys #1-keys",
            "1.1 Size #11-size",
            "1.10 Case #110-case",
            "1.11 Order #order",
            "4 Values #4-values",
            "4.1 1. First step #1-first-step",
            "B Tables #appendix-b-tables",
            "B.2 Sizes #b2-sizes");
    assertThat(requirements(spec)).containsExactly("1/must-1 #aside: Keys must be short.");
    assertThat(spec.warnings()).first().asString().contains("spec:3: this text has a key word");
  }

  @Test
  void reads_sentences_lists_quotes_and_tables_but_no_notes_or_code() {
    ImportedSpec spec =
        read(
            """
            # Keys
            A key **must** be one of:

            - a `word`
            - a number

            Readers should do this:

            1. Trim it.
            2. [Contents](#keys)

            > [!NOTE]
            > This must not count.

            > A writer may sort.

                code must not count

            <!-- nor must this -->

            | part | rule |
            |------|------|
            | head | MUST be set |
            | tail | fails with "must be set" |
            """);
    assertThat(requirements(spec))
        .map(String::strip)
        .containsExactly(
            "1/must-1: A key must be one of: a `word` a number",
            "1/should-1: Readers should do this: Trim it.",
            "1/rule-1: Trim it.",
            "1/may-1: A writer may sort.",
            "1/must-2: head | MUST be set");
  }

  @Test
  void a_loop_is_the_context_of_the_steps_after_it() {
    assertThat(
            requirements(
                read("# Keys\n- For each key.\n- Trim it.\n- For each value, store it.\n")))
        .containsExactly(
            "1/rule-1: For each key. Trim it.",
            "1/rule-2: For each key. For each value, store it.");
  }

  @Test
  void reads_aliases_and_sections_that_call_themselves_non_normative() {
    ImportedSpec spec =
        read(
            "# Intro\n\n*This section is non-normative.*\n\n<a id=\"old\"></a>\n\n# Keys\n# Notes (Informative)\n");
    assertThat(spec.manifest().sections())
        .map(Section::normative)
        .containsExactly(false, true, false);
    assertThat(spec.manifest().sections().get(1).aliases()).containsExactly("old");
  }

  @Test
  void refuses_a_repeated_number_a_cut_off_file_and_deep_nesting() {
    assertThatThrownBy(() -> read("# 1. A\n\n# 1. B\n"))
        .hasMessageContaining("spec:3: section 1 already starts");
    assertThatThrownBy(() -> read("# A\n\n```\ncode"))
        .hasMessageContaining("spec:3: this block is never closed");
    assertThatThrownBy(() -> read("# A\n" + "> ".repeat(50_000) + "x"))
        .hasMessageContaining("spec:2: blocks nest deeper");
    assertThatThrownBy(() -> read("# A\n" + "- ".repeat(5_000) + "x"))
        .hasMessageContaining("spec:2: blocks nest deeper");
  }

  private ImportedSpec read(String text) {
    return Sources.read(folder, SourceFormat.MARKDOWN, text);
  }
}
