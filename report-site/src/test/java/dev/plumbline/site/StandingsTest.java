package dev.plumbline.site;

import static dev.plumbline.site.MadeUp.test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.BugReport;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Marks;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Target;
import dev.plumbline.manifest.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandingsTest {
  private static final Results RESULTS =
      MadeUp.results(
          MadeUp.MANIFEST,
          "t",
          List.of(
              test("2.1", "digit first", Level.MUST, Outcome.FAILED, "starts-with-letter")
                  .with(new Marks("", "Takes digits", false, false)),
              test("2.1", "space inside", Level.MUST, Outcome.FAILED, "no-spaces")
                  .with(new Marks("Its twin is refused.", "Takes digits", false, false)),
              test("2.1", "tab inside", Level.MUST, Outcome.PASSED, "no-spaces"),
              test("2.1", "long name", Level.SHOULD, Outcome.GAP, "short"),
              test("2.2", "comment", Level.MUST, Outcome.PASSED)
                  .with(new Marks("", "", false, true)),
              test("2.2", "kept", Level.MUST, Outcome.ADVICE)
                  .with(new Marks("", "Drops comments", true, false)),
              test("2.10", "number", Level.MUST, Outcome.UNSUPPORTED, "numbers")));

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Rendered site;

  @BeforeAll
  static void render() {
    site = Rendered.of(shared, RESULTS);
  }

  @Test
  void a_target_leads_with_its_verdict_its_bar_and_what_was_not_judged() {
    Document page = site.page("target-t");

    assertThat(page.select(".verdict").text())
        .isEqualTo(
            "2 of 4 judged requirements hold, 1 of them in part; 2 fail, 1 of them as a known gap.");
    assertThat(page.select(".stack > span").eachAttr("class"))
        .containsExactly("passed p17", "passed-in-part p17", "failed p17", "not-judged p50");
    assertThat(page.select("#not-judged > .title").text()).isEqualTo("What could not be judged");
    assertThat(page.select("#not-judged li").eachText())
        .containsExactly("2 items: There is no test yet.", "1 item: It has no parser for values");
    assertThat(page.select("main h2").eachAttr("id"))
        .containsExactly("failing-must", "gaps-should", "advice", "unsupported", "settings");
  }

  @Test
  void a_cause_has_its_smallest_case_and_a_bug_report() {
    Element cause = site.page("target-t").selectFirst(".cause");

    assertThat(cause.text())
        .startsWith("Takes digits ✗ 2 failed Smallest case: digit first Input input of digit first")
        .endsWith(
            "1 test of these is blocked by it, and charged to no requirement. §2.1 digit first");
    assertThat(cause.selectFirst(".bug-report pre").wholeText())
        .isEqualTo(BugReport.of(RESULTS, Causes.of(RESULTS).get(0)).strip());
  }

  @Test
  void a_blocked_test_says_why_and_does_not_mark_its_requirement_as_failed() {
    Document page = site.page("section-2.1");

    assertThat(page.select("#r-no-spaces .mark").text()).isEqualTo("◇ blocked");
    assertThat(page.select(".finding").eachText()).contains("◇ blocked: t Its twin is refused.");
  }

  @Test
  void an_empty_test_and_advice_are_marked() {
    assertThat(site.page("section-2.2").select(".test > summary").eachText())
        .containsExactly("comment ∅ empty body ✓ passed", "kept ※ advice");
  }

  @Test
  void the_parts_of_one_target_give_the_site_of_the_whole() {
    Results whole = MadeUp.good();
    Results first = part(whole, 0, 3);
    Results second = part(whole, 3, 5);

    Document index = Rendered.of(folder, second, first).page("index");

    assertThat(index.select(".partial")).isEmpty();
    assertThat(index.select(".targets li")).singleElement().asString().contains("66.6%, 4 of 6");
  }

  private static Results part(Results whole, int from, int to) {
    var own = whole.tests().subList(from, to);
    var others =
        whole.tests().stream()
            .filter(test -> !own.contains(test))
            .map(test -> new Run.NotRun(test.id(), test.section(), test.requirements()))
            .toList();
    return MadeUp.withRun(whole, new Run(false, others, "", List.of()), own);
  }

  @Test
  void two_versions_of_a_target_stand_side_by_side() {
    Results old = MadeUp.good();
    Target next = new Target("good", "2.0", Map.of(), "");
    Results newer = new Results(old.manifest(), next, old.run(), List.of(), old.tests());

    assertThat(Rendered.of(folder, old, newer).page("index").select(".targets a").eachText())
        .containsExactly("good-1.2", "good-2.0");
  }

  @Test
  void rendering_leaves_no_option_of_jruby_set() {
    assertThat(System.getProperties().stringPropertyNames())
        .doesNotContain("jruby.cli.rubygems.enable", "jruby.native.enabled", "jruby.jit.threshold");
  }
}
