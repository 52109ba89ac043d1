package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.adapter.Shell;
import dev.plumbline.conformance.cli.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurlLinesE2E {
  private static final String SECRETS =
      "PLUMBLINE_X_KEY='a key' PLUMBLINE_URL_LOGIN='ann:p%40ss' PLUMBLINE_URL_QUERY='k=k3y'\n";

  @Test
  void eachCurlLineRepeatsARequestOfTheRun(@TempDir Path folder) throws Exception {
    Path headers = Files.writeString(folder.resolve("more headers"), "X-More: from a file\n");
    try (LocalServer server = LocalServer.start()) {
      String url = server.url().replace("//", "//ann:p%40ss@") + "?k=k3y";
      Cli.run(
          folder, "--url", "shop=" + url, "--header", "X-Key: a key", "--header", "@" + headers);
      Set<List<String>> sent = takeRequests(server);
      List<String> lines =
          Stream.of("shop", "shop.graphql-over-http")
              .flatMap(name -> Cli.results(folder, name).tests().stream())
              .flatMap(test -> test.evidence().stream())
              .map(evidence -> evidence.input().substring(evidence.input().indexOf("\ncurl ")))
              .distinct()
              .toList();
      assertThat(lines).allMatch(line -> line.matches("\n[ -~]+"), "one line that can be copied");
      Files.writeString(
          folder.resolve("again.sh"), lines.stream().collect(joining("", SECRETS, "\n")));

      Shell.run(folder, "no_proxy=127.0.0.1 sh -e again.sh").exitsWith(0);

      assertThat(takeRequests(server))
          .hasSameSizeAs(lines)
          .hasSizeGreaterThan(350)
          .isSubsetOf(sent);
    }
  }

  private static Set<List<String>> takeRequests(LocalServer server) {
    Set<List<String>> requests =
        server.requests.stream()
            .map(
                request ->
                    List.of(
                        request.method(),
                        request.query(),
                        request.header("Accept"),
                        request.header("Content-Type"),
                        request.header("Transfer-Encoding"),
                        request.header("Expect"),
                        request.header("Authorization"),
                        request.header("X-Key"),
                        request.header("X-More"),
                        new String(request.body(), UTF_8)))
            .collect(toSet());
    server.requests.clear();
    return requests;
  }
}
