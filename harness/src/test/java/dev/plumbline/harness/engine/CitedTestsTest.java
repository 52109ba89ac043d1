package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import dev.plumbline.harness.support.ByNameEngine;
import dev.plumbline.harness.support.Launch;
import dev.plumbline.harness.support.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;

/** Tests that stay with their own engine. {@link WaysInTest} has what holds for all of them. */
class CitedTestsTest {
  @TempDir Path folder;

  private Project project;

  @BeforeEach
  void writeSpec() {
    project =
        new Project(folder)
            .spec(
                """
                - number: 1
                  title: Doors
                  anchor: doors
                  planned: Later
                  requirements:
                    - {id: opens, words: A door must open.}
                    - {id: shuts, words: A door must shut.}
                - {number: 2, title: Windows, planned: Later}
                """);
  }

  /** Without the entries of what has no test. */
  private static List<String> outcomes(Launch launch) {
    return launch.outcomes().stream().filter(line -> !line.startsWith("uncovered:")).toList();
  }

  @Test
  void ownAnnotationsCountWhenRepeatedComposedOrOnAClass() {
    project
        .citations("{annotation: demo.Marks.Cites, section: at, id: id, quote: text}")
        .source(
            """
            interface Marks {
              @java.lang.annotation.Repeatable(All.class)
              @interface Cites { String at() default "doors"; String[] id() default {}; String text() default ""; }
              @interface All { Cites[] value(); }
              @Cites(id = "shuts") @interface Shuts {}
            }
            class T {
              @Test @Marks.Cites(id = "opens") @Marks.Cites(at = "2") void repeated() {}
              @Test @Marks.Shuts void composed() {}
              @Test @Marks.Cites(text = "A door must shut") void picked() {}
              @Test @Marks.Cites(id = "opens", text = "A door may open.") void stale() {}
              @Test void plain() { fail(); }
            }
            @Marks.Cites(at = "2") class Whole { @Nested class In { @Test void a() {} } }
            """);
    Launch launch = Launch.of(project);

    assertThat(outcomes(launch))
        .containsExactly(
            "T#composed 1 [shuts] passed",
            "T#picked 1 [shuts] passed",
            "T#repeated 1 [opens, 2/] passed",
            "T#stale 1 [opens] passed",
            "Whole.In#a 2 [] passed");
    assertThat(launch.results().run().notices())
        .singleElement()
        .asString()
        .startsWith("T#stale (Source1.java:12) quotes words that doors/opens does not have");
    assertThat(launch.console()).contains("Warning: T#stale");
    assertThat(launch.isRed()).isFalse();
  }

  @Test
  void aWrongCitationOrRuleIsRed() {
    project
        .citations(
            "{annotation: demo.Absent, section: value}",
            "{annotation: demo.Gone, section: value}",
            "{annotation: demo.Cites, section: numbr}",
            "{tag: 'spec-{citation}'}")
        .source(
            """
            @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE)
            @interface Gone { String value(); }
            @interface Cites { String number(); }
            class T { @Test @Requirement({"7", "opens"}) @Tag("spec-demo") void a() {} }
            """);
    Launch launch = Launch.of(project);

    assertThat(launch.problems())
        .satisfiesExactly(
            text -> assertThat(text).startsWith("T#a (Source1.java:5) cites \"7\", which the"),
            text -> assertThat(text).contains("@demo.Absent, which is not on the class path"),
            text -> assertThat(text).contains("no element \"numbr\". Name one of number."),
            text -> assertThat(text).contains("@demo.Gone, which the compiler drops"));
    assertThat(launch.events()).contains("plumbline coverage check failed");
  }

