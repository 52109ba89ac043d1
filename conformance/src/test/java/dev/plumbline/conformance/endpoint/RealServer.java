package dev.plumbline.conformance.endpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** One of the servers in {@code conformance/servers}, as a process on a free port of loopback. */
record RealServer(Process process, Path output) implements AutoCloseable {
  static final Path FOLDER = Path.of("servers");
  private static final Path SPRING = FOLDER.resolve("spring/target/server.jar");
  private static final Duration LONGEST_START = Duration.ofMinutes(3);

  static RealServer start(String name, Path scratch) throws IOException {
    assertThat(List.of(SPRING, FOLDER.resolve("node_modules")))
        .as("Run .ci/install first")
        .allMatch(Files::exists);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        name.equals("spring")
            ? List.of(java, "-XX:TieredStopAtLevel=1", "-jar", SPRING.toString())
            : List.of("node", FOLDER.resolve("serve.js").toString(), name);
    Path output = scratch.resolve(name + ".log");
    return new RealServer(
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start(),
        output);
  }

  /** Waits until the server has started. */
  String url() throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(LONGEST_START);
    while (process.isAlive() && Instant.now().isBefore(deadline)) {
      Optional<String> url = lines("http://127\\.0\\.0\\.1:\\d+/graphql").stream().findFirst();
      if (url.isPresent()) {
        return url.get();
      }
      Thread.sleep(100);
    }
    throw new AssertionError("The server did not start:\n" + Files.readString(output));
  }

  List<String> resolverCalls() throws IOException {
    return lines("resolver .*");
  }

  private List<String> lines(String pattern) throws IOException {
    return Files.readAllLines(output).stream().filter(line -> line.matches(pattern)).toList();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
