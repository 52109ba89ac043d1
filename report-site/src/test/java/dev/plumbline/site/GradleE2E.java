package dev.plumbline.site;

import static dev.plumbline.site.UserProject.FAILS;
import static dev.plumbline.site.UserProject.PASSES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.ResultsFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradleE2E {
  private static final String CACHED = "--configuration-cache";
  private static final String RESULTS = "build/plumbline/results/implementation.json";
  private static final String ROOT =
      """
      plugins { id 'dev.plumbline' version '%s' }
      allprojects { repositories { mavenLocal(); mavenCentral() } }
      subprojects {
        apply plugin: 'java'
        dependencies { testImplementation 'dev.plumbline:plumbline-harness:%1$s' }
        tasks.withType(Test).configureEach { jvmArgs '-XX:TieredStopAtLevel=1' }
        if (name != 'no-platform') { test { useJUnitPlatform() } }
      }
      """
          .formatted(UserProject.VERSION);
  private static final String SECOND_TASK =
      """
      test { exclude '**/Closing*' }
      tasks.register('slow', Test) {
        useJUnitPlatform()
        testClassesDirs = sourceSets.test.output.classesDirs
        classpath = sourceSets.test.runtimeClasspath
        include '**/Closing*'
      }
      """;

  @TempDir Path folder;

  @AfterAll
  static void stop() throws Exception {
    OutsideGradle.stopAll();
  }

  @Test
  void the_tutorial_works_from_import_to_site() throws Exception {
    OutsideGradle gradle = OutsideGradle.eight();
    UserProject project = ManualPage.save("gradle.md", new UserProject(folder));
    project.write("spec.md", Files.readString(ManualPage.DOCS.resolve("tutorial/spec.md")));

    gradle.green(folder, "plumblineImport", "plumblineScaffold", "-Pplumbline.package=durations");
    assertThat(gradle.red(folder, "plumblineCheck")).contains("Section 2 (Sums) has no test");
    assertThat(folder.resolve("build/plumbline/site/index.html")).exists();

    ManualPage.copyTutorial(folder);
    Files.delete(folder.resolve("gaps.yaml"));
    assertThat(gradle.red(folder, "check")).contains("Plumbline gate for", "1 test failed");
    gradle.green(folder, "plumblineUpdateGaps", "-Pplumbline.accept");
    assertThat(gradle.green(folder, "check", CACHED, "--build-cache"))
        .contains("The gate is green");
    assertThat(new Rendered(folder.resolve("build/plumbline/site")).text("section-2.html"))
        .contains("A reader must add the parts up.");

    assertThat(gradle.green(folder, "clean", "check", "--build-cache"))
        .contains(":test FROM-CACHE", "The gate is green");
    String whole = Files.readString(folder.resolve(RESULTS));
    assertThat(gradle.green(folder, "test", "--tests", "Parts*.days*", CACHED))
        .contains("--tests Parts*.days* left out");
    assertThat(gradle.green(folder, "check", "-x", "test"))
        .contains("-x :test left out all spec tests");
    assertThat(folder.resolve(RESULTS)).hasContent(whole);

    project.edit("spec.md", "## 2 Sums", "## 3 Sums");
    assertThat(gradle.red(folder, "check", CACHED, "--build-cache"))
        .contains(
            "Reusing configuration cache",
            "durations.yaml no longer matches",
            "gradle plumblineImport -Pplumbline.manifest=src/test/resources/durations.yaml");
  }

  @Test
  void each_way_to_lose_a_test_is_red_in_its_own_subproject() throws Exception {
    UserProject root = new UserProject(folder).write("build.gradle", ROOT);
    root.half("exits", "")
        .write("build.gradle", "test { forkEvery = 1 }")
        .closing("ClosingTests", PASSES)
        .closing("SpareTests", "System.exit(0);");
    root.whole("turned-off", "").write("build.gradle", "test.onlyIf { false }");
    root.whole("no-platform", "");
    root.whole("not-in-check", "").write("build.gradle", SECOND_TASK);
    root.whole("two-tasks", "").write("build.gradle", SECOND_TASK + "check.dependsOn 'slow'");
    root.whole("spare", "")
        .closing("SpareTests", FAILS)
        .write("build.gradle", "test.filter.excludeTestsMatching 'Spare*'");
    root.module("plain", "")
        .java("test", "other.PlainTests", "class PlainTests { @Test void a() {} }");
    include(
        root, "exits", "turned-off", "no-platform", "not-in-check", "two-tasks", "spare", "plain");

    String log = OutsideGradle.eight().red(folder, "check", "--continue", CACHED);

    OutsideMaven.Build build = new OutsideMaven.Build(1, log + "-".repeat(20));
    assertThat(build.gateOf("exits")).startsWith("red").contains("began and did not end");
    assertThat(build.gateOf("turned-off")).startsWith("red").contains("onlyIf");
    assertThat(build.gateOf("no-platform")).startsWith("red").contains("Add useJUnitPlatform()");
    assertThat(build.gateOf("not-in-check"))
        .startsWith("red")
        .contains("does not depend on :not-in-check:slow");
    assertThat(build.gateOf("two-tasks")).startsWith("green.");
    assertThat(build.gateOf("spare")).startsWith("green").contains("excludeTestsMatching Spare*");
    assertThat(log).doesNotContain("Plumbline gate for plain");
  }

  @Test
  void gradle_9_judges_the_sum_of_subprojects_from_the_kotlin_dsl() throws Exception {
    OutsideGradle gradle = OutsideGradle.nine();
    UserProject root =
        new UserProject(folder)
            .write(
                "build.gradle.kts",
                """
                plugins { id("dev.plumbline") version "%s" }
                plumbline { mergeModules = true; strict = true; out = file("public") }
                allprojects { repositories { mavenLocal(); mavenCentral() } }
                subprojects {
                  apply(plugin = "java")
                  dependencies { "testImplementation"("dev.plumbline:plumbline-harness:%1$s") }
                  tasks.withType<Test>().configureEach { useJUnitPlatform() }
                }
                """
                    .formatted(UserProject.VERSION));
    root.half("front", "");
    UserProject back = root.module("back", "").coverage().closing("ClosingTests", PASSES);
    include(root, "front", "back");

    assertThat(gradle.green(folder, "check", CACHED)).contains("Plumbline gate for locks: green.");
    assertThat(new Rendered(folder.resolve("public")).text("section-2.html"))
        .contains("ClosingTests");
    assertThat(gradle.green(folder, ":front:test", "--tests", "Opening*")).contains("green so far");
    back.java("test", "locks.ClosingTests", "class ClosingTests {}");
    assertThat(gradle.red(folder, "check", CACHED))
        .contains("Reusing configuration cache", "Section 2 (Closing) has no test");
  }

  @Test
  void the_released_build_file_keeps_working() throws Exception {
    OutsideGradle gradle = OutsideGradle.eight();
    String released =
        Files.readString(Path.of("src/test/resources/released-build.gradle"))
            .replace("0.1.0-SNAPSHOT", UserProject.VERSION);
    UserProject project =
        ManualPage.copyTutorial(folder)
            .write("settings.gradle", "")
            .write("build.gradle", released + "test { forkEvery = 1 }\n");

    assertThat(gradle.green(folder, "check", "plumblineUpdateGaps"))
        .contains("The gate is green", "0 tests added, 0 dropped");
    assertThat(ResultsFile.read(folder.resolve(RESULTS)).tests()).hasSize(6);
    project.write("gradle.properties", "plumbline.test=PartsConformanceTests#days_are_rejected");
    assertThat(gradle.red(folder, "check"))
        .contains("Section 2 (Sums) has no test that was run", "task ':plumblineCheck'");
  }

  @Test
  void the_three_fronts_give_the_same_verdict_summary_results_and_site() throws Exception {
    Fronts fronts = new Fronts(ManualPage.save("gradle.md", ManualPage.copyTutorial(folder)));
    String gaps = Files.readString(folder.resolve("gaps.yaml"));

    Files.delete(folder.resolve("gaps.yaml"));
    fronts.assertAlike(1, "The gate is red");
    new UserProject(folder).write("gaps.yaml", gaps);
    fronts.assertAlike(0, "The gate is green");
  }

  private static void include(UserProject root, String... names) {
    root.write(
        "settings.gradle",
        "pluginManagement { repositories { mavenLocal() } }\nrootProject.name = 'locks'\ninclude '%s'\n"
            .formatted(String.join("', '", names)));
  }
}
