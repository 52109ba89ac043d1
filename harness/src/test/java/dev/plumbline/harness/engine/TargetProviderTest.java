package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.testkit.engine.EngineTestKit;

class TargetProviderTest {
  @TempDir Path folder;

  private Project project;

  @BeforeEach
  void writeProject() {
    project =
        new Project(folder)
            .manifest("demo", "- {number: 1, title: Names}")
            .resource(
                "one.yaml",
                "{format: 1, target: {name: one}, gaps: [{reason: Known, tests: ['T#c']}]}")
            .source(
                """
                @SpecCoverage(value = "demo.yaml", target = Provider.class) class Coverage {}
                class Provider implements TargetProvider {
                  static List<String> log = new ArrayList<>();
                  static Context context;
                  public Description start(Context context) {
                    Provider.context = context;
                    log.add("start");
                    String name = context.parameter("which").orElseThrow();
                    if (name.equals("dead")) throw new NoAnswerException("No such runtime");
                    return new Description(
                        name, "2.0", Map.of("limits", "off"), name + ".yaml", "run --test {id}");
                  }
                  public void stop() { log.add("stop"); }
                }
                @SpecSection("1") @TestMethodOrder(MethodOrderer.MethodName.class) class T {
                  @Test void a() {
                    Provider.log.add(dev.plumbline.harness.internal.RunningTest.currentId());
                    Provider.context.parameter("break").ifPresent(Provider.context::breakOff);
                  }
                  @TestFactory DynamicTest b() { return dynamicTest("x", () -> Provider.log.add("b")); }
                  @Test void c() { Provider.log.add("c"); fail(); }
                }
                """);
  }

  private Results resultsOf(String target) {
    return ResultsFile.read(project.resultsFile(target + ".json"));
  }

  private static List<String> outcomes(Results results) {
    return results.tests().stream().map(test -> test.outcome().label()).toList();
  }

  @Test
  void theProviderSurroundsTheTestsAndIsLeftAloneByDiscovery() throws Exception {
    project.inside(
        () -> EngineTestKit.engine("plumbline").selectors(selectPackage("demo")).discover());
    project.setting("which", "one").run();

    assertThat(project.field("demo.Provider", "log"))
        .isEqualTo(List.of("start", "T#a", "b", "c", "stop"));
  }

  @Test
  void targetsInOneJvmHaveTheirOwnGapsAndFiles() {
    project.setting("which", "one").run();
    project.setting("which", "two").run();

    Results one = resultsOf("one");
    assertThat(outcomes(one)).containsExactly("passed", "passed", "gap");
    assertThat(outcomes(resultsOf("two"))).containsExactly("passed", "passed", "failed");
    assertThat(one.target().version()).isEqualTo("2.0");
    assertThat(one.target().settings()).isEqualTo(Map.of("limits", "off"));
    assertThat(one.target().rerunCommand(one.tests().get(1))).isEqualTo("run --test 'T#b[x]'");
  }

  @Test
  void aTargetThatCannotStartBreaksOffTheRun() throws Exception {
    Run run = project.setting("which", "dead").setting("plumbline.target.name", "dead").run();

    assertThat(run.failures()).hasSize(4).containsOnly("The run was broken off: No such runtime");
    assertThat(outcomes(resultsOf("dead"))).containsExactly("error", "error", "error");
    assertThat(resultsOf("dead").run().brokenOff()).isEqualTo("No such runtime");
    assertThat(project.field("demo.Provider", "log")).isEqualTo(List.of("start", "stop"));
  }

  @Test
  void aProviderWithABugBreaksOffTheRunToo() {
    assertThat(project.run().results().run().brokenOff())
        .startsWith("demo.Provider could not start the target: java.util.NoSuchElementException");
  }

