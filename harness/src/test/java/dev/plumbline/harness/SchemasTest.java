package dev.plumbline.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.plumbline.harness.gaps.Acceptance;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsUpdate;
import dev.plumbline.harness.results.KnownHoles;
import dev.plumbline.harness.results.Marks;
import dev.plumbline.harness.results.Observation;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Runs;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.support.Samples;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemasTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final Results EVERYTHING =
      new Results(
          Samples.MANIFEST,
          new Target("mine", "1", Map.of("a", "b"), "run {id}", Set.of("boil")),
          new Run(
              true,
              List.of(new Run.NotRun("T#n", "2", List.of("a"), "demo.T")),
              "Died",
              List.of("Old"),
              true,
              "1",
              List.of(new KnownHoles.Entry("uncovered:2", "Later", "g.yaml:3"))),
          Arrays.stream(Problem.Kind.values())
              .map(kind -> new Problem(kind, "s", "m", "l", true))
              .toList(),
          Arrays.stream(Outcome.values())
              .map(outcome -> Runs.test("T#" + outcome, "2.1", outcome, "a"))
              .map(
                  test ->
                      test.with(
                          new Marks(
                              "why",
                              "cause",
                              test.outcome() == Outcome.ADVICE,
                              true,
                              "1",
                              true,
                              new Observation(
                                  "stage",
                                  "due",
                                  "came",
                                  "where",
                                  List.of("a need"),
                                  Observation.Harm.CRASH))))
              .toList());

  @TempDir Path folder;

  private static List<?> complaints(String schema, String text, InputFormat format) {
    return SCHEMAS
        .getSchema(SchemaLocation.of("classpath:dev/plumbline/schemas/" + schema + ".schema.json"))
        .validate(text, format);
  }

  private String results() throws IOException {
    ResultsFile.write(EVERYTHING, folder.resolve("r.json"));
    return Files.readString(folder.resolve("r.json"));
  }

  private String gaps() throws IOException {
    Results run = Runs.with(Runs.whole(Runs.failure("T#a", "", "", "")), EVERYTHING.target());
    GapsUpdate.apply(
        folder.resolve("g.yaml"),
        List.of(run),
        List.of(),
        GapsFile.none(),
        new Acceptance(true, true));
    return Files.readString(folder.resolve("g.yaml"));
  }

  @Test
  void whatIsWrittenTodayAndWhatWasReleasedFitTheSchemas() throws IOException {
    for (String text : List.of(results(), Files.readString(FORMAT_1.resolve("results.json")))) {
      assertThat(complaints("results", text, InputFormat.JSON)).isEmpty();
    }
    String editions =
        """
        format: 1
        edition: b
        otherEditions: [a]
        target: {name: mine}
        gaps:
          - {reason: One, editions: [a], tests: ["T#a"]}
          - {reason: Two, tests: ["T#b", {editions: [b], tests: ["T#a"]}]}
        """;
    for (String text : List.of(editions, gaps(), Files.readString(FORMAT_1.resolve("gaps.yaml")))) {
      assertThat(complaints("gaps", text, InputFormat.YAML)).isEmpty();
    }
    assertThat(ResultsFile.read(folder.resolve("r.json"))).isEqualTo(EVERYTHING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1         | "format": 2
          "outcome": "gap"    | "outcome": "gaps"
          "blocked": "why"    | "blocked": true
          "emptyBody"         | "empty"
          "fatal"             | "deadly"
          "title": "Names"    | "titel": "Names"
          """)
  void schemaAndReaderRefuseTheSameResults(String right, String wrong) throws IOException {
    String text = results().replace(right, wrong);
    Path file = Files.writeString(folder.resolve("bad.json"), text);

    assertThat(complaints("results", text, InputFormat.JSON)).isNotEmpty();
    assertThatThrownBy(() -> ResultsFile.read(file)).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource({"format: 1, format: 2", "capabilities:, abilities:", "- T#a, T#a", "name: mine, ''"})
  void schemaAndReaderRefuseTheSameGaps(String right, String wrong) throws IOException {
    String text = gaps().replace(right, wrong);

    assertThat(complaints("gaps", text, InputFormat.YAML)).isNotEmpty();
    assertThatThrownBy(() -> GapsFile.read(text.getBytes(UTF_8), "g.yaml"))
        .isInstanceOf(InputException.class);
  }
}
