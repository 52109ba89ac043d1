package dev.plumbline.conformance.cli.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.conformance.corpus.Corpus;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CorpusCommandTest {
  private static final Path FOLDER = Path.of("src/main/resources/dev/plumbline/conformance/corpus");

  @TempDir Path folder;
  private final StringWriter console = new StringWriter();

  @Test
  void writes_every_file_byte_for_byte_and_says_where() {
    Path out = folder.resolve("new folder/golden");

    assertThat(export(out)).isZero();

    assertThat(Corpus.files())
        .isNotEmpty()
        .allSatisfy(
            file -> assertThat(out.resolve(file)).hasSameBinaryContentAs(FOLDER.resolve(file)));
    assertThat(console.toString()).contains(out.toString());
  }

  @Test
  void replaces_its_own_files_and_leaves_others_alone() throws IOException {
    export(folder);
    String first = Corpus.files().get(0);
    Files.writeString(folder.resolve(first), "stale");
    Path mine = Files.writeString(folder.resolve("valid/mine.graphql"), "{ mine }");

    assertThat(export(folder)).isZero();

    assertThat(folder.resolve(first)).hasSameBinaryContentAs(FOLDER.resolve(first));
    assertThat(mine).hasContent("{ mine }");
  }

  @Test
  void refuses_a_file_in_place_of_the_folder() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.txt"), "keep");

    assertThatThrownBy(() -> new CorpusCommand().export(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("notes.txt", "Give --out a folder");
    assertThat(file).hasContent("keep");
  }

  private int export(Path out) {
    return new CommandLine(new CorpusCommand())
        .setOut(new PrintWriter(console))
        .execute("export", "--out", out.toString());
  }
}
