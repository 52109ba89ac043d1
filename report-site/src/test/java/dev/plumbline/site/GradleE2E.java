package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the tutorial's project with the block of docs/gradle.md. */
class GradleE2E {
  private static final String SUMS = "src/test/java/durations/SumsConformanceTests.java";

  @TempDir Path tools;
  @TempDir Path folder;
  private OutsideMaven maven;

  @Test
  void a_missing_section_is_red_and_the_whole_spec_is_green_with_a_site() throws Exception {
    maven = OutsideMaven.installed();
    installGradle();
    List<ManualPage.Block> blocks = ManualPage.blocksOf("gradle.md");
    UserProject project =
        ManualPage.copyTutorial(folder)
            .write("settings.gradle", "rootProject.name = 'durations'")
            .write(blocks.get(0).file(), blocks.get(0).text() + "test { forkEvery = 1 }\n");
    // This Gradle is offline, so Maven fetches what both need.
    maven.run(folder, "test-compile").assertGreen();
    Rendered site = new Rendered(folder.resolve("build/plumbline/site"));

    Files.delete(folder.resolve(SUMS));
    Files.delete(folder.resolve("gaps.yaml"));
    OutsideMaven.Build red = gradle("check");
    assertThat(red.exitCode()).as(red.log()).isOne();
    blocks.get(1).assertShows(red.log());
    assertThat(site.text("missing.html")).contains("Sums");

    ManualPage.copyTutorial(folder);
    OutsideMaven.Build green = gradle("check", "plumblineUpdateGaps");
    assertThat(green.exitCode()).as(green.log()).isZero();
    assertThat(green.log()).contains("The gate is green", "0 tests added, 0 dropped");
    assertThat(results().tests()).hasSize(6);
    assertThat(site.text("section-2.html")).contains("gradle test -Pplumbline.test=");

    project.write("gradle.properties", "plumbline.test=PartsConformanceTests#days_are_rejected");
    OutsideMaven.Build narrowed = gradle("check");
    assertThat(results().tests()).hasSize(1);
    assertThat(narrowed.exitCode()).isOne();
    assertThat(narrowed.log())
        .contains("Section 2 (Sums) has no test that was run", "task ':plumblineCheck'");
  }

  private Results results() {
    return ResultsFile.read(folder.resolve("build/plumbline/results/implementation.json"));
  }

  private void installGradle() throws Exception {
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("documents"), "tools/gradle"))) {
      for (Path file : files.toList()) {
        Files.write(tools.resolve(file.getFileName()), Files.readAllBytes(file));
      }
    }
    OutsideMaven.Build setup = maven.run(new ProcessBuilder("bash", tools + "/setup.sh"));
    assertThat(setup.exitCode()).as(setup.log()).isZero();
  }

  private OutsideMaven.Build gradle(String... tasks) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("bash", tools + "/gradle").directory(folder.toFile());
    builder.command().addAll(List.of(tasks));
    builder
        .environment()
        .put(
            "JAVA_TOOL_OPTIONS",
            "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=" + maven.repository());
    return maven.run(builder);
  }
}
