package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JupiterFeaturesTest {
  @TempDir Path folder;

  private Project project(String source) {
    return new Project(folder).smallSpec().source(source);
  }

  @Test
  void lifecycleExtensionsAndReportEntriesWork() throws Exception {
    Project project =
        project(
            """
            @SpecSection("1") class T {
              static List<String> log = new ArrayList<>();
              @org.junit.jupiter.api.extension.RegisterExtension
              org.junit.jupiter.api.extension.BeforeEachCallback extension = c -> log.add("ext");
              @BeforeAll static void all() { log.add("all"); }
              @BeforeEach void each() { log.add("each"); }
              @Test void a(TestReporter reporter) { log.add("a"); reporter.publishEntry("k", "v"); }
              @AfterEach void done() { log.add("done"); }
              @AfterAll static void end() { log.add("end"); }
            }
            """);

    Run run = project.run();

    assertThat(project.field("demo.T", "log"))
        .isEqualTo(List.of("all", "ext", "each", "a", "done", "end"));
    assertThat(run.junit().testEvents().reportingEntryPublished().count()).isOne();
  }

  @Test
  void casesAreNamedByWhatTheyAreAndNotByWhereTheyStand() {
    Run run =
        project(
                """
                @SpecSection("1") class T {
                  @ParameterizedTest @ValueSource(strings = {"two words", "x", "x"})
                  void a(String s) {}
                  @RepeatedTest(1) void b() {}
                  @TestFactory List<DynamicNode> c() {
                    return List.of(DynamicContainer.dynamicContainer(
                        "group", List.of(dynamicTest("leaf", () -> fail()))));
                  }
                  @Test void d() {}
                  @Test void d(TestInfo info) {}
                }
                """)
            .run();

    assertThat(run.outcomes())
        .containsExactly(
            "T#a[two-words] passed",
            "T#a[x] passed",
            "T#a[x~2] passed",
            "T#b[repetition-1-of-1] passed",
            "T#c[group][leaf] failed",
            "T#d passed",
            "T#d-TestInfo passed");
    assertThat(run.test("T#c[group][leaf]").name()).isEqualTo("c() group leaf");
  }

  @Test
  void parameterizedClassesWork() {
    Run run =
        project(
                """
                @SpecSection("1") @ParameterizedClass(name = "{0}") @ValueSource(ints = {1, 2})
                class T {
                  @Parameter int n;
                  @Test void a() { assertEquals(1, n); }
                  @Test @Disabled void off() {}
                  @Nested class In {
                    @ParameterizedTest(name = "{0}") @ValueSource(ints = 7) void b(int i) {}
                  }
                }
                """)
            .run();

    assertThat(run.outcomes())
        .containsExactly(
            "T#a[1] passed",
            "T#a[2] failed",
            "T#off[1] uncovered",
            "T#off[2] uncovered",
            "T.In#b[1][7] passed",
            "T.In#b[2][7] passed");
    assertThat(run.results().run().isFiltered()).isFalse();
  }

  @Test
  void inheritedTestsBelongToTheSectionOfTheClassThatRunsThem() {
    Run run =
        new Project(folder)
            .spec("- {number: 1, title: One}\n- {number: 2, title: Two}\n- {number: 3, title: X}")
            .source(
                """
                interface Contract { @Test default void promised() {} }
                abstract class Base { @Nested class In { @Test void shared() {} } }
                @SpecSection("1") class A extends Base implements Contract {}
                @SpecSection("2") class B extends Base {
                  @Nested @SpecSection("3") class Other { @Test void own() {} }
                }
                """)
            .run();

    assertThat(run.results().tests())
        .map(test -> test.section() + " " + test.id())
        .containsExactly("1 A#promised", "1 A.In#shared", "2 B.In#shared", "3 B.Other#own");
    assertThat(run.failures()).isEmpty();
  }

  @Test
  void classesOfOneNameAreToldApartByPackage() {
    String source = "@SpecSection(\"1\") class T { @Test void a() {} }";

    Run run = project(source).source("demo.more", source).run();

    assertThat(run.outcomes()).containsExactly("demo.T#a passed", "demo.more.T#a passed");
  }

  @Test
  void parallelTestsKeepTheirOwnEvidenceAndGiveTheSameBytes() throws IOException {
    Project project =
        project(
                """
                @SpecSection("1") class T {
                  static java.util.concurrent.CountDownLatch two =
                      new java.util.concurrent.CountDownLatch(2);
                  static java.util.stream.IntStream all() {
                    return java.util.stream.IntStream.range(0, 200);
                  }
                  @ParameterizedTest(name = "{0}") @MethodSource("all")
                  void a(int i) throws Exception {
                    Evidence.record("" + i, "", "");
                    two.countDown();
                    assertTrue(two.await(60, java.util.concurrent.TimeUnit.SECONDS));
                  }
                }
                """)
            .setting("junit.jupiter.execution.parallel.enabled", "true")
            .setting("junit.jupiter.execution.parallel.mode.default", "concurrent")
            .setting("junit.jupiter.execution.parallel.config.strategy", "fixed")
            .setting("junit.jupiter.execution.parallel.config.fixed.parallelism", "4");

    Run run = project.run();
    String parallel = Files.readString(project.resultsFile("implementation.json"));
    project.setting("junit.jupiter.execution.parallel.enabled", "false").run();

    assertThat(run.failures()).isEmpty();
    assertThat(run.results().tests())
        .hasSize(200)
        .allMatch(test -> test.id().equals("T#a[" + test.evidence().get(0).input() + "]"));
    assertThat(project.resultsFile("implementation.json")).hasContent(parallel);
    assertThat(parallel).doesNotContain(folder.toString());
  }
}
