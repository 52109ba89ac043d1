package dev.plumbline.manifest.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's specs, as they published them. The expected figures are their own. */
class PublishedSpecsE2E {
  private static final Map<String, ImportedSpec> IMPORTED = new HashMap<>();

  @ParameterizedTest
  @CsvSource({
    "cdi-4.1, 370",
    "jakarta-validation, 192",
    "markdown/openapi-3.1.0.md, 140",
    "markdown/openapi-3.1.1.md, 205",
    "markdown/opentelemetry-trace-sdk.md, 72",
    "markdown/reactive-streams.md, 4",
    "markdown/commonmark.txt, 45",
    "markdown/rfc9000-kramdown.md, 211",
    "rfc/rfc9000.txt, 211",
    "html/openid-connect-core.html, 185",
    "sparkplug, 151",
    "validation-tck-audit.xml, 179"
  })
  void has_as_many_sections_as_is_known(String document, int sections) {
    assertThat(read(document).manifest().sections()).hasSize(sections);
  }

  @ParameterizedTest
  @ValueSource(strings = {"793", "6455", "7159", "8259", "9000", "9114"})
  void an_rfc_has_the_sections_of_its_contents(String number) {
    String document = "rfc/rfc" + number + ".txt";
    String text = TextFiles.read(path(document));
    int start = text.toLowerCase(Locale.ROOT).indexOf("table of contents");
    Matcher entry =
        Pattern.compile("(?m)^ *(?:Appendix )?((?:\\d+|[A-Z](?=\\.))(?:\\.\\d+)*)\\.? +\\S")
            .matcher(text.substring(start));
    Set<String> listed = new LinkedHashSet<>();
    while (entry.find() && !(entry.group(1).equals("1") && listed.contains("1"))) {
      listed.add(entry.group(1));
    }
    assertThat(listed).hasSizeGreaterThan(20);
    assertThat(numbers(read(document))).containsAll(listed);
    assertThat(read(document).warnings()).noneMatch(warning -> warning.contains("heading"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"html/json-ld-framing.html", "html/referrer-policy.html"})
  void a_page_has_the_numbers_and_anchors_of_its_contents(String document) {
    List<String> listed =
        Jsoup.parse(TextFiles.read(path(document)))
            .select("#toc a:has(.secno:matches(\\S))")
            .stream()
            .map(
                link -> SectionNumber.parse(link.select(".secno").text()) + " " + link.attr("href"))
            .toList();
    assertThat(read(document).manifest().sections())
        .map(s -> s.number() + " #" + s.anchor())
        .isEqualTo(listed);
  }

  @ParameterizedTest
  @CsvSource({"markdown/toml.md, '^#{2,} '", "markdown/semver.md, '^###|^-{3,}$'"})
  void a_document_with_no_numbers_has_a_section_for_each_heading(String document, Pattern heading) {
    String prose = TextFiles.read(path(document)).replaceAll("(?s)```.*?```", "");
    assertThat(read(document).manifest().sections())
        .hasSize((int) prose.lines().filter(heading.asPredicate()).count());
  }

  @ParameterizedTest
  @CsvSource({
    "markdown/openfeature, '1/requirement', 45",
    "markdown/openfeature, '4/requirement', 30",
    "markdown/reactive-streams.md, '/rule', 43"
  })
  void rules_have_their_own_numbers_and_anchors(String document, String kind, int count) {
    List<String> rules = new ArrayList<>();
    for (Section section : read(document).manifest().sections()) {
      for (SpecRequirement rule : section.requirements()) {
        String name = section.number().chapter() + "/" + rule.id().replace("conditional-", "");
        if (name.matches(".*" + kind + "-[\\d.]+")) {
          String digits = name.substring(name.lastIndexOf('-') + 1).replace(".", "");
          assertThat(Objects.toString(rule.anchor(), section.anchor()).replace(".", ""))
              .endsWith(digits);
          rules.add(name);
        }
      }
    }
    assertThat(rules).hasSize(count).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "rfc/rfc9114.txt, html/rfc9114.html",
    "rfc/rfc9000.txt, markdown/rfc9000-kramdown.md"
  })
  void two_forms_of_an_rfc_have_the_same_sections_and_levels(String text, String other) {
    assertThat(read(other).manifest().sections())
        .map(PublishedSpecsE2E::summary)
        .isEqualTo(
            read(text).manifest().sections().stream().map(PublishedSpecsE2E::summary).toList());
  }

