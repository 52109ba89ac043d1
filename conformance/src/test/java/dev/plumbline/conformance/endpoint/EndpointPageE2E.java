package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.adapter.Shell;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndpointPageE2E {
  @Test
  void thePageWorksWordForWordInAnEmptyFolder(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../docs/endpoint.md")).replace("4000", freePort());
    List<String> commands = blocks(page, "sh");
    assertThat(commands).hasSize(6);

    Shell.run(folder, commands.get(0)).exitsWith(0);
    Files.writeString(folder.resolve("server.mjs"), blocks(page, "js").get(0));
    Process server =
        new ProcessBuilder(commands.get(1).strip().split(" ", -1))
            .directory(folder.toFile())
            .start();
    try {
      assertThat(server.inputReader(UTF_8).readLine()).isEqualTo("Ready");
      assertThat(squeezed(Shell.run(folder, commands.get(2)).exitsWith(1).output()))
          .containsSubsequence(squeezed(blocks(page, "text").get(0)).split("\\.\\.\\.", -1));
      assertThat(folder.resolve("target/plumbline/site/index.html")).exists();

      Shell.run(folder, withoutSite(commands.get(3))).exitsWith(1);
      for (String name : List.of("shop.gaps.yaml", "http-shop.gaps.yaml")) {
        Path gaps = folder.resolve(name);
        Files.writeString(gaps, Files.readString(gaps).replaceAll("reason: .*", "reason: Known."));
      }
      Shell.run(folder, withoutSite(commands.get(4))).exitsWith(0);
      Shell.run(folder, withoutSite(commands.get(5))).exitsWith(0);
    } finally {
      server.destroyForcibly();
    }
    try (Stream<Path> files = Files.walk(folder.resolve("target"))) {
      assertThat(files.filter(Files::isRegularFile))
          .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain("example-token"));
    }
  }

  private static String withoutSite(String command) {
    return command.strip() + " --no-site";
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s", "");
  }

  private static String freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return String.valueOf(socket.getLocalPort());
    }
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
