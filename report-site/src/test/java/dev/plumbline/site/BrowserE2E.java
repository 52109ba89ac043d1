package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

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
            .withWords((section, print) -> Optional.of("The words of the spec"))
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
        .containsExactly("▲ gap: erring, weak", "✓ passed on 1");
    browser.follow("long name");

    assertThat(browser.find("[open]:target").getText()).contains("The lexer splits names");
  }

  @Test
  void filters_narrow_the_search_and_survive_a_reload() {
    open(site, "search");
    browser.choose("kind", "test");
    browser.expectCount("5 found");
    browser.choose("target", "weak");
    browser.choose("outcome", "not-passed");
    browser.expectCount("4 found");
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
  void a_requirement_links_to_just_its_tests() {
    open(site, "section-2.1");
    browser.find("#r-no-spaces a").click();

    browser.expectCount("1 of 3 shown");
    assertThat(browser.visible("summary")).singleElement().asString().startsWith("space inside");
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
  void the_heat_map_leads_to_a_section() {
    open(site, "index");
    browser.find(".map a[href='section-2.10.html'] rect").click();

    assertThat(browser.find("body.section h1").getText()).isEqualTo("2.10 Values");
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
    browser.driver.get(rendered.folder().resolve(page + ".html").toUri().toString());
  }
}
