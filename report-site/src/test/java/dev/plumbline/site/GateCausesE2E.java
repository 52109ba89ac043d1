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
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
    root.whole(
        "never-compiled",
        plugins(
            "<plugin><artifactId>maven-compiler-plugin</artifactId><configuration><skip>true</skip></configuration></plugin>"));
    root.whole("exits", plugins(failsafe("<goal>integration-test</goal>")))
        .closing("SpareIT", "Runtime.getRuntime().halt(0);");
    root.whole("spare-for-failsafe", "").closing("SpareIT", FAILS);
    root.whole(
        "second-target",
        plugins(
            """
            <plugin><artifactId>maven-surefire-plugin</artifactId><executions><execution>
              <id>second</id><goals><goal>test</goal></goals>
              <configuration>
                <includes><include>**/None*</include></includes>
                <systemPropertyVariables><plumbline.target.name>rival</plumbline.target.name></systemPropertyVariables>
              </configuration>
            </execution></executions></plugin>
            """));
    root.whole("sibling", "")
        .java("test", "beside.MoreSpec", section("MoreSpec", 2, "closes", FAILS));
    root.whole("other-manifest", plugins(block("<manifest>newer.yaml</manifest>")))
        .write("newer.yaml", UserProject.MANIFEST + "  - {number: 3, title: Oiling}\n");
    drifted(root.whole("strict-drift", plugins(block("<strict>true</strict>"))));
    root.module(
            "newer-java",
            "<properties><maven.compiler.release>25</maven.compiler.release><maven.compiler.fork>true</maven.compiler.fork>"
                + "<maven.compiler.executable>%s/bin/javac</maven.compiler.executable><jvm>%1$s/bin/java</jvm></properties>"
                    .formatted(java25()))
        .write("src/test/resources/locks.yaml", UserProject.MANIFEST)
        .java("test", "locks.Coverage", "@SpecCoverage(\"locks.yaml\") class Coverage {}")
        .closing("ClosingSpec", FAILS);
    root.half("failing", "").closing("ClosingTests", FAILS);
  }

  private static void drifted(UserProject module) {
    module
        .write(
            "src/test/resources/locks.yaml",
            UserProject.MANIFEST + "import: {source: ../../../locks.md}\n")
        .write(
            "locks.md",
            "# Locks\n\n## 1 Opening\n\n## 2 Closing\n\n## 3 Oiling\n\nA lock must be oiled.\n");
  }

  private static String java25() {
    return Arrays.stream(new File("/usr/lib/jvm").listFiles((in, name) -> name.contains("25")))
        .findFirst()
        .orElseThrow()
        .getPath();
  }

  private static void addGreenModules(UserProject root) {
    drifted(root.whole("drifted", ""));
    root.whole(
            "spare-excluded",
            plugins(surefire("<excludes><exclude>**/Spare*</exclude></excludes>")))
        .closing("SpareTests", FAILS);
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
          excluded    | ClosingTests#closes             | <excludes>**/Clos*
          grouped     | ClosingTests#closes             | <groups>1</groups>
          skipped     | locks.ClosingTests              | <skipTests>true</skipTests>
          uncompiled  | locks.ClosingTests              | were not compiled
          ignored     | it jams                         | the pom sets <testFailureIgnore>
          unverified  | it jams                         | only in its goal verify
          no-failsafe | ClosingIT#closes                | Failsafe, which did not run
          assumed     | Nothing was judged              | no key
          second-spec | The spec keys has no results    | Rename it to KeysSpecTests
          never-compiled | locks.ClosingTests           | were not compiled
          exits       | SpareIT#closes                  | began and did not end
          spare-for-failsafe | SpareIT#closes           | Failsafe, which did not run
          second-target | no results for the target rival | <includes>**/None*
          sibling     | MoreSpec#closes                 | Rename it to MoreSpecTests
          other-manifest | names the manifest newer.yaml | the tests used another one
          strict-drift | locks.yaml no longer matches   | mvn plumbline:import
          newer-java  | locks.ClosingSpec               | Rename it to ClosingSpecTests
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
        "drifted",
        "spare-excluded",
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
    assertThat(build.gateOf("tolerant")).contains("[WARNING] Warning: 1 test failed");
    assertThat(build.gateOf("reporting"))
        .contains("[WARNING] Warning: Section 2 (Closing) has no test");
    assertThat(build.gateOf("drifted")).contains("[WARNING] Warning: locks.yaml no longer matches");
    assertThat(build.gateOf("spare-excluded"))
        .contains("[WARNING] Warning: 1 test method did not run");
    assertThat(build.gateOf("declared-partial")).contains("partial");
    assertThat(build.log()).contains("There is no baseline at", "The site leaves out an old file");
  }

  @Test
  void surefire_and_failsafe_write_one_file() {
    assertThat(ResultsFile.read(folder.resolve("both-plugins").resolve(RESULTS)).tests())
        .extracting(TestResult::id)
        .containsExactly("OpeningTests#opens", "ClosingIT#closes");
    assertThat(folder.resolve("both-plugins").resolve(RESULTS))
        .content()
        .contains("mvn verify -Dplumbline.test=");
  }

  @Test
  void the_users_own_results_folder_is_kept() {
    assertThat(folder.resolve("own-folder/out/implementation.json")).exists();
    assertThat(Files.exists(folder.resolve("own-folder").resolve(RESULTS))).isFalse();
  }
}
