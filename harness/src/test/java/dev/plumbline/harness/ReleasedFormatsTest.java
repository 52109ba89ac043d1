package dev.plumbline.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.SpecRequirement;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Users have files like these, so they are never edited: a new format gets a folder of its own. */
class ReleasedFormatsTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

  @Test
  void aManifestOfFormat1OpensWhole() {
    Manifest manifest = ManifestFile.read(FORMAT_1.resolve("manifest.yaml"));
    Section values = manifest.sections().get(1);

    assertThat(manifest.spec())
        .isEqualTo(new Spec("demo", "Démo", "1.0", "https://example.org/demo"));
    assertThat(manifest.sections().get(0).normative()).isFalse();
    assertThat(manifest.sections().get(2).planned()).isEqualTo("Later on");
    assertThat(values.number()).hasToString("2.10");
    assertThat(values.aliases()).containsExactly("literals");
    assertThat(values.note()).isEqualTo("Read either way");
    assertThat(values.requirements().get(0))
        .isEqualTo(
            new SpecRequirement(
                "a", Level.SHOULD, SpecRequirement.Kind.RULE, "x", "f00", "Sums", null, "N.B."));
    assertThat(values.requirements().get(1).untestable()).isEqualTo("Nothing shows it");
  }

  @Test
  void aGapsFileOfFormat1OpensWhole() {
    GapsFile gaps = GapsFile.read(FORMAT_1.resolve("gaps.yaml"));

    assertThat(gaps.targetName() + " " + gaps.targetVersion()).isEqualTo("mine 1.10");
    assertThat(gaps.gaps())
        .map(gap -> gap.test() + " " + gap.reason())
        .contains("T#m[a] Rounds down");
  }

  @Test
  void resultsOfFormat1OpenWhole() {
    assertThat(ResultsFile.read(FORMAT_1.resolve("results.json"))).isEqualTo(stored());
  }

  private static Results stored() {
    return new Results(
        ManifestFile.read(FORMAT_1.resolve("manifest.yaml")),
        new Target("mine", "1.10", Map.of("limits", "off"), "run {id}"),
        new Run(
            true, List.of(new Run.NotRun("T#n", "2.10", List.of("a"))), "It died", List.of("Old")),
        List.of(
            new Problem(
                Problem.Kind.UNKNOWN_GAP, "T#gone", "No test", "https://example.org", true)),
        List.of(
            new TestResult(
                "T#m[a]",
                "m a",
                "2.10",
                List.of("a"),
                Level.SHOULD,
                Outcome.GAP,
                "Rounds down",
                "1 is not 2",
                List.of(new Evidence("1.5", "2", "1")),
                new TestResult.Source("demo.T", "m", "demo/T.java", 3))));
  }
}
