package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The site from file:// in a real browser. Every test also demands an empty console. */
class BrowserE2E {
  @TempDir static Path temporary;
  private static Rendered site;
  private static Browser browser;

  @BeforeAll
  static void start() {
    Results all =
        MadeUp.results(
            "erring",
            Outcome.ERROR,
            Outcome.STALE_GAP,
            Outcome.GAP,
            Outcome.PASSED,
            Outcome.PASSED);
    Results filtered =
        MadeUp.withRun(all, new Run(false, List.of(), "", List.of("A notice")), all.tests());
    SiteOptions options =
        SiteOptions.DEFAULTS
            .withSourceUrl("https://example.org/src")
            .withWords((section, print) -> Optional.of("The spec’s café"))
            .withBaseline(
                List.of(
                    MadeUp.results(
                        "weak",
                        Outcome.PASSED,
                        Outcome.GAP,
                        Outcome.GAP,
                        Outcome.GAP,
                        Outcome.GAP)));
    site =
        Rendered.of(
            temporary.resolve("any base/path"), options, MadeUp.good(), MadeUp.weak(), filtered);
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void reset() {
    browser.emulate(1280, "light");
    browser.allowScripts(true);
  }

  @AfterEach
  void the_console_is_empty() {
    assertThat(browser.console()).isEmpty();
  }

  @ParameterizedTest(name = "scripts allowed: {0}")
  @ValueSource(booleans = {true, false})
  void two_clicks_lead_from_the_overview_to_a_failing_test(boolean scripts) {
    browser.allowScripts(scripts);
    open(site, "index");
    browser.follow("weak");
    browser.follow("digit first");

    WebElement expected = browser.find(":target .expected pre");
    WebElement actual = browser.find(":target .actual pre");
    assertThat(expected.getText()).isEqualTo("an error");
    assertThat(actual.getText()).isEqualTo("accepted");
    assertThat(actual.getRect().y).isEqualTo(expected.getRect().y);
    assertThat(browser.find("#filters").isDisplayed()).isEqualTo(scripts);
  }

  @Test
  void search_leads_to_a_test_and_unfolds_it() {
    open(site, "index");
    browser.find("header input").sendKeys("LONG name", Keys.ENTER);
    browser.expectCount("1 found");
    assertThat(browser.visible("#hits .mark"))
        .containsExactly("▲ known gap: erring, weak", "✓ passes: good");
    browser.follow("long name");

    assertThat(browser.find("[open]:target").getText()).contains("The lexer splits names");
  }

  @Test
  void filters_narrow_the_search_and_survive_a_reload() {
    open(site, "search");
    browser.choose("kind", "test");
    browser.expectCount("5 found");
    browser.choose("target", "weak");
    browser.choose("outcome", "failed");
    browser.expectCount("3 found");
    browser.choose("outcome", "gap");
    browser.choose("level", "must");
    browser.expectCount("1 found");
    assertThat(browser.driver.getCurrentUrl())
        .endsWith("?kind=test&outcome=gap&level=must&target=weak");

    browser.driver.navigate().refresh();
    browser.expectCount("1 found");
    assertThat(browser.visible("#hits a")).containsExactly("space inside");
  }

  @Test
  void a_number_leads_to_the_things_that_it_counts() {
    open(site, "target-weak");
    browser.follow("3 fail");
    browser.expectCount("3 found");
    assertThat(browser.visible("#hits a"))
        .containsExactly(
            "Summary of starts-with-letter", "Summary of no-spaces", "Summary of short");

    open(site, "section-2.1");
    browser.find("#r-no-spaces a").click();
    browser.expectCount("1 found");
    assertThat(browser.visible("#hits a")).containsExactly("space inside");
  }

  @Test
  void a_requirement_in_the_text_opens_its_tests_in_place() throws IOException {
    open(
        SpecTextTest.render(Files.createDirectory(temporary.resolve("oven")), SpecTextTest.OVEN),
        "section-1");
    browser.find(".said.gap").click();

    assertThat(browser.find("#text .in-place .hits").getText()).contains("gets hot", "known gap");
    for (String scheme : List.of("light", "dark")) {
      browser.emulate(360, scheme);
      assertThat(browser.accessibilityFindings()).isEmpty();
      assertThat(browser.scrollsSideways()).isFalse();
    }
  }

  @Test
  void the_first_click_after_typing_follows_the_link() {
    open(site, "search");
    browser.find("#filters [name=q]").sendKeys("long name");
    browser.expectCount("1 found");
    browser.follow("long name");

    assertThat(browser.find("body.section h1").getText()).isEqualTo("2.1 Names");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "@digitFirst, digit first",
        "§2.10, 2.10 Values",
        "lexer commas, The lexer splits names on commas only",
        "driver died, The driver died",
        "spec's cafe, Summary of short"
      })
  void search_finds_what_a_reader_would_type(String typed, String title) {
    open(site, "index");
    browser.find("header input").sendKeys(typed, Keys.ENTER);

    assertThat(browser.visible("#hits a")).contains(title);
  }

