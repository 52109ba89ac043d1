package dev.plumbline.site.cli;

import static dev.plumbline.site.cli.Invocation.manifest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewEditionTest {
  private static final String SPEC =
      """
      # Oven
      ## 1. Timers
      Timers count down. A timer must ring at zero.

      ```
      set 90
      start
      ```

      | Key | Meaning |
      | --- | --- |
      | set | Seconds left |
      | hold | It MUST pause the count. |
      """;
  // What the first release made of SPEC.
  private static final String FIRST_RELEASE =
      """
      format: 1
      spec:
        id: oven
        title: Oven
      sections:
        - number: "1"
          title: Timers
          anchor: "1-timers"
          requirements:
            - id: must-1
              level: must
              fingerprint: da4b0c65-e0bf6dd4fd8e914062260cdb
            - id: must-2
              level: must
              fingerprint: a7806ab9-8e9f530da9d7f8f67dc32473
      """;
  private static final String RFC =
      """
      Example Group                    B. Baker
      Request for Comments: 8000       May 2015


                  The Oven Protocol

      1.  Doors

         A door MUST latch.  A hot door must stay locked for an hour.
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Timers count down., Timers count up., text",
    "set 90, set 60, code",
    "Seconds left, Minutes left, tables"
  })
  void a_change_with_no_key_word_shows_old_beside_new(String old, String now, String part) {
    Path older = imported("old.md", SPEC);
    Path newer = imported("new.md", SPEC.replace(old, now));
    assertThat(manifest("diff", older, newer).out())
        .containsPattern("edited +1 Timers \\(" + part + "\\)\n")
        .containsPattern(
            "old: .*" + old + ".*old.md:\\d+\\)\n +new: .*" + now + ".*new.md:\\d+\\)\n$");
    assertThat(manifest("check", older, folder.resolve("new.md")).exit()).isEqualTo(1);
  }

  @Test
  void markup_and_wrapping_change_nothing() {
    String restyled =
        SPEC.replaceAll("(?m)^\\| | \\|$", "")
            .replace("count down", "*count*\ndown")
            .replace("must", "**must**")
            .replace("```", "~~~");
    assertThat(manifest("diff", imported("old.md", SPEC), imported("new.md", restyled)).out())
        .isEqualTo("No differences.\n");
  }

  @Test
  void a_sentence_that_gains_a_long_clause_keeps_its_id() {
    Path file = imported("spec.md", SPEC);
    String longer =
        "at zero (which is to say, as soon as no whole second is left on any dial that the cook has turned since lunch), unless somebody opened the door early.";
    write("spec.md", SPEC.replace("at zero.", longer));
    assertThat(manifest("import", "--out", file).out())
        .containsPattern(
            "reworded +1/must-1\n +new: A timer must ring at zero \\(which.*spec.md:3\\)")
        .doesNotContain("removed");
  }

  @Test
  void a_long_requirement_is_quoted_around_what_changed() {
    String text = SPEC.replace("at zero", "and ring ".repeat(30) + "at zero");
    assertThat(
            manifest(
                    "diff",
                    imported("old.md", text),
                    imported("new.md", text.replace("zero", "one")))
                .out())
        .contains(
            "old: ... ring and ring and ring and ring at zero.",
            "new: ... ring and ring and ring and ring at one.");
  }

  @Test
  void a_rule_that_lost_its_key_word_is_found_among_the_plain_sentences() {
    String rule =
        "ring its bell loudly three times over when the count on the front dial reaches zero";
    Path file = imported("spec.md", SPEC.replace("ring at zero", rule));
    write("spec.md", SPEC.replace("must ring at zero", "will " + rule));
    assertThat(manifest("check", file).out())
        .containsPattern(
            "removed +1/must-1\n +why: .*spec.md:3: this does not read as a requirement: A timer will");
  }

  @Test
  void the_header_follows_a_new_rfc_and_a_lost_must_has_its_cause() {
    Path file = imported("old.txt", RFC);
    write(
        "old.txt.yaml", TextFiles.read(file).replaceFirst("www.rfc-editor.org/rfc", "example.org"));
    Path next = write("new.txt", RFC.replace("8000", "8001"));
    assertThat(manifest("check", file, next).out()).contains("RFC 8000 -> RFC 8001", "out of date");
    write(
        "new.txt",
        RFC.replace("8000", "8001")
            + "\n2.  Terms\n\n   These count when, and only when, they appear in all capitals.\n");
    Invocation run = manifest("import", next, "--out", file);
    assertThat(run.out())
        .containsPattern(
            "removed +1/must-2\n +old: A hot door.*\n +why: .*new.txt:9: .*(lower case|capitals)");
    assertThat(run.err()).contains("--id rfc8001");
    assertThat(ManifestFile.read(file).spec())
        .isEqualTo(
            new Spec(
                "rfc8000", "The Oven Protocol", "RFC 8001", "https://example.org/rfc8001.html"));
    assertThat(manifest("check", file).exit()).isZero();
  }

  @Test
  void an_edition_that_only_the_user_can_know_is_asked_for() {
    Path file = imported("old.md", SPEC);
    manifest("import", "--out", file, "--edition", "1.0");
    assertThat(manifest("import", write("new.md", SPEC + "## 2. Doors\n"), "--out", file).err())
        .contains("the header still says edition \"1.0\"");
  }

  @Test
  void a_section_that_the_source_makes_normative_needs_tests_again() {
    Path file =
        imported(
            "spec.md",
            SPEC.replace("Timers count", "This section is non-normative.\n\nTimers count"));
    assertThat(ManifestFile.read(file).sections().get(0).normative()).isFalse();
    write("spec.md", SPEC);
    assertThat(manifest("import", "--out", file).out()).contains("now normative");
    assertThat(ManifestFile.read(file).sections().get(0).normative()).isTrue();
  }

  @Test
  void a_manifest_of_the_first_release_is_changed_only_by_a_change() {
    Path old = write("first.yaml", FIRST_RELEASE);
    Path now = imported("spec.md", SPEC);
    Path source = folder.resolve("spec.md");
    assertThat(manifest("check", old, source).exit()).isZero();
    assertThat(manifest("diff", old, now)).isEqualTo(new Invocation(0, "No differences.\n", ""));
    write("spec.md", SPEC.replace("pause", "stop"));
    assertThat(manifest("check", old, source).out()).containsPattern("reworded +1/must-2");
    assertThat(source.toFile().delete()).isTrue();
    assertThat(manifest("diff", old, now).out()).isEqualTo("No differences.\n");
  }

  private Path imported(String name, String text) {
    Path file = folder.resolve(name + ".yaml");
    assertThat(manifest("import", write(name, text), "--out", file).exit()).isZero();
    return file;
  }

  private Path write(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }
}
