package dev.plumbline.harness.gaps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.support.Samples;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.YamlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapsFileTest {
  private static final String TEXT =
      """
      format: 1
      target:
        name: mine
        version: 1.10
      gaps:
        - reason: Accepts names like café
          tests:
            - T#a
            - T#b[x]
        - reason: Rounds
          tests: [T#c]
      """;

  private static GapsFile read(String text) {
    return GapsFile.read(text.getBytes(UTF_8), "g.yaml");
  }

  private static String written(GapsFile gaps) {
    return GapsText.of(gaps, "");
  }

  private static String updated(GapsFile gaps, Results results, Path folder) throws IOException {
    Path file = folder.resolve("g.yaml");
    GapsUpdate.apply(file, List.of(results), List.of(), gaps, Acceptance.NONE);
    return Files.readString(file);
  }

  @Test
  void eachTestHasItsReasonAndLine() {
    assertThat(read(TEXT).targetVersion()).isEqualTo("1.10");
    assertThat(read(TEXT).gaps())
        .hasSize(3)
        .contains(new GapsFile.Gap("T#b[x]", "Accepts names like café", true, Set.of(), 9, 6));
  }

  @Test
  void aFileSavedAnotherWayReadsTheSame() {
    for (byte[] bytes : Samples.asPeopleSaveIt(TEXT)) {
      assertThat(GapsFile.read(bytes, "g.yaml").gaps())
          .containsExactlyElementsOf(read(TEXT).gaps());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format: 1      | format: 2       | 1  | newer than this Plumbline
          gaps:          | gap:            | 5  | Did you mean "gaps"?
          version: 1.10  | name: yours     | 4  | name
          reason: Rounds | raeson: Rounds  | 10 | Did you mean "reason"?
          reason: Rounds | reason:         | 10 | is empty
          reason: Rounds | reason: true    | 10 | takes a reason
          [T#c]          | []              | 10 | has no tests
          [T#c]          | T#c             | 11 | must be a list
          [T#c]          | [T#a]           | 11 | already listed on line 8
          """)
  void aMistakeIsRefusedWithItsLine(String right, String wrong, int line, String message) {
    assertThatThrownBy(() -> read(TEXT.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("g.yaml:" + line + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void aWrittenFileThatIsCutOffAtAnyLineIsRefused() throws IOException {
    String whole = written(read(TEXT));

    for (int end = 0; end < whole.length(); end = whole.indexOf('\n', end) + 1) {
      String start = whole.substring(0, end);
      assertThatThrownBy(() -> read(start)).as(start).isInstanceOf(InputException.class);
    }
  }

  @Test
  void anUpdateWithNothingNewWritesTheSameBytes(@TempDir Path folder) throws IOException {
    String before = written(read(TEXT + "spec: demo\n"));
    var results =
        Samples.results(
            List.of(),
            Samples.test("T#a", "2.1", Outcome.GAP),
            Samples.test("T#b[x]", "2.1", Outcome.GAP),
            Samples.test("T#c", "2.1", Outcome.GAP));

    assertThat(updated(read(before), results, folder)).isEqualTo(before);
  }

  @Test
  void newFailuresOfTwoMethodsGetAPlaceholderEach(@TempDir Path folder) throws IOException {
    var results =
        Samples.results(
            List.of(),
            Samples.test("T#a", "2.1", Outcome.FAILED),
            Samples.test("T#b", "2.10", Outcome.FAILED));

    GapsFile updated = read(updated(GapsFile.none(), results, folder));

    assertThat(updated.targetName()).isEqualTo("mine");
    assertThat(updated.gaps()).noneMatch(GapsFile.Gap::isExplained);
    assertThat(updated.gaps()).map(GapsFile.Gap::reasonLine).hasSize(2).doesNotHaveDuplicates();
  }

  @Property(seed = "1", tries = 100)
  void anyReasonSurvivesBeingWritten(@ForAll String text) throws IOException {
    String reason = "It " + text + ".";

    GapsFile gaps = read(written(read(TEXT.replace("Rounds", YamlText.scalar(reason)))));

    assertThat(gaps.gaps().get(2).reason()).isEqualTo(reason);
  }
}
