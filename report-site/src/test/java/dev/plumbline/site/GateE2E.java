package dev.plumbline.site;

import static dev.plumbline.site.UserProject.PASSES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How whole builds end. */
class GateE2E {
  @TempDir Path folder;
  private UserProject root;
  private OutsideMaven maven;

  @BeforeEach
  void start() throws Exception {
    root = new UserProject(folder);
    maven = OutsideMaven.installed();
  }

  @Test
  void on_maven_3_9_only_a_whole_run_is_red_for_what_it_left_out() throws Exception {
    String file = "src/test/java/durations/PartsConformanceTests.java";
    ManualPage.copyTutorial(folder).edit(file, "PartsConformanceTests", "PartsSpec");
    Files.move(folder.resolve(file), folder.resolve(file).resolveSibling("PartsSpec.java"));
    OutsideMaven newer = maven.at(Path.of(System.getProperty("outside.maven39")));

    OutsideMaven.Build red = newer.run(folder, "verify").assertRed("gate is red for durations.");
    ManualPage.blocksOf("gate.md").get(0).assertShows(red.log());
    newer.run(folder, "verify", "-Dtest=Sums*").assertGreen("partial, since -Dtest narrows it.");
    newer.run(folder, "verify", "-DskipTests").assertGreen("No spec test ran.");
  }

  @Test
  void the_jobs_of_a_matrix_pass_together_and_not_alone() throws Exception {
    ManualPage.copyTutorial(folder);
    String shards = "-Dplumbline.results.dir=shards";

    maven.run(folder, "verify", "-Dgroups=1", shards + "/1").assertGreen();
    maven
        .run(folder, "plumbline:check", shards)
        .assertRed("Section 2 (Sums) has no test that was run");
    maven.run(folder, "verify", "-Dgroups=2", shards + "/2").assertGreen();
    maven.run(folder, "plumbline:check", shards).assertGreen("(tests: 5 passed, 1 gap)");
  }

  @Test
  void a_spec_that_spans_modules_is_judged_by_their_sum() throws Exception {
    root.half("front", "");
    UserProject back = root.module("back", "").coverage().closing("ClosingTests", PASSES);
    root.parent("<mergeModules>true</mergeModules>");

    maven.run(folder, "verify").assertGreen("Plumbline gate for parent: green.");
    assertThat(new Rendered(folder.resolve("target/plumbline/site")).text("section-2.html"))
        .contains("ClosingTests");
    maven.run(folder, "plumbline:check").assertGreen("Plumbline gate for parent: green.");

    back.java("test", "locks.ClosingTests", "class ClosingTests {}");
    Files.delete(back.folder().resolve("target/test-classes/locks/ClosingTests.class"));
    maven.run(folder, "verify").assertRed("[ERROR] Section 2 (Closing) has no test");
    maven.run(folder, "verify", "-pl", "front").assertGreen("The run is partial");
  }

  @Test
  void a_build_with_the_block_and_no_spec_test_is_red() throws Exception {
    root.module("empty", "");
    root.parent("");

    maven.run(folder, "verify").assertRed("There are no results, so no spec test ran.");
    assertThat(maven.run(folder, "compile").assertGreen().log()).doesNotContain("Plumbline gate");
    maven.run(folder.resolve("empty"), "verify").assertGreen();
  }

  @Test
  void the_bound_goal_stops_a_red_build_before_it_installs() throws Exception {
    String bound =
        UserProject.block("")
            .replace(
                "</plugin>",
                "<executions><execution><goals><goal>check</goal></goals></execution></executions>"
                    + "</plugin>");
    root.half("door", UserProject.plugins(bound)).closing("ClosingSpec", PASSES);
    root.parent("");

    OutsideMaven.Build build = maven.run(folder.resolve("door"), "install");

    build.assertRed("Rename it to ClosingSpecTests");
    assertThat(build.log()).containsOnlyOnce("Plumbline gate for").doesNotContain("Installing");
  }

  @Test
  void a_site_that_cannot_be_made_fails_the_build() throws Exception {
    root.whole("door", "");
    root.parent("<templates>missing</templates>");

    maven.run(folder, "verify").assertRed("Plumbline: ", "missing");
  }

  @Test
  void a_misspelt_setting_stops_the_build_before_it_starts() throws Exception {
    root.whole("door", "");
    root.parent("<template>ours</template>");
    OutsideMaven.Build build = maven.run(folder, "verify");

    assertThat(build.exitCode()).isOne();
    assertThat(build.log())
        .contains("no setting <template>. Did you mean \"templates\"?")
        .doesNotContain("\tat ");
    assertThat(folder.resolve("door/target")).doesNotExist();
  }
}