  @Test
  void search_says_why_it_shows_nothing() throws IOException {
    open(site, "search", "?q=zebra");
    assertThat(browser.find("#status .notice").getText()).startsWith("Nothing is found.");
    open(site, "section-2.1", "?target=waek");
    assertThat(browser.find("#status .notice").getText()).contains("has no target “waek”");

    Rendered broken = Rendered.of(temporary.resolve("no index"), MadeUp.good());
    Files.delete(broken.folder().resolve("search-index.js"));
    open(broken, "search");
    assertThat(browser.find("#status .notice").getText()).contains("search-index.js did not load");
    assertThat(browser.console()).allMatch(line -> line.contains("search-index.js"));
  }

  @Test
  void choosing_a_target_shows_its_marks_and_findings_alone() {
    open(site, "section-2.1");
    browser.find("#viewed option[value=good]").click();
    browser.expectCount("3 of 3 shown");

    assertThat(browser.visible(".requirement .mark, .test .mark"))
        .containsOnly("✓ holds", "✓ passes");
    browser.choose("target", "weak");
    browser.find(".chosen.failed");
    assertThat(browser.visible(".finding")).hasSize(2).allMatch(it -> it.contains(": weak"));
    assertThat(browser.visible(".rerun pre")).hasSize(2).allMatch(it -> it.startsWith("run weak"));
  }

  @Test
  void back_keeps_open_what_was_open() {
    open(site, "target-weak");
    browser.find(".cause:not([open]) > summary").click();
    List<String> open = browser.visible(".cause[open] > summary");
    browser.follow("space inside");
    browser.find("body.section");
    browser.driver.navigate().back();

    assertThat(browser.visible(".cause[open] > summary")).isEqualTo(open).hasSize(2);
  }

  @Test
  void a_linked_case_has_its_method_its_schema_and_its_difference_in_view() {
    List<TestResult> cases = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      String value = "{\"first\": 1, \"second\": %s, \"third\": 3}";
      Evidence evidence = new Evidence(i + "\r\n\nschema", value.formatted(2), value.formatted(7));
      cases.add(CasesTest.withEvidence(CasesTest.test("c" + i, Outcome.GAP), evidence));
    }
    Rendered many =
        Rendered.of(temporary.resolve("many"), MadeUp.results(MadeUp.MANIFEST, "t", cases));
    open(many, "section-2.2", "#" + many.page("section-2.2").select(".case").get(20).id());

    assertThat(browser.find(":target .ending pre").getText()).isEqualTo("schema");
    assertThat(browser.visible(":target mark")).map(String::strip).containsExactly("2", "7");
    assertThat(browser.topOf("summary")).isZero();
    assertThat(browser.topOf(":target")).isGreaterThan(browser.find("summary").getRect().height);

