package dev.plumbline.site;

import static dev.plumbline.site.UserProject.PASSES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    newer.run(folder, "verify", "-Dtest=Sums*").assertGreen("-Dtest=Sums* left out 2 test methods");
    newer.run(folder, "verify", "-DskipTests").assertGreen("-DskipTests left out all spec tests");
    newer.run(folder, "package", "-DskipITs").assertRed("Rename it to PartsSpecTests");
  }

  @Test
  void a_build_cache_keeps_only_modules_that_passed_the_gate() throws Exception {
    root.whole("sound", "");
    UserProject lossy = root.whole("lossy", "").closing("SpareSpec", UserProject.FAILS);
    root.parent("")
        .write(
            ".mvn/extensions.xml",
            """
            <extensions><extension>
              <groupId>org.apache.maven.extensions</groupId><artifactId>maven-build-cache-extension</artifactId>
              <version>1.2.0</version>
            </extension></extensions>
            """);
    OutsideMaven newer = maven.at(Path.of(System.getProperty("outside.maven39")));
    String cache = "-Dmaven.build.cache.location=" + folder.resolve(".cache");

    newer.run(folder, cache, "verify", "-Dtest=Opening*").assertGreen("green so far");
    newer.run(folder, cache, "-fae", "clean", "verify").assertRed("SpareSpec#closes");
    newer
        .run(folder, cache, "-fae", "clean", "verify")
        .assertRed("SpareSpec#closes", "sound comes from the build cache");
    Files.delete(lossy.folder().resolve("src/test/java/locks/SpareSpec.java"));
    newer.run(folder, cache, "clean", "verify").assertGreen("Plumbline gate for lossy: green.");
  }

  @Test
  void a_rerun_leaves_the_whole_run_alone_and_a_later_clean_changes_no_verdict() throws Exception {
    ManualPage.copyTutorial(folder);
    Path results = folder.resolve("target/plumbline/results/implementation.json");
    Path overview = folder.resolve("target/plumbline/site/index.html");
    maven.run(folder, "verify").assertGreen();
    List<String> whole = List.of(Files.readString(results), Files.readString(overview));

    maven
        .run(folder, "test", "-Dplumbline.test=PartsConformanceTests#days_are_rejected")
        .assertGreen("green so far");

    assertThat(List.of(Files.readString(results), Files.readString(overview))).isEqualTo(whole);
    maven.run(folder, "verify", "clean").assertGreen("Plumbline gate for durations: green.");
  }

  @Test
  void a_property_of_the_projects_own_that_skips_tests_counts_as_the_command_line()
      throws Exception {
    root.whole(
        "door",
        UserProject.property("noUnits", "${quick}")
            + UserProject.plugins(UserProject.surefire("<skipTests>${noUnits}</skipTests>")));
    root.parent("");

    maven.run(folder, "verify", "-Dquick").assertGreen("-Dquick left out all spec tests");
  }

  @Test
  void gaps_are_updated_for_the_target_that_is_named() throws Exception {
    root.half("door", UserProject.property("maven.test.failure.ignore", "true"))
        .closing("ClosingTests", UserProject.FAILS);
    root.parent("<gaps>${plumbline.target.name}.yaml</gaps>");
    maven.run(folder, "test", "-Dplumbline.target.name=one").assertGreen();
    maven.run(folder, "test", "-Dplumbline.target.name=two").assertGreen();

    maven.run(folder, "plumbline:update-gaps", "-Dplumbline.target.name=two").assertGreen();

    assertThat(folder.resolve("door/two.yaml"))
        .content()
        .contains("name: two", "ClosingTests#closes");
  }

  @Test
  void a_block_without_its_extension_is_told_that_no_gate_runs() throws Exception {
    ManualPage.copyTutorial(folder).edit("pom.xml", "<extensions>true</extensions>", "");

    maven
        .run(folder, "test", "-Dplumbline.gaps=gaps.yaml")
        .assertGreen("no gate runs", "<extensions>true</extensions>");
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
    // The last job has a fresh checkout.
    maven
        .run(folder, "clean", "plumbline:check", shards)
        .assertGreen("Plumbline gate for durations: green.");
  }

  @Test
  void a_spec_that_spans_modules_is_judged_by_their_sum() throws Exception {
    root.half("front", "");
    UserProject back = root.module("back", "").coverage().closing("ClosingTests", PASSES);
    root.parent("<mergeModules>true</mergeModules>");

    maven.run(folder, "verify").assertGreen("Plumbline gate for parent: green.");
    assertThat(new Rendered(folder.resolve("target/plumbline/site")).text("section-2.html"))
        .contains("ClosingTests");
    Path shards = Files.createDirectory(folder.resolve("shards"));
    Files.move(folder.resolve("front/target/plumbline/results"), shards.resolve("front"));
    maven.run(folder, "plumbline:check", "-Dplumbline.results.dir=shards").assertRed("back: ");
    Files.move(folder.resolve("back/target/plumbline/results"), shards.resolve("back"));
    maven
        .run(folder, "plumbline:check", "-Dplumbline.results.dir=shards")
        .assertGreen("Plumbline gate for parent: green.");

    back.java("test", "locks.ClosingTests", "class ClosingTests {}");
    Files.delete(back.folder().resolve("target/test-classes/locks/ClosingTests.class"));
    maven.run(folder, "verify").assertRed("[ERROR] Section 2 (Closing) has no test");
    maven.run(folder, "verify", "-pl", "front").assertGreen("This run is partial: -pl");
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
  void a_red_module_is_not_installed_and_nor_is_a_merged_one_that_lost_a_test() throws Exception {
    root.half("first", "").closing("ClosingSpec", PASSES);
    root.whole("second", "");
    for (String settings : List.of("", "<mergeModules>true</mergeModules>")) {
      root.parent(settings);

      OutsideMaven.Build build = maven.run(folder, "install", "-Dmaven.install.skip");

      build.assertRed("Rename it to ClosingSpecTests");
      assertThat(build.log()).doesNotContain("(default-install) @ first");
    }
  }

  @Test
  void a_check_that_the_pom_binds_speaks_once() throws Exception {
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
