package dev.plumbline.conformance.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriversPageE2E {
  @Test
  void the_page_works_word_for_word_in_an_empty_folder(@TempDir Path folder) throws Exception {
    List<String> commands = blocks("sh");
    assertThat(commands).hasSize(5);

    Shell.run(folder, commands.get(0)).exitsWith(0);
    Files.writeString(folder.resolve("driver.js"), blocks("js").get(0));
    Shell.run(folder, commands.get(1)).exitsWith(0);

    assertThat(Shell.run(folder, commands.get(2)).exitsWith(1).output())
        .containsIgnoringWhitespaces(blocks("text").get(0));
    assertThat(folder.resolve("target/plumbline/site/index.html")).exists();

    Shell.run(folder, commands.get(3));
    Path gaps = folder.resolve("mine.gaps.yaml");
    Files.writeString(
        gaps, Files.readString(gaps).replaceAll("reason: .*TODO.*", "reason: No root type."));
    Shell.run(folder, commands.get(4)).exitsWith(0);
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("../docs/drivers.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
