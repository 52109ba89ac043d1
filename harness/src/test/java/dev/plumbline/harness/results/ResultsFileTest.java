package dev.plumbline.harness.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.support.Samples;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Json;
import dev.plumbline.manifest.io.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFileTest {
  private static final Results SAMPLE =
      Samples.results(
          List.of(new Run.NotRun("T#later", "2.1", List.of("b"))),
          Samples.test("T#first", "2.1", Outcome.STALE_GAP, "a"),
          Samples.test("T#second", "2.10", Outcome.FAILED));
  private static final String TEXT = text(SAMPLE);

  @TempDir Path folder;

  private static String text(Results results) {
    return Json.pretty(ResultsWriter.write(results));
  }

  private static Results read(String text) {
    return ResultsReader.read(Node.json(text, "r.json", "Run the tests again"));
  }

  @Test
  void theMembersThatOutsideProgramsReadAreThere() {
    assertThat(Json.write(Json.parse(TEXT)))
        .startsWith("{\"format\":1,")
        .contains(
            "\"target\":{\"name\":\"mine\",\"version\":\"1.10\"",
            "\"filtered\":true",
            "\"total\":{\"coverage\":{\"count\":4,\"total\":5,\"percent\":\"80.0%\"}",
            "\"section\":\"2.1\",\"requirements\":[\"a\"],\"level\":\"must\",\"outcome\":\"stale-gap\"");
  }

  @Provide
  Arbitrary<String> anyText() {
    return Arbitraries.oneOf(
            Arbitraries.chars(),
            Arbitraries.of('\uD800', '\uDC00', '\0', '"', '\\', '\r', '\uFEFF'))
        .list()
        .ofMaxSize(20)
        .map(chars -> chars.stream().map(String::valueOf).reduce("", String::concat));
  }

  @Property(seed = "1", tries = 100)
  void anyTextSurvivesTheFile(@ForAll("anyText") String text, @ForAll Outcome outcome)
      throws IOException {
    var evidence = List.of(new Evidence(text, text, text));
    var test =
        new TestResult(
            text, text, text, List.of(text), Level.MAY, outcome, text, text, evidence, null);
    Results results =
        new Results(
            Samples.MANIFEST,
            new Target(text, text, Map.of("setting", text), text),
            new Run(false, List.of(), text, List.of(text)),
            List.of(new Problem(Problem.Kind.UNKNOWN_GAP, text, text, text, true)),
            List.of(test));
    Path file = Files.createTempFile("results", ".json");
    try {
      ResultsFile.write(results, file);

      assertThat(ResultsFile.read(file)).isEqualTo(results);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void aFileSavedAnotherWayReadsTheSame() throws IOException {
    for (byte[] bytes : Samples.asPeopleSaveIt(TEXT)) {
      Path file = Files.write(folder.resolve("my results.json"), bytes);

      assertThat(ResultsFile.read(file)).isEqualTo(SAMPLE);
    }
  }

  @Test
  void theLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(text(read(TEXT))).isEqualTo(TEXT);
      assertThat(Status.FAILED.label()).isEqualTo("failed");
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1            | "format": 2          | newer than this Plumbline
          "format": 1            | "format": "1"        | must be a whole number
          "outcome": "failed"    | "outcom": "failed"   | Did you mean "outcome"?
          "outcome": "failed"    | "outcome": "fine"    | Use one of passed, failed
          "outcome": "failed"    | "level": "may"       | The key "level" is repeated
          "number": "2.10"       | "number": 2.10       | must be text
          "number": "2.10"       | "number": "two?"     | is not a section number
          """)
  void aMistakeIsRefusedWithItsLine(String right, String wrong, String message) {
    long line = TEXT.substring(0, TEXT.indexOf(right) + 1).lines().count();

    assertThatThrownBy(() -> read(TEXT.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("r.json:" + line + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void aRepeatedTestOrSectionIsRefused() {
    assertThatThrownBy(() -> read(TEXT.replace("T#second", "T#first")))
        .hasMessageContaining("\"T#first\" is repeated in \"tests\"");
    assertThatThrownBy(() -> read(TEXT.replace("\"number\": \"2.10\"", "\"number\": \"2.1\"")))
        .hasMessageContaining("section 2.1 is already listed on line");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "[]", "{}", "{\"format\": 1}", "format: 1"})
  void otherFilesAreRefused(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("r.json:1: ");
  }

  @Test
  void endlessNestingIsRefused() {
    assertThatThrownBy(() -> read("[".repeat(100_000))).isInstanceOf(InputException.class);
  }

  @Property(seed = "1", tries = 200)
  void aFileThatIsCutOffIsRefused(@ForAll @IntRange(max = 999) int permille) {
    assertThatThrownBy(() -> read(TEXT.substring(0, TEXT.length() * permille / 1000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut off");
  }
}
