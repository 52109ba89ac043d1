package dev.plumbline.harness.gaps;

import static dev.plumbline.harness.results.Runs.LID;
import static dev.plumbline.harness.results.Runs.failure;
import static dev.plumbline.harness.results.Runs.test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.engine.spec.KnownGaps;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Runs;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditionsInGapsTest {
  private static final List<String> EDITIONS = List.of("old", "mid", "new");
  private static final TestResult A = test("T#a", "2", Outcome.GAP, "stops");
  private static final TestResult B = test("T#b", "2", Outcome.GAP, "stops");
  private static final TestResult B_PASSES = test("T#b", "2", Outcome.STALE_GAP, "stops");

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void saveAFileThatNamesNoEdition() throws IOException {
    file =
        Files.writeString(
            folder.resolve("gaps.yaml"),
            """
            format: 1
            spec: kettle
            target: {name: mine}
            gaps:
              - reason: Stays on
                tests:
                  - T#a
                  - T#b # when full
            """);
  }

  private static Spec spec(String edition, List<String> ofSuite) {
    return new Spec(
        "kettle", "Kettle", "The " + edition, null, ofSuite.isEmpty() ? "" : edition, ofSuite);
  }

  private static Results run(String edition, List<String> ofSuite, TestResult... tests) {
    return new Results(
        new Manifest(spec(edition, ofSuite), Runs.MANIFEST.sections()),
        Runs.TARGET,
        new Run(true, List.of(), "", List.of(), false, ofSuite.isEmpty() ? "" : "mid", List.of()),
        List.of(),
        List.of(tests));
  }

  private GapsUpdate update(String edition, TestResult... tests) {
    return GapsUpdate.apply(file, List.of(run(edition, EDITIONS, tests)));
  }

  private List<String> listedIn(String edition) {
    return GapsFile.read(file).gapsIn(edition).stream().map(GapsFile.Gap::test).toList();
  }

  @Test
  void aFileOfOneEditionIsUpdatedAsEver() {
    update("mid", A, B_PASSES, failure("T#c", "Tips over", "", ""));

    assertThat(file).content().doesNotContain("edition", "Edition", "T#b").contains("T#c");
  }

  @Test
  void aNewFileRecordsItsEditionAndNoUpdateMovesIt() throws IOException {
    Files.delete(file);
    update("new", LID);
    update("old", LID);

    assertThat(GapsFile.read(file).edition()).isEqualTo("new");
  }

  @Test
  void whatPassesInOneEditionStaysForTheOthersUnderOneReason() {
    update("old", A, B);

    assertThat(update("new", A, B_PASSES).dropped()).isOne();
    assertThat(GapsFile.read(file).edition()).isEmpty();
    assertThat(file)
        .content()
        .contains(
            """
              - reason: Stays on
                tests:
                  - T#a
                  - editions: [mid, old]
                    tests:
                      - T#b # when full
            """);
    assertThat(listedIn("new")).containsExactly("T#a");
  }

  @Test
  void aNewFailureIsListedForItsEditionAloneAndSharesItsReasonWithTheNext() throws IOException {
    TestResult fails = failure("T#c", "Tips over", "", "");
    update("new", A, B, fails);
    assertThat(listedIn("mid")).containsExactly("T#a", "T#b");
    Files.writeString(file, Files.readString(file).replaceAll("\"TODO.*", "Has no feet"));

    assertThat(update("mid", A, B, fails).unexplained()).isZero();
    assertThat(file).content().containsOnlyOnce("Has no feet").doesNotContain("editions:");
  }

  @Test
  void aTestThatAnotherEditionLacksIsLeftAlone() {
    assertThat(update("old", A).dropped()).isZero();
    assertThat(listedIn("mid")).containsExactly("T#a", "T#b");
  }

  @Test
  void theResultsOfSeveralEditionsUpdateOneFile() {
    GapsUpdate.apply(file, List.of(run("mid", EDITIONS, A, B), run("new", EDITIONS, A, B_PASSES)));

    assertThat(listedIn("mid")).containsExactly("T#a", "T#b");
    assertThat(listedIn("new")).containsExactly("T#a");
  }

  @Test
  void theFileOfASuiteWithOneManifestMovesWithTheSpec() {
    GapsUpdate.apply(file, List.of(run("mid", List.of(), A, B)));
    GapsUpdate.apply(file, List.of(run("new", List.of(), A, B_PASSES)));

    assertThat(file).content().doesNotContain("dition", "T#b");
  }

  @Test
  void aTestMayHaveOneReasonInEachEditionButNotTwo() throws IOException {
    String text =
        """
        format: 1
        target: {name: mine}
        gaps:
          - {reason: Stays on, editions: [old, mid], tests: ["T#a"]}
          - {reason: Leaks, editions: [new], tests: ["T#a"]}
        """;
    Files.writeString(file, text);
    assertThat(known("new").find("T#a").orElseThrow().reason()).isEqualTo("Leaks");

    Files.writeString(file, text.replace("[new]", "[mid]"));
    assertThatThrownBy(() -> known("new")).hasMessageContaining("already listed on line 4");

    Files.writeString(file, text.replace("[new]", "[neww]"));
    assertThatThrownBy(() -> known("new")).hasMessageContainingAll("neww", "Did you mean \"new\"");
  }

  private KnownGaps known(String edition) {
    return new KnownGaps(
        GapsFile.read(file),
        "gaps.yaml",
        spec(edition, EDITIONS),
        new TargetProvider.Description("mine", ""),
        List.of(),
        id -> false);
  }
}
