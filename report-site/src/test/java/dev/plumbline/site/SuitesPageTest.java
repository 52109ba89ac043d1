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

class SuitesPageTest {
  private final StringWriter output = new StringWriter();
  private final PrintWriter out = new PrintWriter(output, true);

  @Test
  void the_example_prints_what_the_manual_shows(@TempDir Path folder) throws IOException {
    List<Block> blocks = ManualPage.blocksOf("suites.md");
    String classes = folder.resolve("classes").toString();
    String jar = folder.resolve("roman.jar").toString();
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", classes));
    javac.addAll(List.of("-cp", System.getProperty("java.class.path")));
    for (Block block : blocks.stream().filter(Block::isToSave).toList()) {
      Path file = folder.resolve(block.file());
      Files.createDirectories(file.getParent());
      Files.writeString(file, block.text());
      if (block.language().equals("java")) {
        javac.add(file.toString());
      }
    }
    tool("javac", javac.toArray(String[]::new));
    tool("jar", "cf", jar, "-C", classes, ".");

    int exit =
        Main.execute(
            out,
            out,
            "run",
            "--class-path",
            jar,
            "--reader=adder=Adder",
            "--no-site",
            "--out=" + folder);

    assertThat(exit).as(output.toString()).isEqualTo(1);
    blocks.get(blocks.size() - 1).assertShows(output.toString());
  }

  private void tool(String name, String... args) {
    int exit = ToolProvider.findFirst(name).orElseThrow().run(out, out, args);
    assertThat(exit).as(output.toString()).isZero();
  }
}