    open(many, "target-t");
    browser.driver.executeScript(
        "navigator.clipboard.writeText = async (it) => (window.copied = it)");
    browser.find(".cause > summary").click();
    browser.find(".bug-report > summary").click();
    browser.find(".bug-report button").click();
    assertThat(browser.driver.executeScript("return copied.includes('0\\r\\n')")).isEqualTo(true);
  }

  @Test
  void a_command_has_a_copy_button_which_resets() {
    open(site, "section-2.1");
    browser.find(".rerun button").click();

    browser.driver.findElement(By.xpath("//button[.='Copied']"));
    browser.driver.findElement(By.xpath("//main[not(.//button[.='Copied'])]"));
  }

  @Test
  void a_filter_hides_single_cases_and_a_permalink_unfolds_their_method() throws IOException {
    Results cases =
        CasesTest.run("t", CasesTest.test("a", Outcome.PASSED), CasesTest.test("b", Outcome.GAP));
    open(Rendered.of(temporary.resolve("cases"), cases), "section-2.2");
    assertThat(browser.accessibilityFindings()).isEmpty();
    browser.choose("outcome", "gap");
    browser.expectCount("1 of 2 shown");
    browser.find(".case .permalink").click();
    browser.driver.navigate().refresh();

    browser.expectCount("1 of 2 shown");
    assertThat(browser.visible(".test [id]")).singleElement().asString().contains("bad b");
  }

  @Test
  void a_bug_report_is_copied_whole() {
    open(site, "target-weak");
    browser.find(".cause[open] .bug-report > summary").click();
    String report = browser.find(".bug-report[open] pre").getText();
    browser.find(".bug-report[open] button").click();
    WebElement field = browser.find("header input");
    field.sendKeys(Keys.chord(Keys.CONTROL, "v"));

    assertThat(field.getDomProperty("value"))
        .contains("an error", "accepted")
        .isEqualToIgnoringWhitespace(report);
  }

  @Test
  void the_heat_map_leads_to_a_section() throws IOException {
    open(large(), "index");
    assertThat(browser.accessibilityFindings()).isEmpty();
    browser.find(".map a[href='section-4.10.html'] rect").click();

    assertThat(browser.find("body.section h1").getText()).isEqualTo("4.10 Part");
  }

  @Test
  void ten_targets_fit_a_screen_and_a_table_keeps_its_header_clear_of_the_focus() {
    open(large(), "index");
    assertThat(browser.topOf(".coverage")).isLessThan(browser.topOf(".scores"));
    assertThat(browser.topOf(".scores tbody tr:last-child")).isLessThan(680);

    WebElement link = browser.find(".sections a[href='section-4.2.html']");
    browser.driver.executeScript(
        "arguments[0].focus(); scrollBy(0, arguments[0].getBoundingClientRect().top - 35)", link);
    new Actions(browser.driver).keyDown(Keys.SHIFT).sendKeys(Keys.TAB).keyUp(Keys.SHIFT).perform();
    assertThat(browser.topOf(":focus"))
        .isGreaterThan(browser.find(".sections th").getRect().height);

    browser.emulate(900, "light");
    browser.driver.executeScript("document.querySelector('.sections').scrollTop = 200");
    assertThat(browser.topOf(".sections th") - browser.topOf(".sections")).isBetween(0, 2);
    assertThat(browser.topOf(".sections td")).isLessThan(browser.topOf(".sections"));
    assertThat(browser.scrollsSideways()).isFalse();
  }

  @Test
  void the_list_of_editions_is_accessible_and_long_words_never_widen_a_page() throws IOException {
    browser.emulate(360, "dark");
    Results weak = MadeUp.weak();
    open(
        Rendered.of(
            temporary.resolve("editions"),
            MadeUp.inEdition(weak, "May2020"),
            MadeUp.inEdition(weak, "June2024")),
        "index");
    assertThat(browser.accessibilityFindings()).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();

    Rendered wide =
        Rendered.of(
            temporary.resolve("wide"), MadeUp.sayingEverywhere("w".repeat(90), Outcome.GAP));
    for (String page : wide.pageNames()) {
      open(wide, page);
      assertThat(browser.scrollsSideways()).as(page).isFalse();
    }
  }

  private static Rendered large() {
    List<Section> sections = new ArrayList<>(MadeUp.MANIFEST.sections());
    IntStream.rangeClosed(1, 30).forEach(i -> sections.add(MadeUp.section("4." + i, "Part")));
    Manifest manifest = new Manifest(MadeUp.SPEC, sections);
    return Rendered.of(
        temporary.resolve("large"),
        IntStream.range(0, 10)
            .mapToObj(i -> MadeUp.results(manifest, "target-" + i, MadeUp.weak().tests()))
            .toArray(Results[]::new));
  }

  @Test
  void hostile_text_stays_text_in_search_results() {
    String hostile = "<img src=x onerror=console.error(1)></script>";
    open(
        Rendered.of(temporary.resolve("hostile"), MadeUp.sayingEverywhere(hostile, Outcome.FAILED)),
        "search");
    browser.choose("kind", "test");

    browser.expectCount("4 found");
    assertThat(browser.visible("#hits a"))
        .allSatisfy(link -> assertThat(link).contains(hostile))
        .hasSize(4);
  }

  @Test
  void no_link_or_anchor_is_broken() {
    assertThat(site.brokenLinks()).isEmpty();
  }

  @ParameterizedTest(name = "{0}px, {1}")
  @CsvSource({"1280, light", "1280, dark", "360, light", "360, dark"})
  void each_kind_of_page_is_accessible_and_fits_the_screen(int width, String scheme)
      throws IOException {
    browser.emulate(width, scheme);
    for (String page :
        List.of("index", "section-2.1", "target-weak", "missing", "changes", "search")) {
      open(site, page);
      browser.find(page.equals("search") ? "#hits li" : "h1");
      assertThat(browser.accessibilityFindings()).as(page).isEmpty();
      assertThat(browser.scrollsSideways()).as(page).isFalse();
    }
  }

  private static void open(Rendered rendered, String page) {
    open(rendered, page, "");
  }

  private static void open(Rendered rendered, String page, String query) {
    browser.driver.get(rendered.folder().resolve(page + ".html").toUri() + query);
  }
}
