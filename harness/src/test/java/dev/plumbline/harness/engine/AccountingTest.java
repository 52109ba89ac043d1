package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.plumbline.harness.results.Begun;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.TagFilter;

/** What the engine leaves for the gate, beyond the outcomes of tests. */
class AccountingTest {
  private static final String TESTS =
      """
      @SpecSection("1") class A { @Test void a() { assertTrue(%s); } @Test @Tag("slow") void slow() {} }
      @SpecSection("1") class B { @Test void b() {} }
      """;

  @TempDir Path folder;

  @Test
  void onlyATestThatAFilterDroppedIsExcused() {
    Project project = new Project(folder).smallSpec().source(TESTS.formatted("true"));

    Run run =
        project.run(
            kit -> kit.selectors(selectClass("demo.A")).filters(TagFilter.excludeTags("slow")));

    assertThat(run.results().run().notRun())
        .extracting(test -> test.id())
        .containsExactly("A#slow", "B#b");
    assertThat(run.results().run().excuses()).containsOnlyKeys("A#slow");
    assertThat(run.results().run().isLeftOutOnPurpose("A#slow")).isFalse();
  }

  @Test
  void anExecutionIsMarkedForAsLongAsItRuns() {
    Path results = folder.resolve("results");
    String isMarked =
        "!dev.plumbline.harness.results.ResultsFiles.unfinished(java.nio.file.Path.of(\"%s\")).isEmpty()"
            .formatted(results);
    Project project = new Project(folder).smallSpec().source(TESTS.formatted(isMarked));
    Begun ofEarlierRun = Begun.mark(results.resolve("implementation.json"));

    assertThat(project.run().outcomes()).contains("A#a passed");
    assertThat(ofEarlierRun.file()).doesNotExist();
    assertThat(ResultsFiles.unfinished(results)).isEmpty();
  }

  @Test
  void shardsOfATestThatWasEditedDoNotMerge() {
    for (String body : List.of("true", "false")) {
      new Project(folder.resolve(body))
          .smallSpec()
          .source(TESTS.formatted(body))
          .run(selectClass("demo.B"));
    }

    assertThatThrownBy(() -> ResultsFiles.read(List.of(folder)))
        .hasMessageContaining("made from other tests");
  }

  @Test
  void aRerunThatIsAbortedDoesNotTakeBackAFailure() {
    Project project =
        new Project(folder)
            .smallSpec()
            .source(
                "@SpecSection(\"1\") class Once { static int runs; @Test void a() { assumeTrue(runs++ == 0); fail(); } }")
            .setting("plumbline.run.id", "one");
    project.run();

    assertThat(project.run().outcomes()).containsExactly("Once#a failed");
  }
}