  @Test
  void eachKindOfJupiterTestHasTheIdsThatASectionClassWouldGive() {
    String body =
        """
        {
          @ParameterizedTest(name = "{0}") @ValueSource(ints = {1, 2}) CITES void a(int i) {}
          @Test CITES void a() {}
          @TestFactory CITES List<DynamicNode> b() {
            return List.of(DynamicContainer.dynamicContainer("c", List.of(dynamicTest("d", () -> fail()))));
          }
          @TestFactory CITES List<DynamicNode> none() { return List.of(); }
          @Test CITES @org.junit.jupiter.api.condition.EnabledIfSystemProperty(named = "x", matches = "y")
          void off() {}
          @Nested @ParameterizedClass(name = "{0}") @ValueSource(ints = 7) class In {
            @Parameter int n;
            @Test CITES void e() {}
          }
          @Nested class Early { @BeforeEach void up() { fail(); } @Test CITES void f() {} }
          @Nested class Late { @AfterAll static void down() { fail(); } @Test CITES void g() {} }
          @Nested class Never { @BeforeAll static void up() { fail(); } @Test CITES void h() {} }
        }
        """;
    project.source(
        "class Cited "
            + body.replace("CITES", "@Requirement(\"2\")")
            + "@SpecSection(\"2\") class Section "
            + body.replace("CITES", ""));
    Launch launch = Launch.of(project);

    List<String> all = outcomes(launch);
    assertThat(all.stream().filter(line -> line.startsWith("Cited")).map(line -> line.substring(5)))
        .hasSize(11)
        .containsExactlyElementsOf(
            all.stream()
                .filter(line -> line.startsWith("Section"))
                .map(l -> l.substring(7))
                .toList());
    assertThat(launch.results().run().notRun()).isEmpty();
  }

  @Test
  void theCasesOfTestNgAndJUnit4HaveLabelsAndGaps() {
    project
        .publicSource(
            "demo",
            "Ng",
            """
            @org.testng.annotations.Test @SpecSection("2") public class Ng {
              @org.testng.annotations.DataProvider public Object[][] data() { return new Object[][] {{"x"}, {"y"}}; }
              @org.testng.annotations.Test(dataProvider = "data") public void a(String s) { assertEquals("x", s); }
              @org.testng.annotations.BeforeMethod public void up() {}
              public void byItsClass() {}
              @org.testng.annotations.Test private void hidden() { fail(); }
              @org.testng.annotations.Test static void shared() {}
              @org.testng.annotations.Test(expectedExceptions = Error.class) public void b() {}
            }
            """)
        .publicSource(
            "demo",
            "Old",
            """
            @org.junit.runner.RunWith(org.junit.runners.Parameterized.class) public class Old {
              @org.junit.runners.Parameterized.Parameters(name = "{0}")
              public static List<String> data() { return List.of("x", "y"); }
              @org.junit.runners.Parameterized.Parameter public String s;
              @org.junit.Test @Requirement("2") public void a() {}
            }
            """)
        .gaps("- {reason: Rust, tests: ['Ng#a[y]', 'Old#a[z]']}");
    Launch launch = Launch.of(project);

    assertThat(outcomes(launch))
        .containsExactly(
            "Ng#a[x] 2 [] passed",
            "Ng#a[y] 2 [] gap",
            "Ng#b 2 [] failed",
            "Ng#byItsClass 2 [] passed",
            "Ng#hidden 2 [] failed",
            "Ng#shared 2 [] passed",
            "Old#a[x] 2 [] passed",
            "Old#a[y] 2 [] passed");
    assertThat(launch.problems()).singleElement().asString().contains("Old#a[z] names no test");
    assertThat(launch.results().run().notRun()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "BeforeMethod, new IllegalStateException(), error",
    "BeforeClass,  new AssertionError(), error",
    "BeforeMethod, new org.testng.SkipException(\"off\") {}, unsupported"
  })
  void aTestThatTestNgSkipsForABrokenSetUpIsAnError(String when, String thrown, String outcome) {
    project.publicSource(
        "demo",
        "Ng",
        """
        public class Ng {
          @org.testng.annotations.%s public void up() { throw %s; }
          @org.testng.annotations.Test @Requirement("2") public void a() { fail(); }
          @org.testng.annotations.Test @Requirement("2") public void b() { fail(); }
        }
        """
            .formatted(when, thrown));

    assertThat(outcomes(Launch.of(project)))
        .contains("Ng#a 2 [] " + outcome, "Ng#b 2 [] " + outcome);
  }

