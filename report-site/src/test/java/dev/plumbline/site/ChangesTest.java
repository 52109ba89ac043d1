package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "PASSED, FAILED, Newly failing",
    "PASSED, GAP, Newly failing",
    "PASSED, UNSUPPORTED, No longer judged",
    "GAP, UNSUPPORTED, No longer judged",
    "UNSUPPORTED, PASSED, Otherwise changed",
    "UNSUPPORTED, GAP, Newly failing",
    "GAP, ERROR, Newly failing",
    "GAP, PASSED, Fixed",
    "GAP, STALE_GAP, Fixed",
    "FAILED, GAP, Otherwise changed",
    "STALE_GAP, PASSED, Otherwise changed"
  })
  void a_new_outcome_is_sorted_by_what_it_means(Outcome before, Outcome now, String group) {
    Rendered site = compare(run("t", test("a", before)), run("t", test("a", now)));

    assertThat(site.page("changes").select("summary").eachText()).containsExactly(group + ": 1");
    assertThat(site.text("changes.md")).contains("### " + group + " on t\n\n- §2.2 a: ");
  }

  @Test
  void added_and_removed_tests_are_listed_and_an_added_failure_is_also_newly_failing() {
    Rendered site =
        compare(
            run("t", test("kept", Outcome.PASSED), test("old", Outcome.PASSED)),
            run("t", test("kept", Outcome.PASSED), test("new", Outcome.GAP)));

    assertThat(site.page("changes").select("details").eachText())
        .containsExactly(
            "Newly failing: 1 §2.2 new ▲ known gap",
            "Added: 1 §2.2 new ▲ known gap",
            "Removed: 1 §2.2 DemoTests#old ✓ passes");
    assertThat(site.text("changes.md"))
        .contains("| t | 12.5% → 12.5% | 1 → 0 of 1 | 1 | 0 | 1 | 1 | 0 | 0 |");
    assertThat(site.brokenLinks()).isEmpty();
  }

  @Test
  void a_test_that_a_filter_left_out_is_neither_removed_nor_added() {
    Results full = run("t", test("a", Outcome.PASSED), test("b[case]", Outcome.PASSED));
    Run filter =
        new Run(true, List.of(new Run.NotRun("DemoTests#b", "2.2", List.of())), "", List.of());
    Results filtered = MadeUp.withRun(full, filter, full.tests().subList(0, 1));

    assertThat(compare(full, filtered).page("changes").text()).contains("No test changed.");
    assertThat(compare(filtered, full).page("changes").text())
        .contains("No test changed.", "The baseline is not a full run for t.");
  }

  @Test
  void more_tests_do_not_pass_for_a_better_target() {
    Results now = MadeUp.good();
    Results few = MadeUp.withRun(now, now.run(), now.tests().subList(0, 1));

    assertThat(compare(few, now).page("changes").select(".changed td").eachText())
        .contains("1 → 1 of 1");
  }

  @Test
  void cases_that_a_target_could_not_reach_before_are_neither_added_nor_removed() {
    Results none = run("t", test("a", Outcome.UNSUPPORTED));
    Results some = run("t", test("a[1]", Outcome.PASSED), test("a[2]", Outcome.PASSED));

    assertThat(compare(none, some).page("changes").select("summary").eachText())
        .containsExactly("Otherwise changed: 2");
    assertThat(compare(some, none).page("changes").select("summary").eachText())
        .containsExactly("No longer judged: 2");
  }

  @Test
  void the_markdown_reads_well_before_it_is_rendered() {
    Rendered site = compare(run("t"), run("t", test("1 + \"a_b\" *c* @all", Outcome.PASSED)));

    assertThat(site.text("changes.md")).contains("1 + \"a_b\" \\*c\\* `@all`").doesNotContain("&#");
  }

  @Test
  void a_target_may_have_dots_in_its_name() {
    assertThat(compare(run("lib-1.2"), run("lib-1.2")).brokenLinks()).isEmpty();
  }

  @Test
  void targets_on_one_side_only_are_named() {
    assertThat(compare(run("old"), run("new")).text("changes.md"))
        .contains("Not in the baseline: new.", "Only in the baseline: old.");
  }

  @Test
  void a_baseline_of_another_spec_is_refused() {
    Results other = MadeUp.withSpec(run("t"), new Spec("other", "Other", null, null));

    assertThatThrownBy(() -> compare(other, run("t")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("it is of the spec other, and the results are of demo");
  }

  private Rendered compare(Results before, Results now) {
    return Rendered.of(folder, SiteOptions.DEFAULTS.withBaseline(List.of(before)), now);
  }

  private static Results run(String target, TestResult... tests) {
    return MadeUp.results(MadeUp.MANIFEST, target, List.of(tests));
  }

  private static TestResult test(String name, Outcome outcome) {
    return MadeUp.test("2.2", name, Level.MUST, outcome);
  }
}
