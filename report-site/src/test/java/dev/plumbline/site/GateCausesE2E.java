package dev.plumbline.site;

import static dev.plumbline.site.UserProject.FAILS;
import static dev.plumbline.site.UserProject.FAILSAFE_VERIFY;
import static dev.plumbline.site.UserProject.PASSES;
import static dev.plumbline.site.UserProject.block;
import static dev.plumbline.site.UserProject.failsafe;
import static dev.plumbline.site.UserProject.plugins;
import static dev.plumbline.site.UserProject.property;
import static dev.plumbline.site.UserProject.section;
import static dev.plumbline.site.UserProject.surefire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.TestResult;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One parallel build, with a module for each ordinary way to lose a test or a failure. */
class GateCausesE2E {
  private static final String RESULTS = "target/plumbline/results/implementation.json";

  @TempDir static Path folder;
  private static OutsideMaven.Build build;

  @BeforeAll
  static void build() throws Exception {
    UserProject root = new UserProject(folder);
    addRedModules(root);
    addGreenModules(root);
    root.parent("");
    build = OutsideMaven.installed().run(folder, "-T2", "-fae", "verify");
  }

  private static void addRedModules(UserProject root) {
    root.half("misnamed", "").closing("ClosingSpec", FAILS);
    root.module("kit", "").java("main", "locks.KitTests", section("KitTests", 2, "closes", PASSES));
    root.half(
        "unscanned",
        "<dependencies><dependency><groupId>org.example</groupId><artifactId>kit</artifactId>"
            + "<version>1</version></dependency></dependencies>");
    root.half("old", property("surefire", "2.22.2")).closing("ClosingTests", FAILS);
    root.whole("ancient", property("surefire", "2.12.4"));
    root.whole("excluded", plugins(surefire("<excludes><exclude>**/Clos*</exclude></excludes>")));
    root.whole("grouped", plugins(surefire("<groups>1</groups>")));
    root.whole("skipped", property("skipTests", "true"));
    root.whole("uncompiled", property("maven.test.skip", "true"));
    root.half("ignored", plugins(surefire("<testFailureIgnore>true</testFailureIgnore>")))
        .closing("ClosingTests", FAILS);
    root.half("unverified", plugins(failsafe("<goal>integration-test</goal>")))
        .closing("ClosingIT", FAILS);
    root.half("no-failsafe", "").closing("ClosingIT", PASSES);
    root.half("crashed", property("maven.test.failure.ignore", "true"))
        .closing("ClosingTests", "Runtime.getRuntime().halt(0);");
    root.module("assumed", "")
        .coverage()
        .java(
            "test", "locks.ATests", section("ATests", 1, "opens", "Assumptions.abort(\"no key\");"))
        .closing("ClosingTests", "Assumptions.abort(\"no key\");");
    root.whole("second-spec", "")
        .write("src/test/resources/keys.yaml", UserProject.MANIFEST.replace("locks", "keys"))
        .java("test", "keys.KeysSpec", "@SpecCoverage(\"keys.yaml\") class KeysSpec {}");
    root.half("failing", "").closing("ClosingTests", FAILS);
  }

  private static void addGreenModules(UserProject root) {
    root.module("plain", "")
        .java("test", "other.PlainTests", "class PlainTests { @Test void a() {} }");
    root.half("both-plugins", plugins(FAILSAFE_VERIFY)).closing("ClosingIT", PASSES);
    root.whole(
            "untidy",
            plugins(
                surefire("<workingDirectory>${project.build.directory}</workingDirectory>"),
                block("<baseline>last-results</baseline>")))
        .write("target/plumbline/results/earlier.json", "{\"format\": 1, \"cut\": ");
    root.whole("own-folder", "")
        .write("src/test/resources/junit-platform.properties", "plumbline.results.dir=out");
    root.half("declared-partial", property("plumbline.partial", "true"))
        .closing("ClosingIT", PASSES);
    root.half("tolerant", property("maven.test.failure.ignore", "true"))
        .closing("ClosingTests", FAILS);
    root.half("reporting", "")
        .write("src/test/resources/junit-platform.properties", "plumbline.coverage=report");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          misnamed    | The must 2/closes has no test that was run | Rename it to ClosingSpecTests
          unscanned   | KitTests#closes                 | <dependency>org.example:kit</dependency>
          old         | Surefire 2.22.2 is too old      | lowest version that works is 3.0.0-M5
          ancient     | the pom names no version        | lowest version that works is 3.0.0-M5
          excluded    | ClosingTests#closes             | <excludes> to **/Clos*
          grouped     | ClosingTests#closes             | <groups> to 1
          skipped     | locks.ClosingTests              | turns Surefire off with skipTests
          uncompiled  | locks.ClosingTests              | maven.test.skip
          ignored     | it jams                         | the pom sets <testFailureIgnore>
          unverified  | it jams                         | only in its goal verify
          no-failsafe | ClosingIT#closes                | Failsafe, which did not run
          assumed     | Nothing was judged              | no key
          second-spec | The spec keys has no results    | Rename it to KeysSpecTests
          failing     | 1 test failed                   | it jams
          """)
  void a_red_gate_says_what_and_why(String module, String what, String why) {
    assertThat(build.gateOf(module)).startsWith("red").contains(what, why);
    assertThat(build.summaryOf(module)).isEqualTo("FAILURE");
  }

  @Test
  void a_crashed_fork_fails_though_failures_are_ignored() {
    assertThat(build.summaryOf("crashed")).isEqualTo("FAILURE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "both-plugins",
        "untidy",
        "own-folder",
        "declared-partial",
        "tolerant",
        "reporting"
      })
  void a_sound_module_is_green(String module) {
    assertThat(build.gateOf(module)).startsWith("green");
    assertThat(build.summaryOf(module)).isEqualTo("SUCCESS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parent", "plain", "kit"})
  void a_module_with_no_spec_is_left_alone(String module) {
    assertThat(build.log()).doesNotContain("Plumbline gate for " + module + ":");
    assertThat(build.summaryOf(module)).isEqualTo("SUCCESS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"misnamed", "failing", "untidy", "own-folder"})
  void the_site_is_written_whatever_the_verdict(String module) {
    assertThat(folder.resolve(module + "/target/plumbline/site/index.html")).exists();
  }

  @Test
  void what_is_let_pass_is_still_told() {
    assertThat(build.gateOf("tolerant")).contains("[WARNING] 1 test failed");
    assertThat(build.gateOf("reporting")).contains("[WARNING] Section 2 (Closing) has no test");
    assertThat(build.gateOf("declared-partial")).contains("partial");
    assertThat(build.log()).contains("There is no baseline at", "The site leaves out an old file");
  }

  @Test
  void surefire_and_failsafe_write_one_file() {
    assertThat(ResultsFile.read(folder.resolve("both-plugins").resolve(RESULTS)).tests())
        .extracting(TestResult::id)
        .containsExactly("OpeningTests#opens", "ClosingIT#closes");
  }

  @Test
  void the_users_own_results_folder_is_kept() {
    assertThat(folder.resolve("own-folder/out/implementation.json")).exists();
    assertThat(Files.exists(folder.resolve("own-folder").resolve(RESULTS))).isFalse();
  }
}
