package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Ratio;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class OutcomesTest {
  @TempDir Path folder;

  private Run run(String members) {
    return new Project(folder)
        .smallSpec()
        .source("@SpecSection(\"1\") class T {\n" + members + "}")
        .run();
  }

  @Test
  void eachWayToEndHasItsOutcome() {
    Run run =
        run(
            """
            @Test void passes() {}
            @Test void fails() { fail("wrong"); }
            @Test void throws_() { throw new IllegalStateException("boom"); }
            @Test @SpecGap("known") void gap() { fail("still wrong"); }
            @Test @SpecGap("mended") void stale() {}
            @Test void lacks() { throw new UnsupportedByTarget("no printer"); }
            @Test void assumes() { assumeTrue(false, "no network"); }
            @Test @Disabled("later") void off() {}
            @Test @SpecGap("known") void dies() { throw new NoAnswerException("driver died"); }
            """);

    assertThat(run.outcomes())
        .containsExactly(
            "T#assumes unsupported",
            "T#dies error",
            "T#fails failed",
            "T#gap gap",
            "T#lacks unsupported",
            "T#off uncovered",
            "T#passes passed",
            "T#stale stale-gap",
            "T#throws_ failed");
    assertThat(run.failures())
        .map(message -> message.lines().findFirst().orElseThrow())
        .containsExactlyInAnyOrder(
            "wrong",
            "java.lang.IllegalStateException: boom",
            "driver died",
            "This test passes, but is listed as a known gap: \"mended\". Remove its @SpecGap.");
    assertThat(run.abortions())
        .containsExactlyInAnyOrder(
            "Known gap: known", "no printer", "Assumption failed: no network");
    assertThat(run.skips()).containsExactly("later");
    assertThat(run.test("T#gap").reason()).isEqualTo("known");
    assertThat(run.test("T#gap").message()).isEqualTo("still wrong");
    assertThat(run.results().run().isFiltered()).isFalse();
    assertThat(run.results().verdict()).isEqualTo(Results.Verdict.NO_ANSWER);
  }

  @Test
  void wrappingAssertionsDoNotTurnTroubleIntoAnAccusation() {
    Run run =
        run(
            """
            void die() { throw new NoAnswerException("died"); }
            void lack() { throw new UnsupportedByTarget("lacks"); }
            @Test void a() { assertThrows(ArithmeticException.class, this::die); }
            @Test void b() { assertAll(() -> fail("wrong"), this::die); }
            @Test void c() { assertThrows(ArithmeticException.class, this::lack); }
            @Test void d() { assertAll(this::lack, this::lack); }
            @Test void e() { assertAll(this::lack, () -> fail("wrong")); }
            """);

    assertThat(run.outcomes())
        .containsExactly(
            "T#a error", "T#b error", "T#c unsupported", "T#d unsupported", "T#e failed");
  }

  @Test
  void aFailedSetUpIsAnErrorOfEachTestEvenOfAGap() {
    Run run =
        run(
            """
            @BeforeAll static void setUp() { fail("no fixture"); }
            @Test @SpecGap("known") void a() {}
            @ParameterizedTest @ValueSource(ints = 1) void b(int i) {}
            @Nested class In { @Test void c() {} }
            """);

    assertThat(run.outcomes()).containsExactly("T#a error", "T#b error", "T.In#c error");
    assertThat(run.failures()).containsExactly("no fixture");
    assertThat(run.test("T.In#c").message()).isEqualTo("no fixture");
  }

  @Test
  void aSetUpThatIsUnsupportedSkipsEachTest() {
    Run run =
        run(
            """
            @BeforeAll static void setUp() { throw new UnsupportedByTarget("no parser"); }
            @Test void a() {}
            @Test void b() {}
            """);

    assertThat(run.outcomes()).containsExactly("T#a unsupported", "T#b unsupported");
    assertThat(run.skips()).containsExactly("no parser", "no parser");
    assertThat(run.failures()).isEmpty();
  }

  @Test
  void aFailedTearDownKeepsTheSectionFromPassing() {
    Run run =
        run(
            """
            @AfterAll static void tearDown() { fail("leak"); }
            @Nested class In { @Test void a() {} }
            """);

    assertThat(run.outcomes()).containsExactly("T error", "T.In#a passed");
    assertThat(run.failures()).containsExactly("leak");
    assertThat(Scoreboard.of(run.results()).total().conformance()).isEqualTo(new Ratio(0, 1));
  }

  @Test
  void aMethodThatYieldsNothingOrThrowsIsAnError() {
    Run run =
        run(
            """
            static List<Integer> none() { return List.of(); }
            @ParameterizedTest(allowZeroInvocations = true) @MethodSource("none") void a(int i) {}
            @ParameterizedTest @MethodSource("none") void b(int i) {}
            @TestFactory List<DynamicTest> c() { return List.of(); }
            @TestFactory java.util.stream.Stream<DynamicTest> d() {
              return List.of(1, 0).stream().map(i -> dynamicTest("x" + 1 / i, () -> {}));
            }
            """);

    assertThat(run.outcomes())
        .containsExactly("T#a error", "T#b error", "T#c error", "T#d error", "T#d[x1] passed");
    assertThat(run.failures()).hasSize(4).contains("T#c yielded no test, so it proves nothing.");
  }

  @Test
  void aClassThatJupiterRefusesFailsAndKeepsItsTestsInTheResults() {
    Run run = run("@BeforeAll void notStatic() {} @Test void a() {}");

    assertThat(run.outcomes()).containsExactly("T#a error");
    assertThat(run.failures()).singleElement().asString().contains("notStatic");
  }

  @Test
  void evidenceIsKeptWhetherTheTestPassesOrFails() {
    Run run =
        run(
            """
            @Test void a() { Evidence.record("1", "2", "2"); Evidence.record("3", "4", "4"); }
            @Test void b() { Evidence.record("in", "x", "y"); assertEquals(1, 2); }
            @Test void c() { assertEquals("left", "right"); }
            @Test void d() { for (int i = 0; i < 500; i++) Evidence.record("" + i, "", ""); }
            @Test void e() { Evidence.record("x".repeat(60_000), "", ""); }
            """);

    assertThat(run.test("T#a").evidence())
        .containsExactly(new Evidence("1", "2", "2"), new Evidence("3", "4", "4"));
    assertThat(run.test("T#b").evidence()).containsExactly(new Evidence("in", "x", "y"));
    assertThat(run.test("T#c").evidence()).containsExactly(new Evidence("", "left", "right"));
    assertThat(run.test("T#d").evidence()).hasSize(100).endsWith(new Evidence("499", "", ""));
    assertThat(run.test("T#e").evidence().get(0).input()).endsWith("x... (10000 more characters)");
  }

  @Test
  void aFailureGetsTheLinkAndKeepsWhatAnIdeShows() {
    Run run =
        new Project(folder)
            .spec("- {number: 1, title: Names, anchor: n, requirements: [{id: r, anchor: rule}]}")
            .source(
                """
                @SpecSection("1") class T {
                  @Test @Requirement("r")
                  void a() { assertEquals("left", "right"); }
                }
                """)
            .run();

    AssertionFailedError failure = (AssertionFailedError) run.thrown().get(0);
    assertThat(failure).hasMessageEndingWith("\nSpec: 1/r (Names) https://example.org/demo#rule");
    assertThat(failure.getExpected().getValue()).isEqualTo("left");
    assertThat(failure.getStackTrace()).anyMatch(frame -> frame.getClassName().equals("demo.T"));
    assertThat(run.test("T#a").source())
        .isEqualTo(new TestResult.Source("demo.T", "a", "demo/Source1.java", 4));
  }
}
