package dev.plumbline.site.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GatedModuleTest {
  @TempDir Path folder;

  @Test
  void the_tests_get_the_run_and_a_folder_that_no_working_directory_moves() {
    assertThat(handed("", "<workingDirectory>target</workingDirectory>"))
        .containsOnly(
            Map.entry("plumbline.run.id", "run"),
            Map.entry(
                "plumbline.results.dir", folder.resolve("target/plumbline/results").toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<systemPropertyVariables><plumbline.results.dir>my out</plumbline.results.dir></systemPropertyVariables>",
        "<systemProperties><property><name>plumbline.results.dir</name><value>my out</value></property></systemProperties>",
        "<properties><configurationParameters>plumbline.results.dir = my out</configurationParameters></properties>",
        "<argLine>-Xmx1g \"-Dplumbline.results.dir=my out\" -ea</argLine>",
        "<argLine>-Dplumbline.results.dir=other -Dplumbline.results.dir=\"my out\"</argLine>"
      })
  void the_users_own_folder_is_kept_and_read(String surefire) {
    GatedModule module = Poms.module(Poms.project(folder));
    TestRun run = Poms.surefire(surefire + "<workingDirectory>work</workingDirectory>");

    assertThat(module.starting(run, "run")).doesNotContainKey("plumbline.results.dir");
    AtomicFiles.write(folder.resolve("work/my out/a.json"), "{}");
    module.ended();
    assertThat(module.runs.get(run)).containsExactly(folder.resolve("work/my out/a.json"));
  }

  @Test
  void a_file_is_of_this_build_only_if_it_was_written_whatever_its_date() throws IOException {
    Path old = folder.resolve("target/plumbline/results/old.json");
    Path again = old.resolveSibling("again.json");
    AtomicFiles.write(old, "{}");
    AtomicFiles.write(again, "{}");
    Files.setLastModifiedTime(old, FileTime.from(Instant.now().plusSeconds(3600)));
    GatedModule module = Poms.module(Poms.project(folder));

    TestRun run = Poms.surefire("");
    module.starting(run, "run");
    AtomicFiles.write(again, "{}");
    module.ended();

    assertThat(module.runs.get(run)).containsExactly(again);
  }

  @Test
  void the_gaps_file_is_handed_on_once_it_exists() {
    assertThat(handed("<gaps>gaps.yaml</gaps>", "")).doesNotContainKey("plumbline.gaps");

    Path file = folder.resolve("src/test/resources/gaps.yaml");
    AtomicFiles.write(file, "format: 1");

    assertThat(handed("<gaps>gaps.yaml</gaps>", ""))
        .containsEntry("plumbline.gaps", file.toString());
  }

  @Test
  void the_gaps_file_of_one_execution_is_found_and_not_given_to_another() {
    AtomicFiles.write(folder.resolve("locks-gaps.yaml"), "format: 1");
    GatedModule module =
        Poms.module(
            Poms.withSurefire(
                Poms.project(folder),
                "<systemPropertyVariables><plumbline.gaps>{spec}-gaps.yaml</plumbline.gaps>"
                    + "</systemPropertyVariables>"));

    assertThat(module.gapsFile("locks")).contains(folder.resolve("locks-gaps.yaml"));
    assertThat(module.starting(Poms.surefire(""), "run")).doesNotContainKey("plumbline.gaps");
  }

  @Test
  void a_flag_must_be_true_or_false() {
    assertThatThrownBy(() -> handed("<partial>yes</partial>", ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("pom.xml: the setting partial cannot be \"yes\"");
  }

  private Map<String, String> handed(String block, String surefire) {
    MavenProject project = Poms.withBlock(Poms.project(folder), block);
    return Poms.module(project).starting(Poms.surefire(surefire), "run");
  }
}
