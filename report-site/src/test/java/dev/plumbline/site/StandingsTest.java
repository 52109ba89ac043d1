package dev.plumbline.site;

import static dev.plumbline.site.MadeUp.test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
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

    assertThat(page.select(".verdict").text()).isEqualTo("The gate is red for t.");
    assertThat(page.select("#counts li").eachText())
        .containsExactly(
            "2 of 4 judged requirements hold, 1 of them in part; 2 fail, 1 of them as a known gap.",
            "2 of 5 tests pass; 3 fail, 1 of them as a known gap, from 2 causes.",
            "3 requirements and 1 test were not judged."
                + " 2 requirements: There is no test yet. Other reasons");
    assertThat(page.selectFirst(".stack").children().eachAttr("class"))
        .containsExactly(
            "holds p14", "in-part p14", "gap p14", "failed p14", "not-judged p14", "uncovered p29");
    assertThat(page.select("#not-judged + div li").eachText())
        .containsExactly(
            "2 requirements: There is no test yet.", "1 requirement: It has no parser for values");
    assertThat(page.select(".meta").text()).contains("edition 1.0");
    assertThat(page.select("main h2").eachAttr("id"))
        .startsWith("failing-must", "gaps-should", "advice", "not-judged", "unsupported");
  }

  @Test
  void a_should_that_fails_as_a_known_gap_is_on_the_overview_with_a_link() {
    Outcome passed = Outcome.PASSED;
    Results results = MadeUp.results("t", passed, passed, Outcome.GAP, passed, passed);
    Rendered one = Rendered.of(folder, results);
    Document index = one.page("index");

    assertThat(index.select("#gate").text()).contains("green for t", "is a known gap");
    assertThat(index.select("#counts").text())
        .contains("4 of 5 tests pass; 1 fails as a known gap.");
    assertThat(index.select("#counts .stack .gap")).hasSize(2);
    assertThat(index.select(".causes a").eachText())
        .containsExactly(
            "▲ 1 known gap", "The lexer splits names on commas only", "§2.1 long name");
    assertThat(one.brokenLinks()).isEmpty();
  }

  @Test
  void the_site_shows_the_gate_that_was_applied() {
    Gate lenient = Gate.apply(List.of(RESULTS), GateOptions.DEFAULTS.withIgnoredTestFailures(true));
    Gate lost = new Gate(List.of(), List.of(new Finding(Finding.Kind.NO_RESULTS, true, "Lost.")));
    Rendered shown = new Rendered(folder);

    GatedSite.render(Rendered.SITE, List.of(lenient), folder, SiteOptions.DEFAULTS);
    assertThat(shown.page("index").select("#gate").text())
        .contains("The gate is green for t.", "Warning: 2 tests failed.")
        .doesNotContain("No test fails");

    GatedSite.render(Rendered.SITE, List.of(lenient, lost), folder, SiteOptions.DEFAULTS);
    assertThat(shown.page("target-t").select("#gate").text()).contains("The gate is red.", "Lost.");
    assertThat(shown.text("badge-target-t.svg")).contains("gate red");
  }

  @Test
  void several_editions_stand_side_by_side_and_each_rule_says_since_when_it_holds() {
    Rendered both =
        Rendered.of(
            folder, MadeUp.inEdition(RESULTS, "May2020"), MadeUp.inEdition(RESULTS, "June2024"));

    assertThat(both.page("index").select(".editions th").eachText())
        .containsExactly("Target", "May2020", "June2024");
    assertThat(both.page("index").select(".editions tbody tr").first().select("td").eachText())
        .satisfiesExactly(
            name -> assertThat(name).isEqualTo("t"),
            old -> assertThat(old).contains("red", "2 of 4 hold"),
            newer -> assertThat(newer).contains("red", "2 of 4 hold"));
    assertThat(both.page("demo-June2024/section-2.1").select("#r-short").text())
        .contains("since the edition June 2024");
    assertThat(both.page("demo-May2020/target-t").selectFirst(".cause").text())
        .contains("Its rule has held at least since the edition May 2020.");
    assertThat(both.brokenLinks()).isEmpty();
  }

  @Test
  void a_cause_has_its_smallest_case_and_a_bug_report() {
    Element cause = site.page("target-t").selectFirst(".cause");

    assertThat(cause.text())
        .startsWith("Takes digits ✗ 2 fail The smallest case is digit first. 2 tests in all")
        .contains("Input input of digit first")
        .endsWith("count against no requirement. §2.1 digit first");
    assertThat(cause.selectFirst(".bug-report pre").wholeText())
        .isEqualTo(BugReport.of(RESULTS, Causes.of(RESULTS).get(0)).strip());
  }

  @Test
  void a_blocked_test_says_why_and_does_not_mark_its_requirement_as_failed() {
    Document page = site.page("section-2.1");

    assertThat(page.select("#r-no-spaces .mark").text()).isEqualTo("◐ holds in part");
    assertThat(page.select(".finding").eachText())
        .anyMatch(it -> it.endsWith("counts against no requirement: Its twin is refused."));
  }

  @Test
  void an_empty_test_and_advice_are_marked() {
    assertThat(site.page("section-2.2").select(".test > summary").eachText())
        .containsExactly(
            "comment (its body is empty, so it proves nothing) ✓ passes",
            "kept ※ advice not followed");
  }

  @Test
  void the_parts_of_one_target_give_the_site_of_the_whole() {
    Results whole = MadeUp.good();
    Results first = part(whole, 0, 3);
    Results second = part(whole, 3, 5);

    Document index = Rendered.of(folder, second, first).page("index");

    assertThat(index.select(".partial")).isEmpty();
    assertThat(index.select("#counts").text()).contains("5 of 5 tests pass");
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

    assertThat(
            Rendered.of(folder, old, newer)
                .page("index")
                .select(".scores td:first-child a")
                .eachText())
        .containsExactly("good-1.2", "good-2.0");
  }

  @Test
  void rendering_leaves_no_option_of_jruby_set() {
    assertThat(System.getProperties().stringPropertyNames())
        .doesNotContain("jruby.cli.rubygems.enable", "jruby.native.enabled", "jruby.jit.threshold");
  }
}
