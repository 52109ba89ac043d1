package dev.plumbline.harness.gaps;

import static dev.plumbline.harness.results.Runs.LID;
import static dev.plumbline.harness.results.Runs.failure;
import static dev.plumbline.harness.results.Runs.test;
import static dev.plumbline.harness.results.Runs.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Runs;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GapsUpdateTest {
  private static final String TEXT =
      """
      # Keep the closing comment: it shows that this file is whole.
      # Ours, since spring.
      format: 1
      spec: kettle
      target:
        name: mine
        version: "1.0" # as shipped
      gaps:
        # Reported upstream.
        - reason: "Stays on # and on"
          tests:
            - T#a # the small one
            # Only when full.
            - T#b
        - reason: Leaks # see the seal
          tests:
            - T#c
      # The rest is fine.
      # End of file.
      """;
  private static final TestResult A = test("T#a", "2", Outcome.GAP, "stops");
  private static final TestResult B = test("T#b", "2", Outcome.GAP, "stops");
  private static final TestResult C = test("T#c", "2", Outcome.GAP, "stops");
  private static final TestResult C_MENDED = test("T#c", "2", Outcome.STALE_GAP, "stops");

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void save() throws IOException {
    file = Files.writeString(folder.resolve("gaps.yaml"), TEXT);
  }

  private GapsUpdate update(Results... results) {
    return GapsUpdate.apply(file, List.of(results));
  }

  @Test
  void commentsStayWhereTheyAre() {
    assertThat(update(whole(LID, A, B, C)).backup()).isNull();
    assertThat(file).hasContent(TEXT);
  }

  @Test
  void aDroppedReasonIsBackedUpAndItsCommentIsKept() throws IOException {
    GapsUpdate update = update(whole(LID, A, B, C_MENDED));

    assertThat(update.backup()).hasFileName("gaps.yaml.bak").hasContent(TEXT);
    assertThat(update.describe()).last().asString().contains("gaps.yaml.bak");
    assertThat(Files.readString(file)).contains("# see the seal").doesNotContain("Leaks");
  }

  @Test
  void aBackupIsNeverReplaced() throws IOException {
    Path older = Files.writeString(folder.resolve("gaps.yaml.bak"), "older");

    assertThat(update(whole(LID, A, B, C_MENDED)).backup()).hasContent(TEXT).isNotEqualTo(older);
    assertThat(older).hasContent("older");
  }

  @Test
  void newFailuresAreGroupedByCauseLargestFirstWithTheSmallestCase() {
    update(
        whole(
            LID,
            A,
            B,
            C,
            failure("T#d", "Whistles", "", "1"),
            failure("T#e", "Tips over", "", "a longer one"),
            failure("T#f", "Tips over", "", "short\n one")));

    List<GapsFile.Gap> added = GapsFile.read(file).gaps().stream().skip(3).toList();
    assertThat(added).map(GapsFile.Gap::test).containsExactly("T#f", "T#e", "T#d");
    assertThat(added).noneMatch(GapsFile.Gap::isExplained);
    assertThat(added.get(1).reason()).contains("Tips over", "Smallest case: short one");
  }

  @Test
  void whatAPartialRunLeftOutStays() {
    update(Runs.leavingOut(List.of(B, C), LID, A));

    assertThat(file).hasContent(TEXT);
  }

  @Test
  void theCasesOfAMethodThatGaveAnErrorStay() throws IOException {
    Files.writeString(file, TEXT.replace("T#c", "T#c[hot]"));

    assertThat(update(whole(LID, A, B, test("T#c", "2", Outcome.ERROR))).dropped()).isZero();
  }

  @Test
  void aTestThatIsGoneOrHasBecomeAdviceIsDropped() {
    update(whole(LID, A, Runs.advice(test("T#b", "2", Outcome.ADVICE))));

    assertThat(GapsFile.read(file).gaps()).map(GapsFile.Gap::test).containsExactly("T#a");
  }

  @Test
  void theFileOfAnotherSpecIsLeftAloneWhetherItNamesItsSpecOrNot() throws IOException {
    for (String text :
        List.of(TEXT.replace("kettle", "toaster"), TEXT.replace("spec: kettle\n", ""))) {
      Files.writeString(file, text);

      assertThatThrownBy(() -> update(whole(LID, Runs.STOPS)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("gaps.yaml", "kettle", "Name the gaps file of that spec");
      assertThat(file).hasContent(text);
    }
  }

  @Test
  void amongSeveralTargetsTheFileTakesItsOwn() {
    Results yours = Runs.with(whole(LID, A, B, C_MENDED), new Target("yours", "", Map.of(), ""));

    update(yours, whole(LID, A, B, C));

    assertThat(file).hasContent(TEXT);
    assertThatThrownBy(
            () -> GapsUpdate.apply(folder.resolve("new.yaml"), List.of(yours, whole(LID))))
        .hasMessageContainingAll("yours (kettle)", "mine 1.0 (kettle)");
  }

  @Test
  void capabilitiesAreRecordedAndTheirLossIsTold() {
    Results run = whole(LID, A, B, C);
    update(Runs.with(run, new Target("mine", "1.0", Map.of(), "", Set.of("pour", "boil"))));
    assertThat(GapsFile.read(file).capabilities()).containsExactly("boil", "pour");

    GapsUpdate update =
        update(Runs.with(run, new Target("mine", "1.0", Map.of(), "", Set.of("boil"))));

    assertThat(update.describe()).contains("The target no longer offers pour.");
  }
}
