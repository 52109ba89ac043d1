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
        .containsExactly("is refused (3 cases) ▲ gap: weak ⊘ unsupported: none ✓ passed on 1");
    assertThat(site.page("section-2.2").select("details > .content > :first-child").text())
        .endsWith("⊘ unsupported: none It has no parser");
  }

  @Test
  void what_all_inputs_end_with_is_shown_once() {
    Document page = site.page("section-2.2");

    assertThat(page.selectFirst(".listingblock[id] pre").wholeText())
        .isEqualTo(
            "bad a\n→ expected for input 1: refused\n\ngood a\n→ expected for input 2: accepted");
    assertThat(page.select(".listingblock:contains(schema)").eachText())
        .containsExactly("Every input ends with schema");
  }

  @Test
  void a_case_that_went_wrong_says_at_which_input_and_how_to_run_it() {
    assertThat(
            site.page("section-2.2")
                .selectFirst(".case")
                .select(".title, .finding ~ * pre")
                .eachText())
        .containsExactly(
            "\"b\" ▲ gap: weak ⊘ unsupported: none ✓ passed on 1",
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

    assertThat(item.text()).isEqualTo("§2.2 is refused (2 cases)");
    assertThat(item.select("a").attr("href"))
        .endsWith("#" + site.page("section-2.2").selectFirst(".case").id());
    assertThat(site.brokenLinks()).isEmpty();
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
