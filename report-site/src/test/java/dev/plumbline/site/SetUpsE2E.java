package dev.plumbline.site;

import static dev.plumbline.site.UserProject.FAILS;
import static dev.plumbline.site.UserProject.PASSES;
import static dev.plumbline.site.UserProject.plugins;
import static dev.plumbline.site.UserProject.property;
import static dev.plumbline.site.UserProject.section;
import static dev.plumbline.site.UserProject.surefire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.TestResult;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One build, with a module for each framework, language and version that the manual names. */
class SetUpsE2E {
  private static final String GAP =
      """
      @SpecSection("2") class ClosingTests {
        %s
        @Test @Requirement("closes") @SpecGap("It jams") void closes() { %s }
      }
      """;
  private static final String KOTLIN_PLUGIN =
      """
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId>
        <version>2.2.21</version>
        <executions><execution><goals><goal>test-compile</goal></goals></execution></executions>
      </plugin>
      """;
  private static final String COMPILER_FOR_MODULES =
      "<plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>";

  @TempDir static Path folder;
  private static OutsideMaven.Build build;

  @BeforeAll
  static void build() throws Exception {
    UserProject root = new UserProject(folder);
    addFrameworks(root);
    addKotlinAndModule(root);
    addVersions(root);
    addKit(root);
    root.parent("");
    String noDaemon = "-Dkotlin.compiler.daemon=false";
    // Not in parallel: after a fork Surefire puts Maven's earlier system properties back, which
    // erases those that Kotlin's compiler has set for another module.
    build = OutsideMaven.installed().run(folder, "-fae", noDaemon, "verify");
  }

  private static void addFrameworks(UserProject root) {
    root.half(
            "boot",
            bom("org.springframework.boot:spring-boot-dependencies:3.5.16")
                + dependencies("org.springframework.boot:spring-boot-starter-test:3.5.16"))
        .java(
            "test",
            "locks.ClosingTests",
            "@org.springframework.boot.test.context.SpringBootTest(classes = Object.class)"
                + injected(
                    "@org.springframework.beans.factory.annotation.Autowired"
                        + " org.springframework.core.env.Environment"));
    root.half(
            "quarkus",
            bom("io.quarkus:quarkus-bom:3.33.2")
                + dependencies("io.quarkus:quarkus-arc:3.33.2", "io.quarkus:quarkus-junit:3.33.2"))
        .java("main", "locks.Bolt", "@jakarta.inject.Singleton public class Bolt {}")
        .java(
            "test",
            "locks.ClosingTests",
            "@io.quarkus.test.junit.QuarkusTest" + injected("@jakarta.inject.Inject Bolt"));
  }

  /** If the framework did not fill the field, the test would pass, and its gap be stale. */
  private static String injected(String field) {
    return GAP.formatted(field + " filled;", "Assertions.assertNull(filled);");
  }

  private static void addKotlinAndModule(UserProject root) {
    root.module(
            "kotlin",
            dependencies("org.jetbrains.kotlin:kotlin-stdlib:2.2.21") + plugins(KOTLIN_PLUGIN))
        .write("src/test/resources/locks.yaml", UserProject.MANIFEST)
        .write(
            "src/test/java/Locks.kt",
            """
            package locks
            import dev.plumbline.harness.*
            import org.junit.jupiter.api.*
            @SpecCoverage("locks.yaml") class CoverageTests
            @SpecSection("1") class `Key-turning Tests` {
              @Test @Requirement("opens") fun `door #1 opens`() { Assertions.assertTrue(true) }
            }
            @SpecSection("2") class ClosingTests {
              @Test @Requirement("closes") @SpecGap("It jams")
              internal fun closes() { Assertions.assertTrue(false) }
            }
            """);
    withGap(root, "modular", plugins(COMPILER_FOR_MODULES))
        .write("src/main/java/module-info.java", "module door {}")
        .write("src/main/java/door/Door.java", "package door; class Door {}")
        .write(
            "src/test/java/module-info.java",
            "open module locks { requires plumbline.harness; requires org.junit.jupiter.api; }");
  }

