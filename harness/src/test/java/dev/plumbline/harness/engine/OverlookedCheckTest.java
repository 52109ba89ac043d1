package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;

/** Under Surefire, the coverage check of a whole build runs although it was not selected. */
class OverlookedCheckTest {
  @TempDir Path folder;

  private Project project;

  @BeforeEach
  void writeProject() {
    project =
        new Project(folder)
            .spec("- {number: 1, title: Names}\n- {number: 2, title: Values}")
            .source("@SpecSection(\"1\") @Tag(\"quick\") class NamesTests { @Test void a() {} }")
            .setting("surefire.test.class.path", "any");
  }

  private Run runWith(PostDiscoveryFilter filter) {
    return project.run(
        kit ->
            kit.selectors(selectClass("demo.NamesTests"), selectClass("demo.Coverage"))
                .filters(filter));
  }

  @Test
  void itRunsWhateverItsClassIsCalledAndHasASourceThatExists() {
    Run run = project.run(selectClass("demo.NamesTests"));

    assertThat(run.failures()).singleElement().asString().contains("2 (Values) has no test");
    assertThat(run.junit().testEvents().failed().list().get(0).getTestDescriptor().getSource())
        .contains(ClasspathResourceSource.from("demo.yaml"));
  }

  @Test
  void itRunsThoughThePomPicksTestsByTag() {
    assertThat(runWith(TagFilter.includeTags("quick")).failures()).hasSize(1);
  }

  @Test
  void aFilterThatIsAimedAtItLeavesItOut() {
    assertThat(runWith(TagFilter.excludeTags("coverage-check")).startedTests())
        .containsExactly("a()");
  }

  @ParameterizedTest
  @CsvSource({"test, NamesTests", "groups, 1", "plumbline.partial, true"})
  void aBuildThatIsNarrowedOnPurposeLeavesItOut(String setting, String value) {
    assertThat(project.setting(setting, value).run(selectClass("demo.NamesTests")).startedTests())
        .containsExactly("a()");
  }
}
