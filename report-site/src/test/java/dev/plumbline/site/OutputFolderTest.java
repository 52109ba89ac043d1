package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;
  @TempDir Path outside;

  @Test
  void files_of_the_last_render_go_and_all_others_stay() throws IOException {
    write("first", "index.html", "old.html", "spec/old.html", "gone/old.html");
    Files.writeString(folder.resolve("CNAME"), "mine");
    Files.writeString(folder.resolve("spec/mine.html"), "mine");

    write("second", "index.html");

    assertThat(files())
        .isEqualTo(Map.of("index.html", "second", "CNAME", "mine", "spec/mine.html", "mine"));
    assertThat(folder.toFile().list())
        .containsOnly(OutputFolder.LEDGER, "index.html", "CNAME", "spec");
  }

  @Test
  void someone_elses_file_is_not_overwritten() throws IOException {
    Files.writeString(folder.resolve("index.html"), "mine");

    assertThatThrownBy(() -> write("site", "a.html", "index.html"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve("index.html") + ": ");
    assertThat(files()).isEqualTo(Map.of("index.html", "mine"));
  }

  @Test
  void a_failure_half_way_puts_every_file_back() throws IOException {
    write("first", "a.html", "b.html");
    Files.writeString(folder.resolve("spec"), "a file where a folder must go");
    Map<String, String> before = new Rendered(folder).files();

    assertThatThrownBy(() -> write("second", "a.html", "c.html", "spec/index.html"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("in the way");
    assertThat(new Rendered(folder).files()).isEqualTo(before);
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void a_damaged_ledger_deletes_nothing_outside_the_folder() throws IOException {
    Path precious = Files.writeString(outside.resolve("precious"), "mine");
    Files.createSymbolicLink(folder.resolve("link"), outside);
    Files.write(
        folder.resolve(OutputFolder.LEDGER),
        List.of(precious.toString(), folder.relativize(precious).toString(), "link/precious"));

    write("site", "index.html");

    assertThat(precious).hasContent("mine");
  }

  @Test
  void what_a_killed_render_left_is_cleared_away() throws IOException {
    Path leftover = Files.createDirectory(folder.resolve(".plumbline-new-999999999-1"));
    Files.writeString(leftover.resolve("0"), "half a site");

    write("site", "index.html");

    assertThat(leftover).doesNotExist();
  }

  @Test
  void a_file_in_place_of_the_folder_is_named() throws IOException {
    Path file = Files.writeString(folder.resolve("site"), "mine");

    assertThatThrownBy(() -> new OutputFolder(file).replace(staging -> Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file + " is in the way");
  }

  private void write(String content, String... paths) {
    new OutputFolder(folder)
        .replace(
            staging -> {
              Map<String, Path> staged = new TreeMap<>();
              for (String path : paths) {
                staged.put(path, assertDoesNotThrow(() -> staging.stage(content)));
              }
              return staged;
            });
  }

  private Map<String, String> files() {
    Map<String, String> files = new Rendered(folder).files();
    files.remove(OutputFolder.LEDGER);
    return files;
  }
}
