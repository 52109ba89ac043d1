package dev.plumbline.manifest.source;

import static dev.plumbline.manifest.source.Sources.outline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.source.blocks.Place;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
  void a_file_that_is_passed_over_gets_a_warning_if_it_has_key_words() {
    write("a.md", "# Keys\n\nA key MUST fit.\n");
    write("b.md", "# Locks\n");
    write("LICENSE.md", "Free.\n");
    write("README.md", "# About\n\nIt MUST work.\n");
    write("drafts/c.md", "# Doors\n");
    assertThat(SpecSources.read(folder).warnings())
        .satisfiesExactly(
            readme -> assertThat(readme).contains("README.md:3: this file is not read"),
            draft -> assertThat(draft).contains("c.md:1: this file is not read"));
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
