package dev.plumbline.manifest.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.Option;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecSourcesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MARKDOWN | a.md   | # T~## Keys~Example: a key",
        "MARKDOWN | a.MD   | # T~```~Key :: Letter~```",
        "MARKDOWN | a.md   | # [Home](https://example.org/a.md)",
        "SPEC_MD  | a.md   | # T~# [Keys](keys.md)",
        "SPEC_MD  | a.md   | # T~Key :: Letter",
        "SPEC_MD  | a.md   | # T~Cut(key):~- Let {a} be 1.",
        "MARKDOWN | a.md   | # T~Parameter(s):~- If any",
        "MARKDOWN | a.md   | # T~Note : keys vary",
        "MARKDOWN | a.md   | # T~## 1 Keys~Key :: Letter",
        "MARKDOWN | a.md   | # T~## [Keys](keys.md)~They open locks.",
        "MARKDOWN | a.mdx  | # T~Key :: Letter",
        "SPEC_MD  | a.md   | # T~```ini example",
        "MARKDOWN | a.txt  | # T~````~```~= text~````~## Keys",
        "HTML     | a.html | text",
        "HTML     | a      | <!DOCTYPE html>",
        "ASCIIDOC | a.adoc | text",
        "ASCIIDOC | a.txt  | = Title",
        "RFC      | a.txt  | 1.  Introduction",
        "RFC      | a      | Request for Comments: 1~# not Markdown"
      })
  void detects_the_format(SourceFormat format, String name, String lines) {
    assertThat(SourceFormat.of(write(name, lines.replace('~', '\n')))).isEqualTo(format);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.RST  | Keys | reStructuredText",
        "a.txt  | Keys~====~~.. note:: Gently. | reStructuredText",
        "a.bs   | Keys | Bikeshed",
        "a.html | <PRE class=metadata>Title: Keys</PRE><h2>Keys</h2> | Bikeshed",
        "a.html | <emu-clause id=a><h1>Keys</h1></emu-clause> | ecmarkup",
        "a.xml  | <rfc version='3'></rfc> | xml2rfc",
        "a.xml  | <book></book> | DocBook",
        "a.md   | %PDF-1.7 | PDF",
        "a.docx | Keys | word processor"
      })
  void a_source_that_needs_its_own_tools_is_refused_with_what_to_import(
      String name, String lines, String kind) {
    assertThatThrownBy(() -> SpecSources.read(write(name, lines.replace('~', '\n'))))
        .hasMessageContainingAll(kind, "Import the", "HTML page");
  }

  @Test
  void a_named_format_stands_with_a_warning() {
    ImportedSpec spec =
        SpecSources.read(
            write("a.bs", "<h2 id=keys>Keys</h2><p>A key must fit."), SourceFormat.HTML);

    assertThat(Sources.requirements(spec)).containsExactly("1/must-1: A key must fit.");
    assertThat(spec.warnings()).singleElement().asString().contains("Bikeshed");
  }

  @Test
  void says_so_when_it_cannot_tell_the_format() {
    assertThatThrownBy(() -> SpecSources.read(write("a.yaml", "# A comment")))
        .hasMessageContaining(Option.FORMAT.toString());
  }

  @Test
  void finds_the_root_document_of_a_folder_or_asks_for_it() {
    write("spec/a.md", "# A");
    write("spec/b.adoc", "= B");
    assertThatThrownBy(() -> SpecSources.read(folder))
        .hasMessageContaining("cannot tell which file");
    Path root = write("spec/c.md", "# Title\n# [A](a.md)\n");
    assertThat(SpecSources.rootDocument(folder)).isEqualTo(root);
  }

  private Path write(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }
}