  @Test
  void the_text_and_the_page_of_an_rfc_have_the_same_words_in_nearly_all_sections() {
    List<Section> text = read("rfc/rfc9114.txt").manifest().sections();
    List<Section> page = read("html/rfc9114.html").manifest().sections();
    long same =
        IntStream.range(0, text.size())
            .filter(i -> fingerprints(text.get(i)).equals(fingerprints(page.get(i))))
            .count();
    assertThat(100.0 * same / text.size()).isGreaterThanOrEqualTo(95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cdi-4.0", "cdi-4.1"})
  void key_phrases_take_in_the_errors_that_cdi_defines(String edition) {
    Map<String, Level> phrases =
        Map.of(
            "treats it as a definition error",
            Level.MUST,
            "treats it as a deployment problem",
            Level.MUST);
    ImportedSpec spec =
        SpecSources.read(path(edition), new ImportOptions(null, Map.of(), null, phrases));
    assertThat(Sources.requirements(spec))
        .filteredOn(words -> words.contains("treats it as a de"))
        .hasSizeGreaterThanOrEqualTo(85);
  }

  @Test
  void an_older_page_has_an_anchor_for_each_section() {
    assertThat(read("html/openid-connect-core.html").manifest().sections())
        .allMatch(section -> section.anchor() != null);
  }

  @ParameterizedTest
  @CsvSource({"html/sarif-2.1.htm, 5, 12", "markdown/csaf-2.0.md, 9, 3"})
  void has_the_chapters_and_appendices_of_its_contents(
      String document, int chapters, int appendices) {
    assertThat(numbers(read(document)))
        .filteredOn(number -> !number.contains("."))
        .containsExactlyElementsOf(
            Stream.concat(
                    IntStream.rangeClosed(1, chapters).mapToObj(Integer::toString),
                    IntStream.range(0, appendices).mapToObj(i -> Character.toString('A' + i)))
                .toList());
    assertThat(read(document).warnings()).noneMatch(warning -> warning.contains("contents"));
  }

  @ParameterizedTest
  @CsvSource({
    "mcp, changelog.mdx",
    "oci-image, README.md EMERITUS.md GOVERNANCE.md HACKING.md implementations.md RELEASES.md"
  })
  void a_folder_leaves_out_only_what_is_no_chapter(String folder, String files) {
    assertThat(read(folder).unread()).map(Folder::name).containsExactly(files.split(" "));
  }

  @Test
  void a_role_gives_each_rule_that_sparkplug_marks_with_its_own_id() {
    ImportedSpec spec =
        SpecSources.read(
            path("sparkplug"),
            new ImportOptions(null, Map.of(), null, Map.of(), Requirements.ALL, "tck-testable"));
    assertThat(Sources.requirements(spec))
        .hasSize(299)
        .allMatch(rule -> rule.matches("[\\d.]+/(tck-id-[\\w-]+)( #\\S+)?: \\[\\1].*"));
  }

  @Test
  void an_audit_file_has_the_numbers_of_its_comments_and_all_its_assertions() {
    String text = TextFiles.read(path("validation-tck-audit.xml"));
    Manifest manifest = read("validation-tck-audit.xml").manifest();
    assertThat(numbers(read("validation-tck-audit.xml")))
        .isEqualTo(
            Pattern.compile("<!-- ([\\d.]+) - ")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList());
    assertThat(manifest.sections().stream().flatMap(section -> section.requirements().stream()))
        .hasSize(685)
        .filteredOn(SpecRequirement::testable)
        .hasSize(627);
  }

  private static String summary(Section section) {
    return section.number()
        + " "
        + section.normative()
        + " "
        + section.requirements().stream().map(SpecRequirement::level).toList();
  }

  private static List<String> fingerprints(Section section) {
    return section.requirements().stream().map(SpecRequirement::fingerprint).toList();
  }

  private static List<String> numbers(ImportedSpec spec) {
    return spec.manifest().sections().stream().map(section -> section.number().toString()).toList();
  }

  private static ImportedSpec read(String document) {
    ImportOptions options =
        document.equals("jakarta-validation")
            ? new ImportOptions(null, Map.of("license", "_license-final"), path(document), Map.of())
            : ImportOptions.NONE;
    return IMPORTED.computeIfAbsent(document, name -> SpecSources.read(path(name), options));
  }

  private static Path path(String document) {
    return Path.of(
        Objects.requireNonNull(System.getProperty("documents"), "Run with -Pe2e"),
        "specs",
        document);
  }
}
