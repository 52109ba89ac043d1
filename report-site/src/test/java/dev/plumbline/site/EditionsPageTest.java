package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.site.ManualPage.Block;
import dev.plumbline.site.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditionsPageTest {
  @TempDir Path folder;

  @Test
  void the_example_prints_what_the_manual_shows() throws IOException {
    for (Block block : ManualPage.blocksOf("new-edition.md")) {
      if (block.isToSave()) {
        Path file = Files.writeString(folder.resolve(block.file()), block.text());
        if (block.language().equals("java")) {
          compile(file);
        }
      } else if (block.language().equals("sh")) {
        block.text().lines().forEach(line -> assertThat(type(line)).contains("Wrote "));
      } else {
        StringBuilder session = new StringBuilder();
        block
            .text()
            .lines()
            .filter(line -> line.startsWith("$ "))
            .forEach(line -> session.append(line + "\n" + type(line.substring(2))));
        block.assertShows(session.toString());
      }
    }
  }

  private void compile(Path file) {
    String[] options = {
      "-proc:none",
      "-d",
      folder + "/classes",
      "-cp",
      System.getProperty("java.class.path"),
      "" + file
    };
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, options))
        .isZero();
  }

  /** Runs a command as if in the folder. */
  private String type(String command) {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.replaceAll(word -> word.matches("classes.*|.*\\.md") ? folder + "/" + word : word);
    if (words.contains("run")) {
      words.add("--out=" + folder);
    }
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output, true);
    Main.execute(out, out, words.stream().skip(1).toArray(String[]::new));
    return output.toString();
  }
}