  @Test
  void scenariosThatNoSuiteNamesCountToo() {
    project
        .citations("{tag: 'spec-{citation}'}")
        .source("class Step { static void step() {} }")
        .setting("cucumber.glue", "dev.plumbline.harness.support.glue")
        .resource(
            "demo/doors.feature",
            """
            @spec-opens
            Feature: Doors
              @spec-2
              Scenario Outline: Any
                Given <class> is called
                Examples: Some
                  | class     |
                  | demo.Step |
            """);

    assertThat(outcomes(Launch.of(project)))
        .singleElement()
        .asString()
        .matches(
            "doors.feature#Any\\[Some]\\[Example-1.1~\\w+] (1 \\[opens, 2/]|2 \\[1/opens]) passed");
  }

  @Test
  void aTagSelectsJupitersCitedMethodsAndSaysWhatToUseForOthers() {
    project
        .source(
            """
            class T {
              @Test @Requirement("opens") void a() { fail(); }
              @Test @Requirement("2") void b() {}
              @Test void plain() {}
            }
            """)
        .publicSource(
            "demo",
            "Old",
            "public class Old { @org.junit.Test @Requirement(\"1\") public void c() {} }");

    Launch launch = Launch.of(project, TagFilter.includeTags("1"));
    assertThat(launch.events())
        .filteredOn(e -> !e.endsWith("skipped"))
        .containsExactly("plumbline a() failed");
    assertThat(outcomes(launch)).containsExactly("T#a 1 [opens] failed");
    assertThat(launch.console()).contains("-Dplumbline.section=");

    assertThat(Launch.of(project, TagFilter.excludeTags("1", "coverage-check")).events())
        .containsExactlyInAnyOrder(
            "junit-jupiter b() successful", "junit-jupiter plain() successful");
  }

  @Test
  void bothWaysInShareOneTarget() throws Exception {
    Project own =
        new Project(folder.resolve("own"))
            .manifest("demo", "- {number: 1, title: Doors}")
            .source(
                """
                @SpecCoverage(value = "demo.yaml", target = Server.class) class Coverage {}
                class Server implements TargetProvider {
                  static List<String> log = new ArrayList<>();
                  public Description start(Context c) { log.add("start"); return new Description("implementation", "1"); }
                  public void stop() { log.add("stop"); }
                  static void call() { TargetProvider.current(Server.class).orElseThrow(); log.add("call"); }
                }
                @SpecSection("1") class Section { @Test void a() { Server.call(); } }
                class Cited { @Test @Requirement("1") void b() { Server.call(); } }
                """);

    assertThat(Launch.of(own).outcomes())
        .containsExactly("Cited#b 1 [] passed", "Section#a 1 [] passed");
    assertThat(own.field("demo.Server", "log")).isEqualTo(List.of("start", "call", "call", "stop"));
  }

  @Test
  void aTestOutsideEveryPackageBelongsToTheOnlySpec() {
    project
        .source("@SpecSection(\"2\") class T { @Test void a() {} }")
        .source("other", "@SpecSection(\"1\") class T { @Test void b() { fail(); } }")
        .source("third", "class U { @Test @Requirement(\"2\") void c() {} }");

    Launch launch = Launch.of(project, List.of(selectPackage("demo"), selectPackage("third")));

    assertThat(outcomes(launch)).containsExactly("T#a 2 [] passed", "U#c 2 [] passed");
    assertThat(launch.results().run().notRun()).map(t -> t.id()).containsExactly("other.T#b");
  }

  @Test
  void aCitedMethodThatNoEngineRunsCoversNothingAndSaysWhy() {
    project.source("@SpecSection(\"1\") class T { @Requirement(\"opens\") public void a() {} }");
    project.source("class U { class In { @Test @Requirement(\"opens\") void b() {} } }");
    Launch launch = Launch.of(project, List.of(selectClass("demo.Coverage")));

    assertThat(launch.results().run().notRun()).isEmpty();
    assertThat(launch.console())
        .contains(
            "@Requirement on T#a has no effect, since no engine runs it",
            "U.In#b has no effect, since its inner class lacks @Nested");
  }

