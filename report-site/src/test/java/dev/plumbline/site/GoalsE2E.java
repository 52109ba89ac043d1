package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goals, beyond what the tutorial does with them. */
class GoalsE2E {
  @TempDir Path folder;
  private OutsideMaven maven;

  @BeforeEach
  void start() throws Exception {
    maven = OutsideMaven.installed();
  }

  @Test
  void an_edited_spec_fails_the_build_until_it_is_imported_and_the_tests_follow() throws Exception {
    UserProject project = ManualPage.copyTutorial(folder);
    project.edit("spec.md", "## 2 Sums", "## 3 Sums");

    maven.run(folder, "verify").assertRed("durations.yaml no longer matches the spec's source");
    maven
        .run(
            folder,
            "plumbline:check",
            "plumbline:site",
            "-Dplumbline.failOnDrift=false",
            "-Dplumbline.out=public",
            "-Dplumbline.sourceUrl=https://example.org/src")
        .assertGreen("Plumbline gate for durations: green.");
    assertThat(new Rendered(folder.resolve("public")).text("section-1.html"))
        .contains("https://example.org/src/durations/PartsConformanceTests.java#L");

    String log = maven.run(folder, "plumbline:import").assertGreen("mvn plumbline:renumber").log();
    String advised = log.replaceFirst("(?s).*run: mvn ([^\n]*).*", "$1");
    maven.run(folder, advised.split(" ", -1)).assertGreen();
    assertThat(
            Files.readString(folder.resolve("src/test/java/durations/SumsConformanceTests.java")))
        .contains("@SpecSection(value = \"3\"");
  }

  @Test
  void with_no_results_check_is_red_and_help_lists_the_goals() throws Exception {
    ManualPage.copyTutorial(folder);

    OutsideMaven.Build build = maven.run(folder, "plumbline:help", "plumbline:check", "-Ddetail");

    build.assertRed("plumbline:update-gaps", "plumbline.package", "spec tests, and no results");
    assertThat(build.log()).contains("The tests have not run").doesNotContain("\tat ");
  }

  @Test
  void import_and_scaffold_need_no_pom() throws Exception {
    new UserProject(folder).write("doors.md", "# Doors\n\n## 1 Hinges\n\nA door must swing.\n");
    String plugin = "dev.plumbline:plumbline-report-site:" + UserProject.VERSION + ":";

    maven
        .run(
            folder,
            plugin + "import",
            plugin + "scaffold",
            "-Dplumbline.source=doors.md",
            "-Dplumbline.manifest=doors.yaml",
            "-Dplumbline.package=org.example.doors")
        .assertGreen();

    assertThat(folder.resolve("src/test/java/org/example/doors/HingesConformanceTests.java"))
        .content()
        .contains("A door must swing.");
  }
}
