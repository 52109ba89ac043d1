package dev.plumbline.manifest.source.specmd;

import static dev.plumbline.manifest.source.Sources.outline;
import static dev.plumbline.manifest.source.Sources.requirements;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecMdImporterTest {
  @TempDir Path folder;

  @Test
  void numbers_follow_the_headings_and_clashing_anchors_take_their_parents() {
    ImportedSpec spec =
        read(
            """
            # Keys
            ## Rules
            #### Skipped a level
            **Bold is no section**

            ```
            # nor is code
            ```

            # 5. Values -- "all" of them
            ## Rules
            # A. Appendix: @sizes
            # Index terms
            """);
    assertThat(outline(spec))
        .containsExactly(
            "1 Keys #sec-Keys",
            "1.1 Rules #sec-Keys.Rules",
            "1.1.1 Skipped a level #sec-Skipped-a-level",
            "5 Values — “all” of them #sec-Values-all-of-them",
            "5.1 Rules #sec-Values-all-of-them.Rules",
            "A Appendix: @sizes #sec-Appendix-sizes",
            "B Index terms #sec-Index-terms");
  }

  @Test
  void an_include_nests_under_the_heading_that_holds_it() {
    AtomicFiles.write(folder.resolve("a part/b+c.md"), "# Inner\n## Deeper\n");
    ImportedSpec spec = read("# Outer\n## [Ignored](a%20part/b+c.md)\n\nIt must end.\n## Next\n");
    assertThat(outline(spec))
        .map(line -> line.split(" #", -1)[0])
        .containsExactly("1 Outer", "1.1 Inner", "1.1.1 Deeper", "1.2 Next");
    assertThat(requirements(spec)).containsExactly("1/must-1: It must end.");
  }

  @Test
  void finds_each_kind_of_requirement_with_its_nearest_anchor() {
    ImportedSpec spec =
        read(
            """
            # Keys

            KeyList[Flat] :

            - Key\\* `;`

            Key :: Letter+

            :: A _Short Key_ must fit
            a line. It is common.

            Note: A note must not count.

            **Checking**

            - For each {key} in the list:
              - Let {size} be its length.
              - {size} should be small.
              - {CheckKey(key)}.

            CheckKey(key):

            - {key} must not be empty.
            - Return {true}.

            Key :: Letter+

            - Return the letters.

            Parts\\:

            - A head.

            | key | result                 |
            | --- | ---------------------- |
            | `1` | Error: must be letters |
            """);
    assertThat(requirements(spec))
        .containsExactly(
            "1/grammar-key-list #KeyList: KeyList[Flat] : • Key* `;`",
            "1/grammar-key #Key: Key :: Letter+",
            "1/must-1 #short-key: A Short Key must fit a line.",
            "1/should-1 #sec-Keys.Checking: For each `key` in the list: Let `size` be its length. `size` should be small.",
            "1/rule-1 #sec-Keys.Checking: For each `key` in the list: Let `size` be its length. `CheckKey(key)`.",
            "1/algorithm-check-key #CheckKey(): CheckKey(key): `key` must not be empty. Return `true`.",
            "1/must-2 #CheckKey(): `key` must not be empty.",
            "1/semantics-key #sec-Keys.Checking: Key :: Letter+ Return the letters.");
  }

  @Test
  void an_anchor_under_or_above_a_heading_is_an_alias() {
    ImportedSpec spec =
        read(
            "# Keys\n\n<a name=\"sec-Names\">\n</a>\n\nText.\n\n<a name=\"sec-Data\"></a>\n\n# Values\n");
    assertThat(spec.manifest().sections())
        .map(s -> s.aliases().toString())
        .containsExactly("[sec-Names]", "[sec-Data]");
  }

  @Test
  void gives_examples_and_counter_examples_but_no_other_code() {
    ImportedSpec spec =
        read(
            "# Keys\n\n```raw ini example\na=1\n```\n\n```counter-example\na=1\n```\n\n```ini\nb\n```\n");
    assertThat(spec.examples())
        .map(e -> e.section() + " " + e.language() + " " + e.counter() + " " + e.code())
        .containsExactly("1 ini false a=1\n", "1  true a=1\n");
    assertThat(spec.examples()).map(ImportedSpec.Example::anchor).doesNotHaveDuplicates();
  }

  @Test
  void wrapping_and_emphasis_leave_a_fingerprint_alone_but_a_word_does_not() {
    String fingerprint = fingerprint("A short key must have at most ten letters in it.");
    assertThat(fingerprint("A _short key_ must\nhave at most **ten** letters in it"))
        .isEqualTo(fingerprint);
    assertThat(fingerprint("A short key must have at most six letters in it."))
        .isNotEqualTo(fingerprint);
  }

  @Test
  void typography_leaves_a_fingerprint_alone() {
    assertThat(fingerprint("It must be “a” – or ‘b’."))
        .isEqualTo(fingerprint("It must be \"a\" - or 'b'."));
  }

  // Committed manifests hold fingerprints, so a change here puts all of them out of date.
  @Test
  void a_fingerprint_is_the_same_in_every_release() {
    assertThat(fingerprint("A key must be short.")).isEqualTo("f452ac9c-418721beff0a1a04ee7678d8");
  }

  @Test
  void refuses_an_include_cycle_and_a_missing_include() {
    AtomicFiles.write(folder.resolve("a.md"), "# A\n\n# [b](b.md)\n");
    assertThatThrownBy(() -> read("# [a](a.md)\n"))
        .hasMessageContaining("a.md:3: the included file \"b.md\" is missing");
    AtomicFiles.write(folder.resolve("b.md"), "# [a](./a.md)\n");
    assertThatThrownBy(() -> read("# [a](a.md)\n"))
        .hasMessageContaining("b.md:1: include cycle: spec -> a.md -> b.md -> a.md");
  }

  @Test
  void refuses_includes_that_multiply() {
    for (int i = 0; i < 25; i++) {
      AtomicFiles.write(folder.resolve(i + ".md"), ("# [x](" + (i + 1) + ".md)\n").repeat(2));
    }
    AtomicFiles.write(folder.resolve("25.md"), "Text.\n");
    assertThatThrownBy(() -> read("# [x](0.md)\n")).hasMessageContaining("the limit of 5000 files");
  }

  @Test
  void refuses_a_cut_off_file_a_repeated_number_and_no_sections() {
    assertThatThrownBy(() -> read("# A\n```\ncode"))
        .hasMessageContaining("spec:4: this block is never closed");
    assertThatThrownBy(() -> read("# A\n# 1. B\n"))
        .hasMessageContaining("spec:4: section 1 already starts at");
    assertThatThrownBy(() -> read("Text.")).hasMessageContaining("found no sections");
  }

  private String fingerprint(String sentence) {
    return read("# A\n\n" + sentence)
        .manifest()
        .sections()
        .get(0)
        .requirements()
        .get(0)
        .fingerprint();
  }

  private ImportedSpec read(String body) {
    return Sources.read(folder, SourceFormat.SPEC_MD, "# Title\n\n" + body);
  }
}
