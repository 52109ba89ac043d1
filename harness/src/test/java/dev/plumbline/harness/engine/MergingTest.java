package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergingTest {
  @TempDir Path folder;

  private Project project;

  @BeforeEach
  void writeProject() {
    project =
        new Project(folder)
            .smallSpec()
            .source(
                """
                @SpecSection("1") class A { @Test void a() {} }
                @SpecSection("1") class B { @Test void b() {} }
                @SpecSection("1") class Flaky {
                  static int runs;
                  @BeforeAll static void setUp() { assertTrue(runs++ > 0); }
                  @ParameterizedTest(name = "{0}") @ValueSource(ints = 1) void c(int i) {}
                }
                """)
            .setting("plumbline.run.id", "first");
  }

  @Test
  void thePartsOfOneRunGiveTheBytesOfTheWhole() throws IOException {
    project.run(selectClass("demo.Flaky"));
    project.setting("plumbline.run.id", "whole").run();
    String whole = Files.readString(project.resultsFile("implementation.json"));

    project.setting("plumbline.run.id", "parts");
    for (String name : List.of("Flaky", "Coverage", "B", "A")) {
      project.run(selectClass("demo." + name));
    }

    assertThat(project.resultsFile("implementation.json")).hasContent(whole);
    assertThat(project.results().run().isFiltered()).isFalse();
  }

  @Test
  void anEarlierRunIsNeverMergedIn() {
    project.run(selectClass("demo.A"));

    Run run = project.setting("plumbline.run.id", "second").run(selectClass("demo.B"));

    assertThat(run.outcomes()).containsExactly("B#b passed");
  }

  @Test
  void aRerunReplacesTheOutcomeAndSaysSo() {
    assertThat(project.run(selectClass("demo.Flaky")).outcomes()).containsExactly("Flaky#c error");

    Run rerun = project.run(selectClass("demo.Flaky"));

    assertThat(rerun.outcomes()).containsExactly("Flaky#c[1] passed");
    assertThat(rerun.results().run().notices())
        .containsExactly("Flaky#c was \"error\" before it was run again.");
  }

  @Test
  void underSurefireAPassDoesNotHideTheFailureOfAnotherExecution() {
    // This run stands for another JVM, since the engine does not note it as one of Surefire's.
    project.run(selectClass("demo.Flaky"));

    Run second =
        project
            .setting("surefire.test.class.path", "any")
            .run(selectClass("demo.Flaky"), selectClass("demo.A"));

    assertThat(second.outcomes()).contains("Flaky#c error");
  }

  @Test
  void underSurefireARerunInTheSameJvmStillReplacesTheOutcome() {
    project.setting("surefire.test.class.path", "any");
    project.run(selectClass("demo.Flaky"), selectClass("demo.A"));

    Run rerun = project.run(selectClass("demo.Flaky"), selectClass("demo.A"));

    assertThat(rerun.outcomes()).containsExactly("A#a passed", "Flaky#c[1] passed");
  }

  @Test
  void aResultsFolderThatCannotBeMadeFailsAClassBeforeAnyTest() {
    Project.write(folder.resolve("results"), "in the way");

    Run run = project.run();

    assertThat(run.failures()).singleElement().asString().contains("results: cannot write it");
    assertThat(run.junit().allEvents().failed().list().get(0).getTestDescriptor().getSource())
        .isPresent();
    assertThat(run.startedTests()).isEmpty();
  }
}