  @Test
  void aTestThatCannotRunIsAProblemThoughOthersCoverItsSection() {
    project.source(
        """
        @SpecSection("1") class T {
          @Test void a() {}
          @Test private void hidden() {}
          @Test int answers() { return 1; }
          @Test @Disabled static void off() {}
          void helper() {}
          class In { @Test void b() {} }
          class Base { @Test void inherited() {} }
          @Nested class Heir extends Base {}
        }
        """);
    project.source(
        "class U { @Test @Requirement(\"opens\") static void c() {} @Test private void d() {} }");
    project.source("@SpecSection(\"1\") abstract class V { @Test void e() {} }");
    Launch launch = Launch.of(project, List.of(selectPackage("demo")));

    assertThat(launch.results().problems())
        .filteredOn(problem -> problem.message().contains("never runs"))
        .map(problem -> problem.subject())
        .containsExactlyInAnyOrder("T#hidden", "T#answers", "T.In#b", "U#c");
    assertThat(launch.results().run().notices())
        .anyMatch(it -> it.contains("tests of V never run"));
  }

  @Test
  void anEngineThatMarksNoMethodIsAskedForItsTests() {
    project
        .resource(
            "META-INF/services/org.junit.platform.engine.TestEngine", ByNameEngine.class.getName())
        .source(
            """
            class T { @Requirement("opens") void checkDoor() {} void checkPlain() {} }
            @SpecSection("2") class U { void checkWindow() { fail(); } void helper() {} }
            @SpecSection("2") class V { void helper() {} }
            """);

    Launch launch =
        Launch.of(
            project,
            Stream.of("Coverage", "T", "U").map(name -> selectClass("demo." + name)).toList());

    assertThat(outcomes(launch))
        .containsExactly("T#checkDoor 1 [opens] passed", "U#checkWindow 2 [] failed");
    assertThat(launch.results().run().notices())
        .singleElement()
        .asString()
        .startsWith("@SpecSection on V has no effect");
  }

  @Test
  void badInputFailsAlthoughOnlyACitedTestIsSelected() {
    project
        .source("class T { @Test @Requirement(\"2\") void a() {} }")
        .setting("plumbline.gaps", "no.yaml");

    assertThat(Launch.of(project, List.of(selectClass("demo.T"))).messages())
        .singleElement()
        .asString()
        .startsWith("no.yaml: there is no such file");
  }

  @Test
  void aMisspeltSectionOrSettingIsNamed() {
    project.source("class T { @Test @Requirement(\"2\") void a() {} }");

    assertThat(Launch.of(project.setting("plumbline.section", "2, 9")).messages())
        .containsExactly("The manifest has no section \"9\". Give a number such as 5.3.");
    project.setting("plumbline.section", "").setting("plumbline.sections", "2");
    assertThat(Launch.of(project.setting("plumbline.edition", "x")).console())
        .contains("set plumbline.section=2.", "set plumbline.spec.edition=x.");
  }

  @Test
  void aServerThatJupitersRootStoreStopsNeedsOneEngine() {
    project.source(
        """
        class Server implements org.junit.jupiter.api.extension.BeforeAllCallback {
          static boolean started, up;
          public void beforeAll(org.junit.jupiter.api.extension.ExtensionContext context) {
            if (started) return;
            started = up = true;
            context.getRoot().getStore(org.junit.jupiter.api.extension.ExtensionContext.Namespace.GLOBAL)
                .put("server", (AutoCloseable) () -> started = !(up = false));
          }
        }
        @org.junit.jupiter.api.extension.ExtendWith(Server.class)
        class Plain { @Test void a() { assertTrue(Server.up); } }
        @SpecSection("2") class Section extends Plain {}
        """);
    assertThat(Launch.of(project).console()).contains("demo.Server", "plumbline.engine=jupiter");

    Launch launch =
        Launch.of(project.loadFrom(project.classes()).setting("plumbline.engine", "jupiter"));
    assertThat(launch.messages()).isEmpty();
    assertThat(outcomes(launch)).containsExactly("Section#a 2 [] passed");
  }

