package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.Run;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
  @TempDir static Path shared;
  @TempDir Path folder;
  private static Rendered site;

  @BeforeAll
  static void render() {
    SiteOptions options =
        SiteOptions.DEFAULTS
            .withSourceUrl("https://example.org/src")
            .withWords((section, print) -> Optional.of("Words of " + section + " " + print));
    site = Rendered.of(shared, options, MadeUp.weak(), MadeUp.good());
  }

  @Test
  void every_link_and_anchor_leads_somewhere() {
    assertThat(site.pageNames()).hasSize(11);
    assertThat(site.brokenLinks()).isEmpty();
  }

  @Test
  void every_page_has_its_source_beside_it_and_no_unconverted_markup() {
    for (String name : site.pageNames()) {
      assertThat(site.text(name + ".adoc")).startsWith("= ");
      assertThat(site.page(name).text()).as(name).doesNotContain("xref:", "link:", "[.", "|", "&#");
    }
  }

  @Test
  void the_overview_opens_with_the_gate_and_a_row_for_each_target() {
    Document index = site.page("index");

    assertThat(index.select("#gate .verdict").text()).isEqualTo("The gate is red for weak.");
    assertThat(index.select("#gate summary").eachText()).contains("weak: 1 test failed.");
    assertThat(index.select(".scores tbody tr").eachText())
        .containsExactly(
            "good 1.2 green 5 of 5 hold 5 of 5 pass ⊘ 2 not judged",
            "weak 1.2 red 1 of 4 holds ✗ 1 fails ▲ 2 known gaps"
                + " 1 of 4 passes ✗ 1 fails ▲ 2 known gaps ⊘ 3 not judged");
    assertThat(index.select(".coverage").text())
        .isEqualTo(
            "Coverage is 75.0%: 6 of 8 sections and musts have a test."
                + " Tests are missing in 2.10 Values, 3 Errors.");
  }

  @Test
  void the_strict_figure_and_coverage_equal_those_of_the_results_file() throws IOException {
    ResultsFile.write(MadeUp.weak(), folder.resolve("weak.json"));
    Object figures = member(Json.parse(Files.readString(folder.resolve("weak.json"))), "figures");

    assertThat(site.page("target-weak").select("#conformance + div").text())
        .contains("1 of 6", percent(member(figures, "total"), "conformance"));
    assertThat(site.text("badge-coverage.svg"))
        .contains(percent(member(figures, "total"), "coverage"));
  }

  @Test
  void a_badge_has_the_words_of_the_page_and_the_bar_of_its_target() {
    Document good = Jsoup.parse(site.text("badge-target-good.svg"));
    Document weak = Jsoup.parse(site.text("badge-target-weak.svg"));

    assertThat(good.select("text").eachText())
        .containsExactly("good", "gate green", "5 of 5 hold, 2 not judged");
    assertThat(weak.select("text").eachText())
        .containsExactly("weak", "gate red", "1 of 4 holds, 3 not judged");
    assertThat(good.select("rect").eachAttr("fill"))
        .isNotEqualTo(weak.select("rect").eachAttr("fill"));
  }

  @Test
  void a_cell_has_symbols_as_well_as_colours_and_never_a_zero() {
    assertThat(site.page("index").select(".sections tbody tr").eachText())
        .containsExactly(
            "1 Overview",
            "2 Syntax ✓ 5 ○ 1 ✓ 1 ✗ 1 ▲ 2 ⊘ 2",
            "2.1 Names ✓ 3 ✗ 1 ▲ 2",
            "2.2 Comments ✓ 1 ✓ 1",
            "2.10 Values ✓ 1 ○ 1 ⊘ 2 not judged",
            "3 Errors ○ 1 with no test ○ 1 with no test");
  }

  @Test
  void a_page_explains_each_mark_that_it_uses_once_and_no_other() {
    for (String name : site.pageNames()) {
      Document page = site.page(name);
      List<String> explained = page.select(".legend .mark").stream().map(PagesTest::kind).toList();
      page.select(".legend, .notice").remove();

      assertThat(explained)
          .as(name)
          .containsExactlyInAnyOrderElementsOf(
              page.select(".mark").stream()
                  .map(PagesTest::kind)
                  .filter(kind -> !List.of("passed", "untestable").contains(kind))
                  .distinct()
                  .toList());
    }
  }

  @Test
  void only_a_large_spec_gets_a_heat_map_which_has_no_column_for_a_mere_heading() {
    List<Section> sections = new ArrayList<>(List.of(MadeUp.section("1", "All, or some")));
    IntStream.rangeClosed(1, 20).forEach(i -> sections.add(MadeUp.section("1." + i, "Part")));
    Results results = MadeUp.results(new Manifest(MadeUp.SPEC, sections), "t", List.of());
    Document large = Rendered.of(folder, results).page("index");

    assertThat(site.page("index").select("svg")).isEmpty();
    assertThat(large.select("svg.map a")).hasSize(20).allMatch(a -> !a.select("rect").isEmpty());
    assertThat(large.selectFirst(".sections td").text()).isEqualTo("1 All, or some");
  }

  @Test
  void a_failing_test_is_open_and_shows_what_went_wrong() {
    Element test = site.page("section-2.1").selectFirst("details[open]");

    assertThat(test.select("summary").text()).isEqualTo("digit first ✗ fails: weak ✓ passes: good");
    assertThat(test.select(".listingblock").eachText())
        .containsExactly(
            "Input input of digit first\n→ expected: an error",
            "Expected an error",
            "Actual accepted",
            "Run only this test run weak 'DemoTests#digit_first'");
    assertThat(test.select("a").eachAttr("href"))
        .containsExactly(
            "section-2.1.html#r-starts-with-letter",
            "https://example.org/src/org/demo/DemoTests.java#L12",
            "#" + test.id());
  }

  @Test
  void a_requirement_has_its_link_and_the_words_of_the_spec() {
    Element requirement = site.page("section-2.1").getElementById("r-no-spaces");

    assertThat(requirement.text())
        .contains("MUST Summary of no-spaces ▲ known gap: weak ✓ holds: good");
    assertThat(requirement.select("a").eachAttr("href"))
        .contains("https://example.org/demo/#sec--Names");
    assertThat(requirement.nextElementSibling().text()).endsWith("Words of 2.1 print-no-spaces");
  }

  @Test
  void a_section_that_is_tested_as_a_whole_has_an_entry_like_a_requirement() {
    assertThat(site.page("section-2.2").select("#whole").text()).endsWith("✓ holds on all 1 test");
  }

  @Test
  void a_reason_that_all_targets_share_is_given_once_and_after_their_failures() {
    Problem untested = new Problem(Problem.Kind.UNCOVERED, "3", "It has no test.", "", true);
    Results[] both =
        Stream.of(MadeUp.good(), MadeUp.weak())
            .map(
                it ->
                    new Results(
                        it.manifest(), it.target(), it.run(), List.of(untested), it.tests()))
            .toArray(Results[]::new);

    assertThat(Rendered.of(folder, both).page("index").select("#gate p, #gate summary").eachText())
        .containsSequence("weak: 1 test failed.", "It has no test.")
        .containsOnlyOnce("It has no test.");
  }

  @Test
  void a_target_has_its_failures_first_and_must_before_should() {
    Document page = site.page("target-weak");

    assertThat(page.select("main h2").eachAttr("id"))
        .containsExactly(
            "failing-must", "gaps-must", "not-judged", "unsupported", "conformance", "settings");
    assertThat(page.select("#gaps-must + div li").eachText())
        .containsExactly("§2.1 space inside", "§2.1 long name");
    assertThat(page.select("#settings + div tbody tr").eachText())
        .containsExactly("Version 1.2", "strict on");
  }

  @Test
  void gaps_with_one_cause_are_one_group() {
    Results results =
        MadeUp.results("t", Outcome.GAP, Outcome.GAP, Outcome.PASSED, Outcome.GAP, Outcome.PASSED);

    assertThat(Rendered.of(folder, results).page("target-t").select(".cause > summary").eachText())
        .containsExactly("The lexer splits names on commas only ▲ 3 known gaps");
  }

  @Test
  void what_is_missing_is_listed_with_reasons() {
    assertThat(site.page("missing").select("tbody tr").eachText())
        .containsExactly(
            "§2.10 MUST Summary of never-tested No test cites it.",
            "§3 SECTION Errors Waiting for the codes",
            "§2.2 MUST Summary of ignored No answer shows a comment");
    assertThat(site.page("missing").select("#not-normative + div li").eachText())
        .containsExactly("1 Overview");
  }

  @Test
  void the_same_results_in_any_order_and_locale_give_the_same_bytes() {
    Map<String, String> first =
        Rendered.of(folder.resolve("a"), MadeUp.good(), MadeUp.weak()).files();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(Rendered.of(folder.resolve("b"), MadeUp.weak(), MadeUp.good()).files())
          .isEqualTo(first);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({"'', 'what did not run is not judged'", "It kept dying, broken off (It kept dying)"})
  void a_partial_run_says_so_on_every_page_and_badge(String brokenOff, String said) {
    Results good = MadeUp.good();
    Run run =
        new Run(
            true,
            List.of(new Run.NotRun("DemoTests#other", "2.2", List.of())),
            brokenOff,
            List.of());
    Rendered partial =
        Rendered.of(
            folder,
            SiteOptions.DEFAULTS.withBaseline(List.of(good)),
            MadeUp.withRun(good, run, good.tests()));

    for (String name : partial.pageNames()) {
      assertThat(partial.page(name).select(".partial").text())
          .as(name)
          .contains("not a full run", said);
    }
    assertThat(partial.text("badge-target-good.svg")).doesNotContain(">gate green<");
    assertThat(partial.text("badge-coverage.svg")).contains("partial run");
    assertThat(partial.text("changes.md")).contains("Not a full run");
    assertThat(site.page("index").select(".partial")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"FAILED", "GAP", "ERROR", "UNCOVERED"})
  void hostile_text_stays_text_on_every_page(Outcome outcome) {
    String hostile =
        "javascript:<script>x()</script>\"><img src=x> | {docname} ${x} pass:[<u>] +++<u>+++ ../a"
            + "\n----\n====\ninclude::/etc/hostname[]\nifdef::x[]\n\n|===\n";
    Results results = MadeUp.sayingEverywhere(hostile, outcome);
    SiteOptions options =
        SiteOptions.DEFAULTS
            .withBaseline(List.of(MadeUp.sayingEverywhere(hostile, Outcome.PASSED)))
            .withSourceUrl("https://example.org/")
            .withWords((section, print) -> Optional.of(hostile));
    Rendered rendered = Rendered.of(folder, options, results);

    assertThat(rendered.brokenLinks()).isEmpty();
    assertThat(rendered.files())
        .allSatisfy(
            (path, text) -> {
              assertThat(path).matches("[\\w.-]+");
              if (path.endsWith(".md")) {
                assertThat(text).doesNotContainPattern("(?<!\\\\)[<\\[]");
              } else if (path.matches(".*\\.(html|svg)")) {
                assertThat(text)
                    .as(path)
                    .doesNotContain("<script>", "<img src=x", "<u>", "href=\"javascript");
              }
            });
    Document section = rendered.page("section-1");
    assertThat(section.selectFirst("h1").text())
        .isEqualTo("1 " + hostile.replace('\n', ' ').replace("  ", " ").strip());
    assertThat(section.selectFirst(".test pre").wholeText()).startsWith(hostile.strip());
  }

  @Test
  void two_specs_get_a_site_each_and_a_list() {
    Results other = MadeUp.withSpec(MadeUp.good(), new Spec("other", "Other", null, null));
    Rendered both = Rendered.of(folder, MadeUp.good(), other);

    assertThat(both.page("index").select("h2 a").eachAttr("href"))
        .containsExactly("demo-1.0/index.html", "other/index.html");
    assertThat(both.page("index").select(".scores tbody tr")).hasSize(2);
    assertThat(both.page("other/index").select("h1").text()).isEqualTo("Other");
    assertThat(both.brokenLinks()).isEmpty();
  }

  @Test
  void two_specs_never_share_a_folder() {
    Results other = MadeUp.withSpec(MadeUp.good(), new Spec("demo-1.0", "Other", null, null));

    assertThatThrownBy(() -> Rendered.of(folder, MadeUp.good(), other))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("would share this folder");
  }

  @Test
  void a_flat_spec_does_not_repeat_its_whole_tree_on_each_page() {
    List<Section> sections =
        IntStream.rangeClosed(1, 60).mapToObj(i -> MadeUp.section("1." + i, "Part")).toList();
    Rendered flat =
        Rendered.of(folder, MadeUp.results(new Manifest(MadeUp.SPEC, sections), "t", List.of()));

    assertThat(flat.page("section-1.55").select("#tree a").eachText())
        .contains("1 Chapter", "1.55 Part", "1.60 Part")
        .doesNotContain("1.1 Part");
    assertThat(flat.page("section-1").select(".sections tbody tr")).hasSize(61);
    assertThat(flat.page("target-t").text()).contains("No test gave a verdict.");
  }

  private static String kind(Element mark) {
    return List.copyOf(mark.classNames()).get(mark.classNames().size() - 1);
  }

  private static Object member(Object json, String name) {
    return ((Map<?, ?>) json).get(name);
  }

  private static String percent(Object figures, String name) {
    return (String) member(member(figures, name), "percent");
  }
}