  @Test
  void afterABreakNoTestRuns() throws Exception {
    project.setting("which", "one").setting("break", "It keeps dying").run();

    assertThat(outcomes(resultsOf("one"))).containsExactly("passed", "error", "error");
    assertThat(resultsOf("one").run().brokenOff()).isEqualTo("It keeps dying");
    assertThat(project.field("demo.Provider", "log")).isEqualTo(List.of("start", "T#a", "stop"));
  }

  @Test
  void aTargetsNameCannotLeadOutOfTheResultsFolder() {
    project.setting("which", "../a b").run();

    assertThat(resultsOf("_._a_b").target().name()).isEqualTo("../a b");
  }

  @Test
  void targetsWithLookAlikeNamesKeepAFileEach() {
    List<String> names = List.of("x.demo", "x", "X", "\u00e4", "\u00f6");
    names.forEach(name -> project.setting("which", name).run());

    assertThat(project.resultsFile("").toFile().listFiles((in, name) -> name.endsWith(".json")))
        .extracting(file -> ResultsFile.read(file.toPath()).target().name())
        .containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void aSecretReachesNeitherTheResultsNorTheLauncherAndChangesNoVerdict() {
    Run run =
        new Project(folder.resolve("secret"))
            .manifest("own", "- {number: 1, title: Names}")
            .setting("plumbline.driver", "node d.js --token opensesame")
            .source(
                """
                @SpecCoverage(value = "own.yaml", target = P.class) class Coverage {}
                class P implements TargetProvider {
                  public Description start(Context context) {
                    context.hide("swordfish");
                    return new Description("implementation", "1 opensesame");
                  }
                }
                @SpecSection("1") class T {
                  @Test void passes() { assertEquals("opensesame", "open" + "sesame"); }
                  @Test void differs() { assertEquals("a", "swordfish at 0x7f2abbf36f20"); }
                  @Test void wraps() { throw new IllegalStateException("no", new Error("opensesame")); }
                  @Test void aborts() { throw new UnsupportedByTarget("not for opensesame"); }
                }
                """)
            .run();

    assertThat(run.outcomes())
        .containsExactly(
            "T#aborts unsupported", "T#differs failed", "T#passes passed", "T#wraps failed");
    assertThat(run.results().toString() + run.abortions())
        .contains("••• at 0x...")
        .doesNotContain("opensesame", "swordfish");
    assertThat(run.thrown())
        .hasSize(2)
        .map(thrown -> thrown + " " + thrown.getCause())
        .noneMatch(text -> text.contains("opensesame") || text.contains("swordfish"));
  }

  @Test
  void aCapabilityThatTheGapsFileRecordsMustNotBeLost() {
    project.resource(
        "one.yaml", "{format: 1, target: {name: one, capabilities: [parse]}, gaps: []}");

    Run run = project.setting("which", "one").run(selectMethod("demo.T#a"));

    assertThat(run.failures()).singleElement().asString().contains("no longer offers \"parse\"");
  }

  @Test
  void twoSpecsInOneExecutionEachHaveTheirOwnTarget() {
    for (String spec : List.of("left", "right")) {
      project
          .manifest(spec, "- {number: 1, title: Names}")
          .source(
              "both." + spec,
              """
              @SpecCoverage(value = "%s.yaml", target = both.Shared.class) class Coverage {}
              @SpecSection("1") @TestMethodOrder(MethodOrderer.MethodName.class) class T {
                @Test void a() {
                  if (%s) TargetProvider.current(both.Shared.class).get().context.breakOff("Died");
                }
                @Test void b() {}
              }
              """
                  .formatted(spec, spec.equals("left")));
    }
    project.publicSource(
        "both",
        "Shared",
        """
        public class Shared implements TargetProvider {
          public Context context;
          public Description start(Context c) { context = c; return new Description("it", "1"); }
        }
        """);

    project.run(selectPackage("both"));

    assertThat(outcomes(resultsOf("it"))).containsExactly("passed", "error");
    assertThat(outcomes(resultsOf("it.right"))).containsExactly("passed", "passed");
  }
}
