package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.results.Outcome;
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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
  void the_overview_shows_coverage_and_conformance_apart() {
    Document index = site.page("index");

    assertThat(index.select("#coverage + div li").text()).contains("75.0% 6 of 8 covered");
    assertThat(index.select("#conformance + div li").eachText())
        .containsExactly(
            "good 1.2 5 of 5 judged requirements hold. 4 passed 2 not judged 4 passed 2 not judged"
                + " Not judged: There is no test yet."
                + " Conformance: 66.6%, 4 of 6 · should: 1 of 1 No new failures",
            "weak 1.2 1 of 4 judged requirements holds; 3 fail, 2 of them as known gaps."
                + " 1 passed 2 failed 3 not judged 1 passed 2 failed 3 not judged"
                + " Not judged (2 of the 3): There is no test yet."
                + " Conformance: 16.6%, 1 of 6 · should: 0 of 1 ✗ run failed");
  }

  @Test
  void figures_equal_those_of_the_results_file() throws IOException {
    ResultsFile.write(MadeUp.weak(), folder.resolve("weak.json"));
    Object figures = member(Json.parse(Files.readString(folder.resolve("weak.json"))), "figures");
    String conformance = percent(member(figures, "total"), "conformance");

    assertThat(site.page("target-weak").selectFirst(".bar").text()).isEqualTo(conformance);
    assertThat(site.text("badge-target-weak.svg")).contains(conformance + " (failing)");
    assertThat(site.text("badge-coverage.svg"))
        .contains(percent(member(figures, "total"), "coverage"));
    assertThat(site.page("index").select(".chapters tbody tr"))
        .hasSize(2)
        .allSatisfy(
            row -> {
              Object chapter = member(member(figures, "chapters"), row.text().split(" ", 2)[0]);
              assertThat(row.child(1).text()).isEqualTo(percent(chapter, "coverage"));
              assertThat(row.child(3).text()).isEqualTo(percent(chapter, "conformance"));
            });
  }

  @Test
  void each_cell_has_a_symbol_as_well_as_a_colour() {
    assertThat(site.page("index").select(".sections tbody tr").eachText())
        .containsExactly(
            "1 Overview – – –",
            "2 Syntax ○ 6/7 ○ 4/5 ✗ 1/5",
            "2.1 Names ✓ 3/3 ✓ 2/2 ✗ 0/2",
            "2.2 Comments ✓ 1/1 ✓ 1/1 ✓ 1/1",
            "2.10 Values ○ 2/3 ○ 1/2 ⊘ 0/2",
            "3 Errors ○ 0/1 ○ 0/1 ○ 0/1");
  }

  @Test
  void the_heat_map_has_a_column_for_each_section_that_counts() {
    assertThat(site.page("index").select("svg.map a").eachAttr("href"))
        .containsExactly(
            "section-2.1.html", "section-2.2.html", "section-2.10.html", "section-3.html");
  }

  @Test
  void a_failing_test_is_open_and_shows_what_went_wrong() {
    Element test = site.page("section-2.1").selectFirst("details[open]");

    assertThat(test.select("summary").text()).isEqualTo("digit first ✗ failed: weak ✓ passed on 1");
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

    assertThat(requirement.text()).contains("MUST Summary of no-spaces ▲ gap: weak ✓ passed on 1");
    assertThat(requirement.select("a").eachAttr("href"))
        .contains("https://example.org/demo/#sec--Names");
    assertThat(requirement.nextElementSibling().text()).endsWith("Words of 2.1 print-no-spaces");
  }

  @Test
  void a_target_has_its_failures_first_and_must_before_should() {
    Document page = site.page("target-weak");

    assertThat(page.select("main h2").eachAttr("id"))
        .containsExactly("failing-must", "gaps-must", "unsupported", "settings");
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
        .containsExactly("The lexer splits names on commas only ▲ 3 gaps");
  }

  @Test
  void what_is_missing_is_listed_with_reasons() {
    assertThat(site.page("missing").select("tbody tr").eachText())
        .containsExactly(
            "§2.10 MUST Summary of never-tested No test cites it.",
            "§3 SECTION Errors Waiting for the codes",
            "§2.2 MUST Summary of ignored No answer shows a comment");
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
  @CsvSource({
    "'', 'filtered, with 1 test method left out'",
    "It kept dying, broken off (It kept dying)"
  })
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
    assertThat(partial.text("badge-target-good.svg")).contains("partial run");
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
              if (path.matches(".*\\.(html|svg|md)")) {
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
    assertThat(both.page("index").select(".cards li")).hasSize(4);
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
    assertThat(flat.page("target-t").text()).contains("No test ran.");
  }

  private static Object member(Object json, String name) {
    return ((Map<?, ?>) json).get(name);
  }

  private static String percent(Object figures, String name) {
    return (String) member(member(figures, name), "percent");
  }
}
