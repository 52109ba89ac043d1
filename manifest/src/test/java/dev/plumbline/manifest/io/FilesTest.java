package dev.plumbline.manifest.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void decodes_with_any_byte_order_mark_and_line_end(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + "a: é😀\r\nb\rc\n").getBytes(Charset.forName(charset));
      assertThat(TextFiles.decode(bytes, "f")).isEqualTo("a: é😀\nb\nc\n");
    }
  }

  @Test
  void a_code_page_is_refused_at_its_first_odd_byte() {
    assertThatThrownBy(() -> TextFiles.decode("ab\ncafé\n".getBytes(ISO_8859_1), "f"))
        .hasMessageStartingWith("f:2: bytes that are not UTF-8")
        .hasMessageEndingWith("Save it as UTF-8.");
  }

  @Test
  void what_is_no_text_file_is_named_as_such() {
    assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("this is a folder");
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("x")))
        .hasMessageContaining("x: there is no such file");
    assertThatThrownBy(() -> TextFiles.decode(new byte[] {'a', 'b', 0}, "f"))
        .hasMessageContaining("NUL");
    assertThatThrownBy(() -> TextFiles.decode(new byte[TextFiles.MAX_BYTES + 1], "f"))
        .hasMessageContaining("limit of 16 MiB");
  }

  @Test
  void a_file_over_the_limit_is_refused_before_it_is_read() throws IOException {
    Path file = folder.resolve("huge");
    // No array could hold as much as the limit allows, so reading first would fail otherwise.
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Integer.MAX_VALUE);
    }
    assertThatThrownBy(() -> TextFiles.read(file, Integer.MAX_VALUE - 1))
        .hasMessageContaining("larger than the limit");
  }

  @Test
  void the_markers_of_a_merge_conflict_are_named() {
    String text = "gaps:\n<<<<<<< HEAD\n  - a\n=======\n  - b\n>>>>>>> theirs\n";
    assertThatThrownBy(() -> YamlNode.parse(text, "g.yaml"))
        .hasMessageStartingWith("g.yaml:2: this is the marker of a merge conflict");
  }

  @Test
  void writing_makes_folders_and_leaves_nothing_else_behind() {
    Path file = folder.resolve("new folder/a.txt");
    AtomicFiles.write(file, "one");
    AtomicFiles.write(file, "two");
    assertThat(file).hasContent("two");
    assertThat(file.getParent().toFile().list()).containsExactly("a.txt");
  }

  @Test
  void a_file_in_the_way_is_named_and_kept() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "kept");
    assertThatThrownBy(() -> AtomicFiles.write(file.resolve("b"), "x"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is in the way");
    assertThat(file).hasContent("kept");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writing_keeps_links_and_permissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "one");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    AtomicFiles.write(Files.createSymbolicLink(folder.resolve("link"), file), "two");
    assertThat(file).hasContent("two");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
