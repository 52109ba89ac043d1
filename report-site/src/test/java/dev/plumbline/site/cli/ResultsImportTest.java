package dev.plumbline.site.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.TestResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsImportTest {
  /** What the four runners wrote for small test files, without stack frames and host names. */
  private static final Path REAL = Path.of("src/test/resources/junit-reports");

  private static final String LID = "<testcase classname='T' name='lid [spec:1/lid]'/>";
  private static final String STOPS = "<testcase classname='T' name='stops [spec:#boiling]'/>";

  @TempDir Path folder;
  private Path out;
  private String printed;

  @BeforeEach
  void writeManifest() throws IOException {
    out = folder.resolve("results/mine.json");
    Files.writeString(
        folder.resolve("m.yaml"),
        """
        format: 1
        spec: {id: kettle, title: Kettle}
        sections:
          - {number: 1, title: Filling, requirements: [{id: lid}, {id: quiet, level: should}]}
          - {number: 2, title: Boiling, anchor: boiling, requirements: [{id: stops}]}
        """);
  }

  private int plumbline(Object... words) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text);
    int exit =
        Main.execute(
            writer, writer, List.of(words).stream().map(String::valueOf).toArray(String[]::new));
    printed = text.toString();
    return exit;
  }

  private int importing(Object... more) {
    List<Object> words =
        new ArrayList<>(
            List.of("results", "import", "--manifest", folder.resolve("m.yaml"), "--out", out));
    words.addAll(List.of(more));
    return plumbline(words.toArray());
  }

  private Path report(String tests) throws IOException {
    return Files.writeString(
        folder.resolve("r.xml"), "<testsuite name='T'>\n" + tests + "</testsuite>");
  }

  private Results imported(Path report) {
    assertThat(importing(report)).as(() -> printed).isZero();
    return ResultsFile.read(out);
  }

  private static List<String> outcomes(Results results) {
    return results.tests().stream()
        .filter(TestResult::hasCode)
        .map(test -> test.id() + " " + test.outcome().label())
        .toList();
  }

  @Test
  void pytest() {
    Results results = imported(REAL.resolve("pytest.xml"));

    assertThat(outcomes(results))
        .containsExactly(
            "test_k#test_lid passed",
            "test_k#test_skipped uncovered",
            "test_k#test_xfail gap",
            "test_k#test_down failed",
            "test_k#test_down (2) error",
            "test_k#test_named passed",
            "test_k#test_raises failed",
            "test_k#test_stops[1] passed",
            "test_k#test_stops[2] failed");
    assertThat(results.tests().get(7).requirements()).containsExactly("stops", "1/");
    assertThat(printed).contains("9 of 11", "test_k#test_setup");
    assertThat(imported(REAL.resolve("pytest-unloadable.xml")).run().brokenOff())
        .startsWith("test_bad failed outside its tests");
  }

  @Test
  void node() {
    Results results = imported(REAL.resolve("node.xml"));

    assertThat(outcomes(results))
        .contains(
            "test#has a lid passed",
            "test#quiet uncovered",
            "test#todo gap",
            "boiling#stops failed",
            "boiling > inner#stops passed",
            "boiling > inner#stops (2) passed",
            "hook#never error",
            "test#slow failed");
    assertThat(results.run().brokenOff()).startsWith("bad.test.js failed");
  }

  @Test
  void surefire() {
    Results results = imported(REAL.resolve("surefire.xml"));

    assertThat(outcomes(results))
        .containsExactlyInAnyOrder(
            "demo.KTest#has a lid passed",
            "demo.KTest#quiet uncovered",
            "demo.KTest#assumes uncovered",
            "demo.KTest#throws error",
            "demo.KTest#flaky passed",
            "demo.KTest#stops(int) 1 passed",
            "demo.KTest#stops(int) 2 failed",
            "Set-up# error");
    assertThat(printed).contains("flaky failed at first");
  }

  @Test
  void gradle() {
    assertThat(outcomes(imported(REAL.resolve("gradle.xml"))))
        .hasSize(7)
        .contains("demo.KTest#throws failed", "demo.KTest#quiet uncovered", "demo.KTest#1 passed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<testcase name='lid [spec:1/lid]'><skipped/></testcase>",
        "<testcase name='lid [spec:1/lid]' status='notrun'/>"
      })
  void the_gate_is_red_when_the_last_test_of_a_must_is_deleted_skipped_or_not_run(String lid)
      throws IOException {
    imported(report(LID + STOPS + "<testcase name='other'><failure/></testcase>"));
    assertThat(plumbline("check", out)).as(printed).isZero();

    imported(report(lid + STOPS));
    assertThat(plumbline("check", out)).isOne();
    assertThat(printed).contains("has no test for the must \"lid\"");
  }

  @Test
  void failures_and_holes_can_be_accepted_and_a_stale_entry_is_red() throws IOException {
    Path gaps = folder.resolve("gaps.yaml");
    Path failing = report(STOPS.replace("/>", "><failure message='still on'/></testcase>"));
    imported(failing);
    plumbline("gaps", "update", out, "--gaps", gaps, "--accept", "--uncovered");

    importing(failing, "--gaps", gaps);
    assertThat(plumbline("check", out)).as(printed).isZero();
    assertThat(ResultsFile.read(out).tests()).anyMatch(test -> test.marks().unreviewed());

    importing(report(STOPS), "--gaps", gaps);
    assertThat(plumbline("check", out)).isOne();
    importing(report(LID), "--gaps", gaps);
    assertThat(plumbline("check", out)).isOne();
    assertThat(printed).contains("T#stops names no test", "uncovered:1/lid has a test now");
  }

  @Test
  void a_folder_may_hold_other_xml_and_a_message_what_xml_forbids() throws IOException {
    report(
        LID
            + "<testcase name='x [spec:2]'><failure message='\u001b[31mno'>a]]></failure></testcase>");
    Files.writeString(folder.resolve("failsafe-summary.xml"), "<failsafe-summary/>");

    assertThat(outcomes(imported(folder))).containsExactly("T#lid passed", "T#x failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                       | r.xml:1: the report is empty
          <testsuites>~<testsuite tests='0'/></testsuites>         | r.xml:1: the report holds no test
          <testsuite>~<testcase name='a [spec:1]'/>~<testca        | r.xml:3: the report is cut off
          <testsuite>~<testcase name='a [spec:1]'/>                | r.xml:2: the report is cut off
          <html/>                                                  | r.xml:1: <html> is not JUnit XML
          <testsuite>~<testcase name='a [spec:1/lit]'/></testsuite> | r.xml:2: test#a cites "lit"
          <testsuite>~<testcase name='a [spec:]'/></testsuite>     | r.xml:2: test#a cites ""
          """)
  void a_bad_report_is_refused_with_its_line(String xml, String message) throws IOException {
    Path bad = Files.writeString(folder.resolve("r.xml"), xml.replace('~', '\n'));

    assertThat(importing(REAL.resolve("gradle.xml"), bad)).isEqualTo(2);
    assertThat(printed).contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void a_missing_report_is_refused_and_no_entity_is_resolved() throws IOException {
    assertThat(importing(folder.resolve("none.xml"))).isEqualTo(2);
    assertThat(importing(folder)).isEqualTo(2);

    Path other = Files.writeString(folder.resolve("other.txt"), "not for the results");
    Path report =
        Files.writeString(
            folder.resolve("r.xml"),
            "<!DOCTYPE t [<!ENTITY e SYSTEM '%s'>]><testsuite><testcase name='a [spec:1]'>"
                    .formatted(other.toUri())
                + "<failure>&e;</failure></testcase></testsuite>");
    assertThat(importing(report)).isEqualTo(2);
    assertThat(printed).doesNotContain("not for the results");
  }
}
