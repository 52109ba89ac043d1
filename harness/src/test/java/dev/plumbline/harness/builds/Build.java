package dev.plumbline.harness.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A build of the fixture that has ended. */
record Build(Path root, int exitCode, String log) {
  static final List<String> ALL_TESTS = List.of("rejects a-b", "rejects 1a", "parse", "plain");
  static final List<String> ALL_OUTCOMES =
      List.of(
          "NamesTests#rejects[1a] gap",
          "NamesTests#rejects[a-b] passed",
          "ValuesTests.Numbers#parse passed",
          "uncovered:6 uncovered");
  static final String VALUES_UNCOVERED =
      "Section 2.10 (Values) has no test. https://example.org/demo#values";

  Build assertGreen() {
    assertThat(exitCode).as(log).isZero();
    return this;
  }

  Build assertRed(String... messages) {
    assertThat(exitCode).as(log).isNotZero();
    assertThat(log).contains(messages);
    return this;
  }

  /** Each test ran once, and the results hold them all. */
  Build assertWhole() throws IOException {
    assertThat(lines("ran.txt")).as(log).containsExactlyInAnyOrderElementsOf(ALL_TESTS);
    assertThat(outcomes()).isEqualTo(ALL_OUTCOMES);
    assertThat(results().run().isFiltered()).isFalse();
    return this;
  }

  List<String> lines(String file) throws IOException {
    return Files.exists(root.resolve(file)) ? Files.readAllLines(root.resolve(file)) : List.of();
  }

  /** Surefire's closing count, such as {@code 3 run, 0 failed, 0 errors, 1 skipped}. */
  String totals() {
    String last = log.lines().filter(line -> line.contains("Tests run: ")).reduce("", (a, b) -> b);
    return last.replaceAll(
        ".*Tests run: (\\d+), Failures: (\\d+), Errors: (\\d+), Skipped: (\\d+).*",
        "$1 run, $2 failed, $3 errors, $4 skipped");
  }

  Results results() {
    return results("mine.json");
  }

  Results results(String file) {
    return ResultsFile.read(root.resolve("target/plumbline/results").resolve(file));
  }

  List<String> outcomes() {
    return results().tests().stream().map(t -> t.id() + " " + t.outcome().label()).toList();
  }
}
