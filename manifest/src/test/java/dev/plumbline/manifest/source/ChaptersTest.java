package dev.plumbline.manifest.source;

import static dev.plumbline.manifest.source.Sources.outline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.source.blocks.Place;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChaptersTest {
  @TempDir Path folder;

  @Test
  void markdown_files_are_chapters_in_the_order_of_their_names() {
    write("10-doors.md", "---\ntitle: Doors\n---\n## Size\n");
    write("2-locks.md", "# Locks\n## Size\n");
    write("1-keys.md", "# Keys\n");
    write("appendix.md", "# Appendix A: Tables\n");
    ImportedSpec spec = SpecSources.read(folder);
    assertThat(outline(spec))
        .containsExactly(
            "1 Keys #keys",
            "2 Locks #locks",
            "2.1 Size #size",
            "3 Doors #null",
            "3.1 Size #size",
            "A Tables #appendix-a-tables");
    assertThat(spec.text(SectionNumber.parse("2.1")).page()).isEqualTo("2-locks.md");
  }

  @Test
  void asciidoc_files_are_chapters_with_or_without_a_document_title() {
    write("a.adoc", "= Keys\n\n== Size\n");
    write("b.adoc", "== Locks\n\nIt must turn.\n");
    ImportedSpec spec = SpecSources.read(folder);
    assertThat(outline(spec))
        .containsExactly("1 Keys #_keys", "1.1 Size #_size", "2 Locks #_locks");
    assertThat(spec.passages().get(SectionNumber.parse("2")).values())
        .containsExactly(
            new Passage("It must turn.", new Place(folder.resolve("b.adoc").toString(), 3)));
  }

  @Test
  void spec_md_files_are_chapters() {
    write("a.md", "# Keys\n");
    write("b.md", "# Locks\n\nLock :: Pin+\n");
    assertThat(outline(SpecSources.read(folder)))
        .containsExactly("1 Keys #sec-Keys", "2 Locks #sec-Locks");
  }

  @Test
  void pages_follow_the_links_of_their_index() {
    write(
        "index.html",
        "<h1>Key Format</h1><ul><li><a href='z.html'>Keys</a><li><a href='a.html#x'>Locks</a></ul>");
    write("a.html", "<h1 id=x>Locks</h1>");
    write("z.html", "<h1 id=y>Keys</h1>");
    ImportedSpec spec = SpecSources.read(folder);
    assertThat(spec.manifest().spec().title()).isEqualTo("Key Format");
    assertThat(outline(spec)).containsExactly("1 Keys #y", "2 Locks #x");
    assertThat(spec.text(SectionNumber.parse("2")).page()).isEqualTo("a.html");
  }

  @Test
  void every_file_is_read_or_named_and_its_key_words_are_counted() {
    write("a.md", "# Keys\n\nA key MUST fit.\n");
    write("b.md", "# Locks\n");
    write("LICENSE.md", "IN NO EVENT SHALL\n");
    write("README.md", "# About\n\nIt MUST work.\n");
    write("doors.rst", "A door must shut.\n");
    write("key.png", "");

    ImportedSpec spec = SpecSources.read(folder);

    assertThat(spec.unread())
        .map(Folder::name)
        .containsExactly("README.md", "doors.rst", "LICENSE.md", "key.png");
    assertThat(spec.keyWords()).hasToString("Key words: 3 seen, 1 taken, 2 left out.");
    assertThat(spec.warnings())
        .satisfiesExactly(
            readme -> assertThat(readme).contains("README.md:3: this file is not read"),
            doors -> assertThat(doors).contains("doors.rst:1: this file is not read"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"md", "mdx", "MDX"})
  void subfolders_hold_chapters_too(String extension) {
    write("index." + extension, "# Keys\n");
    write("locks." + extension, "# Locks\n");
    write("doors/index." + extension, "# Doors\n");
    write("doors/hinges." + extension, "# Hinges\n\nA hinge MUST turn.\n");

    ImportedSpec spec = SpecSources.read(folder);

    assertThat(outline(spec))
        .containsExactly("1 Keys #keys", "2 Locks #locks", "3 Doors #doors", "4 Hinges #hinges");
    assertThat(spec.text(SectionNumber.parse("4")).page()).isEqualTo("doors/hinges." + extension);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      html | <h1>1 Keys</h1><p>See <a href="parts/locks.html">locks</a>. | <h1>2 Locks</h1><p>
      adoc | = Keys~:sectnums:~~See xref:parts/locks.adoc[].~~           | = Locks~~
      """)
  void a_subfolder_holds_chapters_if_it_is_linked_to_and_states_more(
      String extension, String index, String locks) {
    write("index." + extension, index.replace('~', '\n'));
    write("parts/locks." + extension, locks.replace('~', '\n') + "A lock MUST turn.");
    write("old/locks." + extension, locks.replace('~', '\n') + "A lock MUST creak.");

    ImportedSpec spec = SpecSources.read(folder);

    assertThat(spec.manifest().sections())
        .map(s -> s.number() + " " + s.title())
        .containsExactly("1 Keys", "2 Locks");
    assertThat(Sources.requirements(spec)).containsExactly("2/must-1: A lock MUST turn.");

    write("index." + extension, index.replace('~', '\n') + " A key MUST fit.");
    assertThat(SpecSources.rootDocument(folder)).isEqualTo(folder.resolve("index." + extension));
  }

  @Test
  void the_search_pages_of_sphinx_are_no_chapters() {
    write("keys.html", "<h1 id=keys>Keys</h1><p>A key MUST fit.");
    write("locks.html", "<h1 id=locks>Locks</h1>");
    write("search.html", "<h1 id=search>Search</h1>");
    assertThat(outline(SpecSources.read(folder))).hasSize(3);

    write("searchindex.js", "");
    assertThat(outline(SpecSources.read(folder))).hasSize(2);
  }

  @Test
  void the_summary_of_a_book_orders_its_chapters_and_a_missing_one_gives_a_warning() {
    write("ideas.md", "# Ideas\n\nWe must tidy up.\n");
    write("book/SUMMARY.md", "- [Locks](locks.md)\n- [Doors](doors.md)\n- [Keys](keys.md)\n");
    write("book/keys.md", "# Keys\n\nA key MUST fit.\n");
    write("book/locks.md", "# Locks\n");

    ImportedSpec spec = SpecSources.read(folder);

    assertThat(outline(spec)).containsExactly("1 Locks #locks", "2 Keys #keys");
    assertThat(spec.warnings())
        .satisfiesExactly(
            doors -> assertThat(doors).contains("SUMMARY.md:2: ", "the contents: doors.md."),
            ideas -> assertThat(ideas).contains("ideas.md:1: this file is not read"));
  }

  @Test
  void a_table_of_contents_orders_the_chapters_and_leaves_out_what_states_nothing() {
    write(
        "spec.md",
        "# Format\n\n- [Locks](locks.md)\n- [Keys](keys.md)\n- [Doors](doors.md#size)\n");
    write("keys.md", "# Keys\n\nA key MUST fit.\n");
    write("locks.md", "# Locks\n");
    write("doors.md", "# Doors\n");
    write("alarms.md", "# Alarms\n\nAn alarm must ring.\n");
    write("users.md", "# Users\n");

    ImportedSpec spec = SpecSources.read(folder);

    assertThat(spec.manifest().sections())
        .map(Section::title)
        .containsExactly("Format", "Locks", "Keys", "Doors", "Alarms");
    assertThat(spec.unread()).containsExactly(folder.resolve("users.md"));
    assertThat(SpecSources.read(folder.resolve("spec.md")).warnings())
        .anyMatch(
            warning ->
                warning.contains(
                    "spec.md:3: this list links to files that are not read: locks.md, keys.md, doors.md."));
  }

  @Test
  void a_linked_heading_with_text_under_it_includes_nothing() {
    write("keys.md", "# Keys\n\n## [Lock](locks.md)\n\nWhat a key MUST open.\n");
    write("locks.md", "# Locks\n");

    assertThat(outline(SpecSources.read(folder)))
        .containsExactly("1 Keys #keys", "1.1 Lock #lock", "2 Locks #locks");
  }

  @ParameterizedTest
  @CsvSource({
    "NOTICE.md, doc/index.adoc",
    "credits.md, doc/keys.html",
    "GOVERNANCE.md, a/b/keys.txt",
    "NOTICE.md, README.md"
  })
  void the_spec_is_found_among_the_files_of_its_repository(String other, String spec) {
    write(other, "# Owners\n\nThe key project.\n");
    write(spec, "A key MUST fit.\n");

    assertThat(SpecSources.rootDocument(folder)).isEqualTo(folder.resolve(spec));
  }

  @Test
  void a_folder_whose_spec_has_a_foreign_format_is_refused() {
    write("notes.md", "# Notes\n");
    write("doc/index.bs", "A key must fit.\n");

    assertThatThrownBy(() -> SpecSources.read(folder))
        .hasMessageContaining("index.bs: this is the source of a Bikeshed page");
  }

  @Test
  void two_editions_in_one_folder_give_a_warning() {
    write("v1/keys.md", "# Keys\n\nA key MUST fit.\n");
    write("v2/keys.md", "# Keys\n\nA key MUST fit. It MAY glow.\n");

    assertThat(SpecSources.read(folder).warnings())
        .singleElement()
        .asString()
        .contains("several editions");
  }

  @Test
  void subfolders_have_a_limit() {
    write("d/".repeat(40) + "keys.md", "# Keys\n");

    assertThatThrownBy(() -> SpecSources.read(folder)).hasMessageContaining("32 levels");
  }

  @Test
  void chapters_have_limits_together() {
    write("a/keys.mdx", "# Keys\n" + " ".repeat(9 << 20));
    write("a/locks.mdx", "# Locks\n" + " ".repeat(9 << 20));
    assertThatThrownBy(() -> SpecSources.read(folder.resolve("a")))
        .hasMessageContaining("16 MiB in all");
  }

  @Test
  void the_root_is_the_file_that_includes_others_and_is_not_included() {
    write("sources/book.adoc", "include::front.adoc[]\n");
    write("sources/front.adoc", "include::terms.adoc[]\n");
    write("sources/terms.adoc", "== Terms\n");
    assertThat(SpecSources.rootDocument(folder)).isEqualTo(folder.resolve("sources/book.adoc"));
  }

  private void write(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
  }
}
