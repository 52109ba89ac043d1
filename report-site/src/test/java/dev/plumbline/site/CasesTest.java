package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases of parameterized tests. */
class CasesTest {
  @TempDir static Path folder;
  private static Rendered site;

  @BeforeAll
  static void render() {
    TestResult noCases =
        new TestResult(
            "DemoTests#is_refused",
            "is_refused(String)",
            "2.2",
            List.of(),
            Level.MUST,
            Outcome.UNSUPPORTED,
            "It has no parser",
            "",
            List.of(),
            source());
    site =
        Rendered.of(
            folder,
            run(
                "good",
                test("a", Outcome.PASSED),
                test("b", Outcome.PASSED),
                test("c", Outcome.PASSED)),
            run("none", noCases),
            run("weak", test("a", Outcome.PASSED), test("b", Outcome.GAP), test("c", Outcome.GAP)));
  }

  @Test
  void they_fold_under_their_method_which_has_each_targets_worst_outcome() {
    assertThat(site.page("section-2.2").select("summary").eachText())
        .containsExactly(
            "is refused (3 cases) ▲ known gap: weak ⊘ not judged: none ✓ passes: good");
    assertThat(site.page("section-2.2").select(".skip").text())
        .isEqualTo("⊘ not judged: none It has no parser");
  }

  @Test
  void what_all_inputs_end_with_is_shown_once() {
    Document page = site.page("section-2.2");

    assertThat(page.selectFirst(".listingblock[id] pre").wholeText())
        .isEqualTo(
            "bad a\n→ expected for input 1: refused\n\ngood a\n→ expected for input 2: accepted");
    assertThat(page.select(".listingblock:contains(schema)").eachText())
        .containsExactly("Every input below ends with schema");
  }

  @Test
  void a_case_that_went_wrong_says_at_which_input_and_how_to_run_it() {
    assertThat(
            site.page("section-2.2")
                .selectFirst(".case")
                .select(".title, .finding ~ * pre")
                .eachText())
        .containsExactly(
            "\"b\" ▲ known gap: weak ✓ passes: good",
            "Expected for input 2",
            "accepted",
            "Actual",
            "refused",
            "Run only this test",
            "run weak 'DemoTests#is_refused[b]'");
  }

  @Test
  void a_target_lists_the_method_once_and_links_to_its_first_gap() {
    Element item = site.page("target-weak").select(".cause li").first();

    assertThat(item.text()).isEqualTo("§2.2 is refused");
    assertThat(item.select("a").attr("href"))
        .endsWith("#" + site.page("section-2.2").selectFirst(".case").id());
    assertThat(site.brokenLinks()).isEmpty();
  }

  @Test
  void the_command_for_all_cases_names_a_target_that_fails_them() {
    assertThat(site.page("section-2.2").select(".test > .content > .rerun pre").text())
        .isEqualTo("run weak 'DemoTests#is_refused'");
  }

  @Test
  void of_two_steps_with_one_input_a_failure_names_its_own(@TempDir Path other) {
    TestResult twice =
        withEvidence(
            test("a", Outcome.GAP),
            new Evidence("same", "parsed", "parsed"),
            new Evidence("same", "printed", "lost"));

    assertThat(Rendered.of(other, run("t", twice)).page("section-2.2").select(".expected").text())
        .isEqualTo("Expected for input 2 printed");
  }

  @Test
  void a_case_that_recorded_nothing_is_one_line(@TempDir Path other) {
    Results results = run("t", withEvidence(test("a", Outcome.PASSED)));
    Element method = Rendered.of(other, results).page("section-2.2").selectFirst(".test");

    assertThat(method.select("[id].bare").text()).isEqualTo("\"a\"");
    assertThat(method.select(".listingblock:not(.rerun)")).isEmpty();
  }

  @Test
  void a_case_links_to_its_own_example_if_that_is_on_the_web(@TempDir Path other) {
    Results results =
        run("t", linked("a", "https://example.org/#a"), linked("b", "javascript:b()"));
    Document page = Rendered.of(other, results).page("section-2.2");

    assertThat(page.select(".bare a").eachAttr("href")).containsExactly("https://example.org/#a");
    assertThat(page.select(".bare").text()).contains("javascript:b()");
  }

  private static TestResult linked(String label, String link) {
    TestResult.Source source = new TestResult.Source("DemoTests", "all", "DemoTests.java", 0, link);
    return new TestResult(
        "DemoTests#all[" + label + "]",
        label,
        "2.2",
        List.of(),
        Level.MUST,
        Outcome.PASSED,
        "",
        "",
        List.of(),
        source);
  }

  static TestResult withEvidence(TestResult test, Evidence... evidence) {
    return new TestResult(
        test.id(),
        test.name(),
        test.section(),
        test.requirements(),
        test.level(),
        test.outcome(),
        test.reason(),
        test.message(),
        List.of(evidence),
        test.source());
  }

  static Results run(String target, TestResult... tests) {
    return MadeUp.results(MadeUp.MANIFEST, target, List.of(tests));
  }

  static TestResult test(String label, Outcome outcome) {
    boolean passed = outcome == Outcome.PASSED;
    return new TestResult(
        "DemoTests#is_refused[" + label + "]",
        "is_refused(String) \"" + label + "\"",
        "2.2",
        List.of(),
        Level.MUST,
        outcome,
        passed ? "" : "Too strict",
        "",
        List.of(
            new Evidence("bad " + label + "\n\nschema", "refused", "refused"),
            new Evidence(
                "good " + label + "\n\nschema", "accepted", passed ? "accepted" : "refused")),
        source());
  }

  private static TestResult.Source source() {
    return new TestResult.Source("DemoTests", "is_refused", "DemoTests.java", 0);
  }
}
