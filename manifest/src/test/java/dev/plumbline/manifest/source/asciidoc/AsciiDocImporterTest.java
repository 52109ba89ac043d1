package dev.plumbline.manifest.source.asciidoc;

import static dev.plumbline.manifest.source.Sources.outline;
import static dev.plumbline.manifest.source.Sources.requirements;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.source.ImportOptions;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.Passage;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import dev.plumbline.manifest.source.SpecSources;
import dev.plumbline.manifest.source.blocks.Place;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsciiDocImporterTest {
  @TempDir Path folder;

  @Test
  void takes_numbers_and_ids_from_asciidoctor() {
    ImportedSpec spec =
        read(
            """
            = Key Format
            :doctype: book
            :sectnums:
            :thing: Keys

            [preface]
            == Preface

            = Part One

            == {thing} & `values`

            [#size]
            === Rules[[old-size]]

            [discrete]
            === No section

            ifdef::draft[]
            === Hidden
            endif::[]

            = Part Two

            [.informative]
            == Rules

            [appendix]
            == Tables

            === Rules
            """);
    assertThat(spec.manifest().spec().title()).isEqualTo("Key Format");
    assertThat(outline(spec))
        .containsExactly(
            "1 Keys & values #_keys_values",
            "1.1 Rules #size",
            "2 Rules #_rules",
            "A Tables #_tables",
            "A.1 Rules #_rules_2");
    assertThat(spec.manifest().sections().get(1).aliases()).containsExactly("old-size");
    assertThat(spec.manifest().sections())
        .map(Section::normative)
        .containsExactly(true, true, false, true, true);
  }

  @Test
  void numbers_a_document_that_does_not_number_itself() {
    assertThat(
            outline(read("= T\n\n== Keys\n\n=== Size\n\n== 7. Values\n\n[appendix]\n== Tables\n")))
        .containsExactly(
            "1 Keys #_keys", "1.1 Size #_size", "7 Values #_7_values", "A Tables #_tables");
  }

  @Test
  void reads_normative_blocks_only() {
    ImportedSpec spec =
        read(
            """
            == Keys

            [#short]
            A key *must* be < `10` long.

            NOTE: This must not count.

            IMPORTANT: Writers should sort.

            ====
            An example must not count.
            ====

            ----
            Nor must code.
            ----

            To read one:

            . Trim it.
            .. It may be empty.
            . Store it.

            //-

            head:: It must be set.

            |===
            | tail | MAY be set
            |===
            """);
    assertThat(requirements(spec))
        .containsExactly(
            "1/short #short: A key must be < `10` long.",
            "1/should-1: Writers should sort.",
            "1/may-1: Trim it. It may be empty.",
            "1/rule-1: Store it.",
            "1/must-1: head: It must be set.",
            "1/may-2: tail | MAY be set");
  }

  @Test
  void follows_includes_with_offsets_tags_and_lines_in_any_encoding() {
    AtomicFiles.write(
        folder.resolve("a part/one.adoc"),
        "= Clés\r\n\r\ninclude::two.adoc[tag=b]\r\n".getBytes(UTF_16));
    AtomicFiles.write(
        folder.resolve("a part/two.adoc"),
        "== Skipped\n\n// tag::b[]\n== Tagged\n// end::b[]\n\n== By line\n");
    ImportedSpec spec =
        read(
            """
            = T
            :sectnums:

            include::a part/one.adoc[leveloffset=+1]

            include::a part/two.adoc[lines=6..-1]

            include::absent.adoc[opts=optional]
            """);
    assertThat(outline(spec))
        .containsExactly("1 Clés #_clés", "1.1 Tagged #_tagged", "2 By line #_by_line");
  }

  @Test
  void refuses_what_asciidoctor_would_only_log() {
    AtomicFiles.write(folder.resolve("a.adoc"), "== A\n\ninclude::b.adoc[]\n");
    assertThatThrownBy(() -> read("include::a.adoc[]"))
        .hasMessageContaining("a.adoc:3: the included file \"b.adoc\" is missing");
    AtomicFiles.write(folder.resolve("b.adoc"), "\ninclude::a.adoc[]\n\nText.\n");
    assertThatThrownBy(() -> read("include::a.adoc[]"))
        .hasMessageContaining("b.adoc:2: include cycle");
    assertThatThrownBy(() -> read("== A\n\ninclude::a.adoc[tag=x]"))
        .hasMessageContaining("spec:3: the included file has no tag x");
    assertThatThrownBy(() -> read("== A\n\ninclude::https://example.invalid/a.adoc[]"))
        .hasMessageContaining("spec:3: cannot include the URL");
    assertThatThrownBy(() -> read("== A\n\n----\ncode\n\n== B"))
        .hasMessageContaining("spec:3: unterminated listing block");
  }

  @Test
  void takes_the_attributes_and_the_base_folder_of_the_specs_build() {
    Path root = folder.resolve("src/book.adoc");
    AtomicFiles.write(
        root, "= {thing} Format\n:thing: Key\n:part: none\n\ninclude::src/{edition}.adoc[]\n");
    AtomicFiles.write(folder.resolve("src/final.adoc"), "== Keys\n\nA {part} must fit.\n");
    Map<String, String> attributes = Map.of("edition", "final", "part", "bow");
    assertThatThrownBy(() -> SpecSources.read(root))
        .hasMessageContainingAll("book.adoc:5:", "\"edition\", which is not set", "edition=VALUE");
    assertThatThrownBy(
            () -> SpecSources.read(root, new ImportOptions(null, attributes, null, Map.of())))
        .hasMessageContainingAll("built from " + folder + ",", Option.INCLUDE_BASE.toString());
    ImportedSpec spec =
        SpecSources.read(root, new ImportOptions(null, attributes, folder, Map.of()));
    assertThat(spec.manifest().spec().title()).isEqualTo("Key Format");
    assertThat(requirements(spec)).containsExactly("1/must-1: A bow must fit.");
  }

  @Test
  void reads_past_front_matter_and_includes_from_the_documents_folder() {
    AtomicFiles.write(folder.resolve("a.adoc"), "== Keys\n");
    ImportedSpec spec =
        read("---\nlayout: page\n---\n= Key Format\n\ninclude::{docdir}/a.adoc[]\n");
    assertThat(spec.manifest().spec().title()).isEqualTo("Key Format");
    assertThat(outline(spec)).containsExactly("1 Keys #_keys");
  }

  @Test
  void a_missing_include_in_code_is_only_a_warning() {
    ImportedSpec spec =
        read(
            "== A\n\n----\ninclude::A.java[]\ninclude::B.java[]\n----\n\n====\n....\ninclude::{out}/C.java[]\n....\n====\n\nIt must run.\n");
    assertThat(requirements(spec)).containsExactly("1/must-1: It must run.");
    assertThat(spec.warnings())
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("spec:4: the included file \"A.java\" is missing, and 1 more"),
            second -> assertThat(second).contains("spec:10:", "\"out\", which is not set"));
  }

  @Test
  void words_from_a_part_of_a_file_have_their_line_in_that_file() {
    AtomicFiles.write(
        folder.resolve("a.adoc"), "It MAY go.\n\n// tag::b[]\nIt must stay.\n// end::b[]\n");
    assertThat(
            read("== A\n\ninclude::a.adoc[tag=b]\n\nText.\n")
                .passages()
                .get(SectionNumber.parse("1"))
                .values())
        .containsExactly(
            new Passage("It must stay.", new Place(folder.resolve("a.adoc").toString(), 4)));
  }

  private ImportedSpec read(String text) {
    return Sources.read(folder, SourceFormat.ASCIIDOC, text);
  }
}