  @Test
  void aClassOfArquilliansStaysWithJupiterAndItsContainerIsNoRun() {
    project
        .publicSource(
            "org.jboss.arquillian.junit5",
            "ArquillianExtension",
            "public class ArquillianExtension implements org.junit.jupiter.api.extension.Extension {}")
        .source(
            """
            @org.junit.jupiter.api.extension.ExtendWith(org.jboss.arquillian.junit5.ArquillianExtension.class)
            @SpecSection("2") class T { @Test void a() {} }
            """);

    Launch launch =
        Launch.of(
            project.setting("insideArquillian", "true").setting("plumbline.section", "1"),
            List.of(selectClass("demo.T")));

    assertThat(launch.events()).containsExactly("junit-jupiter a() successful");
    assertThat(project.resultsFile("implementation.json")).doesNotExist();

    Launch outside =
        Launch.of(project.setting("insideArquillian", "").setting("plumbline.section", "2"));
    assertThat(outside.events()).containsExactly("junit-jupiter a() successful");
    assertThat(outcomes(outside)).containsExactly("T#a 2 [] passed");
  }

  @Test
  void aFilterSeesEachTestOnceAndExcusesWhatItDrops() {
    project.source(
        "class T { @Test @Requirement(\"2\") void a() {} @Test @Requirement(\"2\") void b() {} }");
    List<String> seen = new ArrayList<>();
    PostDiscoveryFilter filter =
        node ->
            FilterResult.includedIf(
                seen.add(node.getDisplayName()) && !node.getDisplayName().equals("b()"));

    assertThat(Launch.of(project, filter).results().run().excuses()).containsOnlyKeys("T#b");
    assertThat(seen).containsOnlyOnce("a()", "b()");
  }

  @Test
  void aCitationIsCarriedToTheEditionThatIsRun() {
    Project own =
        new Project(folder.resolve("own"))
            .resource(
                "old.yaml",
                "{format: 1, spec: {id: demo, title: D}, sections: [{number: 1, title: Doors}, {number: 2, title: Windows}]}")
            .resource(
                "new.yaml",
                "{format: 1, spec: {id: demo, title: D}, sections: [{number: 1, title: Roofs}, {number: 2, title: Doors}, {number: 3, title: Windows}]}")
            .source(
                """
                @SpecCoverage(value = "old.yaml", editions = {
                  @SpecCoverage.Edition(id = "old", manifest = "old.yaml"),
                  @SpecCoverage.Edition(id = "new", manifest = "new.yaml")}) class Coverage {}
                class T {
                  @Test @Requirement({"1", "2"}) void a() {}
                  @Test @Requirement("1") @Editions(until = "old") void gone() { fail(); }
                  @SpecCases @Editions(from = "new", cases = "roof") static List<SpecCase> all() {
                    return List.of(SpecCase.of("door", () -> {}).cites("1"), SpecCase.of("roof", () -> {}).cites("1"));
                  }
                }
                """);

    Launch launch = Launch.of(own.setting("plumbline.spec.edition", "new"));
    assertThat(launch.outcomes())
        .containsExactly("T#all[roof] 1 [] passed", "T#a 2 [3/] passed", "T#all[door] 2 [] passed");
    assertThat(launch.messages()).isEmpty();
    assertThat(Launch.of(own.setting("plumbline.spec.edition", "old")).outcomes())
        .containsExactly("T#a 1 [2/] passed", "T#all[door] 1 [] passed", "T#gone 1 [] failed");
  }

  @ParameterizedTest
  @CsvSource({
    "org.testng.annotations.Test, org/junit/support/testng/, org.junit.support:testng-engine",
    "org.junit.Test, org/junit/vintage/, org.junit.vintage:junit-vintage-engine"
  })
  void testsWhoseEngineIsMissingFailCitedOrNot(
      String annotation, String engine, String dependency) {
    Project plain =
        new Project(folder.resolve("plain"))
            .publicSource(
                "demo", "Old", "public class Old { @" + annotation + " public void a() {} }");
    assertThat(plain.run().failures()).isEmpty();

    assertThat(plain.hiding(engine).loadFrom(plain.classes()).run().failures())
        .singleElement()
        .asString()
        .startsWith("demo.Old has ")
        .contains("Add the test dependency " + dependency);
  }
}