  private static void addVersions(UserProject root) {
    withGap(root, "junit-5.10", bom("org.junit:junit-bom:5.10.5"));
    withGap(root, "junit-5.13", bom("org.junit:junit-bom:5.13.4"));
    withGap(root, "junit-6.0", bom("org.junit:junit-bom:6.0.1"));
    withGap(root, "milestone", property("surefire", "3.0.0-M5"));
    root.half("milestone-lacking", property("surefire", "3.0.0-M5"));
    withGap(root, "junit-mixed", dependencies("org.junit.jupiter:junit-jupiter:5.11.4"));
    withGap(root, "intercepted", plugins(surefire("<forkCount>2</forkCount>")))
        .write(
            "src/test/resources/junit-platform.properties",
            "junit.platform.launcher.interceptors.enabled=true")
        .write(
            "src/test/resources/META-INF/services/org.junit.platform.launcher.LauncherInterceptor",
            "locks.Idle")
        .java(
            "test",
            "locks.Idle",
            """
            public class Idle implements org.junit.platform.launcher.LauncherInterceptor {
              public <T> T intercept(Invocation<T> invocation) { return invocation.proceed(); }
              public void close() {}
            }
            """);
  }

  private static void addKit(UserProject root) {
    root.module("kit", "")
        .write("src/main/resources/locks.yaml", UserProject.MANIFEST)
        .java("main", "locks.KitTests", "@SpecCoverage(\"locks.yaml\") class KitTests {}")
        .java("main", "locks.OpeningTests", section("OpeningTests", 1, "opens", PASSES))
        .java("main", "locks.ClosingTests", GAP.formatted("", FAILS));
    root.module(
        "implementer",
        dependencies("org.example:kit:1")
            + plugins(
                surefire(
                    "<dependenciesToScan><dependency>org.example:kit</dependency>"
                        + "</dependenciesToScan>")));
  }

  private static UserProject withGap(UserProject root, String name, String pom) {
    return root.half(name, pom).java("test", "locks.ClosingTests", GAP.formatted("", FAILS));
  }

  private static String bom(String coordinates) {
    return "<dependencyManagement>%s</dependencyManagement>"
        .formatted(dependencies(coordinates))
        .replace("</dependency>", "<type>pom</type><scope>import</scope></dependency>");
  }

  private static String dependencies(String... coordinates) {
    StringBuilder xml = new StringBuilder("<dependencies>");
    for (String each : coordinates) {
      xml.append(
          "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
              .formatted((Object[]) each.split(":", -1)));
    }
    return xml + "</dependencies>";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "boot",
        "quarkus",
        "kotlin",
        "modular",
        "junit-5.10",
        "junit-5.13",
        "junit-6.0",
        "milestone",
        "intercepted",
        "implementer"
      })
  void the_build_is_green_with_the_pass_and_the_gap_in_its_results(String module) {
    assertThat(build.summaryOf(module)).as(build.errors()).isEqualTo("SUCCESS");
    assertThat(build.gateOf(module)).startsWith("green.");
    Path results = folder.resolve(module + "/target/plumbline/results/implementation.json");
    assertThat(ResultsFile.read(results).tests())
        .extracting(TestResult::outcome)
        .containsExactly(Outcome.PASSED, Outcome.GAP);
  }

  @Test
  void the_oldest_surefire_does_not_lose_a_failed_coverage_check() {
    assertThat(build.log())
        .contains("3.0.0-M5:test (default-test) on project milestone-lacking: There are test fail");
  }

  @Test
  void a_mix_of_junit_versions_is_refused_with_the_cure() {
    assertThat(build.summaryOf("junit-mixed")).isEqualTo("FAILURE");
    assertThat(build.gateOf("junit-mixed"))
        .contains("junit-jupiter-api 5.11.4", "Import org.junit:junit-bom");
  }
}
