package dev.plumbline.conformance.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A GraphQL server that starts when it is first needed, and stops with this JVM. */
final class LoopbackServer {
  private String url;

  String url() {
    if (url == null) {
      try {
        url = start();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return url;
  }

  private static String start() throws IOException {
    Process server =
        new ProcessBuilder("node", "conformance/servers/serve.js", "graphql-http")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
    BufferedReader output = server.inputReader(UTF_8);
    String firstLine = output.readLine();
    if (firstLine == null) {
      throw new IllegalStateException(
          "its server did not start. Run: npm ci --prefix conformance/servers");
    }
    // A full pipe would halt the server.
    Thread reader = new Thread(() -> output.lines().forEach(line -> {}));
    reader.setDaemon(true);
    reader.start();
    return firstLine;
  }
}
