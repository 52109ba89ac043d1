package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.engine.recording.RunSummary;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that prove less than they seem to: empty, blocked, advice, or excused for no reason. */
class MarksTest {
  @TempDir Path folder;

  private Project section(String members) {
    return new Project(folder).smallSpec().source("@SpecSection(\"1\") class T {" + members + "}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@BeforeEach void setUp() { throw new IllegalStateException(\"no fixture\"); }",
        "@BeforeEach void setUp() { fail(\"no fixture\"); }",
        "T() { throw new IllegalStateException(\"no fixture\"); }",
        """
        @org.junit.jupiter.api.extension.RegisterExtension
        org.junit.jupiter.api.extension.BeforeEachCallback e = context -> fail("no fixture");
        """,
        """
        @org.junit.jupiter.api.extension.RegisterExtension
        org.junit.jupiter.api.extension.BeforeTestExecutionCallback e = context -> fail("no fixture");
        """
      })
  void aGapDoesNotExcuseATestWhoseBodyNeverRan(String setUp) {
    Run run = section(setUp + "@Test @SpecGap(\"Known\") void a() { fail(); }").run();

    assertThat(run.outcomes()).containsExactly("T#a error");
    assertThat(run.failures()).containsExactly("no fixture");
  }

  @Test
  void aGapDoesNotExcuseAParameterThatNothingResolves() {
    assertThat(section("@Test @SpecGap(\"Known\") void a(Thread t) { fail(); }").run().outcomes())
        .containsExactly("T#a error");
  }

  @Test
  void aPlaceholderInTheAnnotationExcusesNothing() {
    Run run = section("@Test @SpecGap(\"TODO\") void a() { fail(); }").run();

    assertThat(run.outcomes()).containsExactly("T#a failed");
    assertThat(run.test("T#a").message()).contains("placeholder");
  }

  @Test
  void anEmptyBodyIsMarkedAndTold() {
    Run run = section("@Test void a() {} @Test void b() { assertTrue(true); }").run();

    assertThat(run.failures()).isEmpty();
    assertThat(run.results().tests()).map(t -> t.marks().emptyBody()).containsExactly(true, false);
    assertThat(RunSummary.of(run.results())).singleElement().asString().endsWith("\n  T#a");
  }

  @Test
  void aSettingMakesAnEmptyBodyCoverNothing() {
    Run run = section("@Test void a() {}").setting("plumbline.empty.body", "uncovered").run();

    assertThat(run.outcomes()).contains("T#a uncovered");
    assertThat(run.failures()).singleElement().asString().contains("Section 1 (Names) has no test");
  }

  @Test
  void aBlockedTestFailsOrIsAGapAndSaysWhy() {
    Run run =
        section(
                """
                @Test void a() { throw new BlockedException("No fixture"); }
                @Test @SpecGap("Known") void b() { throw new BlockedException("No fixture"); }
                @Test void c() { assertAll(this::a, () -> fail("its own")); }
                """)
            .run();

    assertThat(run.outcomes()).containsExactly("T#a failed", "T#b gap", "T#c failed");
    assertThat(run.results().tests())
        .map(test -> test.marks().blocked())
        .containsExactly("No fixture", "No fixture", "");
  }

  @Test
  void adviceFailsNothingAndCoversNothing() {
    Run run = section("@Test @Advice(\"It helps\") void a() { fail(); }").run();

    assertThat(run.outcomes()).contains("T#a advice");
    assertThat(run.abortions()).containsExactly("Advice not followed: It helps");
    assertThat(run.results().problems()).map(Problem::subject).containsExactly("1");
  }

  @Test
  void eachGapsReasonIsToldOnceWithItsTests() {
    Run run =
        section(
                """
                @Test @SpecGap("Takes digits") void a() { fail(); }
                @Test @SpecGap("Takes digits") void b() { fail(); }
                """)
            .run();

    assertThat(RunSummary.of(run.results())).containsExactly("Known gap: Takes digits\n  T#a, T#b");
  }

  @Test
  void hugeEvidenceIsCutSoThatTheResultsCanBeRead() {
    Run run =
        section(
                """
                @RepeatedTest(3) void a() {
                  String text = "x".repeat(50_000);
                  for (int i = 0; i < 100; i++) Evidence.record(i + text, text, text);
                  fail();
                }
                """)
            .run();

    assertThat(run.project().resultsFile("implementation.json").toFile().length())
        .isLessThan(25_000_000);
    assertThat(run.results().run().notices()).singleElement().asString().contains("were cut");
    for (TestResult test : run.results().tests()) {
      assertThat(test.evidence()).last().matches(last -> last.input().startsWith("99x"));
    }
  }
}
