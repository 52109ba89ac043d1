package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.support.Launch;
import dev.plumbline.harness.support.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.launcher.TagFilter;

class SpecCasesTest {
  @TempDir Path folder;

  private static final String EXAMPLES =
      """
      class Examples {
        static int listings;
        @SpecCases static java.util.stream.Stream<SpecCase> all() {
          listings++;
          return java.util.stream.Stream.of(
              SpecCase.of("1", () -> {}).cites("#names").link("https://example.org/demo#example-1"),
              SpecCase.of("two words", () -> assertEquals(1, 2)).cites("2.1").link("data/2.txt"),
              SpecCase.of("3", () -> assumeTrue(false, "No")).cites("2.1", "1"));
        }
      }
      """;

  private Project project(String source) {
    return new Project(folder)
        .spec("- {number: 1, title: Names, anchor: names}\n- {number: 2.1, title: Values}")
        .source(source);
  }

  @Test
  void eachCaseIsATestWithItsOwnCitationsAndLink() throws Exception {
    Project project = project(EXAMPLES);
    Launch launch = Launch.of(project);

    assertThat(launch.outcomes())
        .containsExactly(
            "Examples#all[1] 1 [] passed",
            "Examples#all[3] 2.1 [1/] unsupported",
            "Examples#all[two-words] 2.1 [] failed");
    assertThat(launch.results().link(launch.test("Examples#all[1]")))
        .contains("https://example.org/demo#example-1");
    assertThat(launch.messages()).anyMatch(message -> message.endsWith("\nCase: data/2.txt"));
    assertThat(project.field("demo.Examples", "listings")).isEqualTo(1);
  }

  @Test
  void casesAreSelectedLikeMethods() {
    Project project = project(EXAMPLES);

    assertThat(Launch.of(project, TagFilter.includeTags("1")).events())
        .containsExactly("plumbline all 1 successful", "plumbline all 3 aborted");
    assertThat(project.results().run().notRun())
        .map(test -> test.id())
        .containsExactly("Examples#all[two-words]");
    assertThat(Launch.of(project, List.of(selectMethod("demo.Examples#all"))).events()).hasSize(3);
    UniqueId id =
        UniqueId.forEngine("plumbline")
            .append("cases", "demo.Examples")
            .append("case", "Examples#all[1]");
    assertThat(Launch.of(project, List.of(selectUniqueId(id))).events())
        .containsExactly("plumbline all 1 successful");
  }

  @Test
  void runsOfSingleCasesAddUpToTheWhole() {
    Project project = project(EXAMPLES);
    Results first = Launch.of(project, TagFilter.includeTags("1")).results();
    Results second = Launch.of(project, TagFilter.includeTags("2")).results();

    assertThat(Merge.byTarget(List.of(first, second)).get(0).run().notRun()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static | Stream.empty() | gave no case
          static | java.nio.file.Files.list(java.nio.file.Path.of("absent")).map(p -> null) | NoSuchFileException: absent
          static | Stream.of(SpecCase.of("a", () -> {}), SpecCase.of("a", () -> {})) | two cases the id "a"
          final | Stream.of(SpecCase.of("a", () -> {})) | must be static
          """)
  void casesThatCannotBeListedAreAnErrorWhateverIsSelected(
      String modifier, String cases, String why) {
    Project project =
        project(
            "class Data { @SpecCases %s java.util.stream.Stream<SpecCase> all() throws Exception { return %s; } }"
                .formatted(modifier, cases.replace("Stream.", "java.util.stream.Stream.")));

    Launch launch = Launch.of(project, TagFilter.includeTags("2.1"));

    assertThat(launch.test("Data#all").outcome()).isEqualTo(Outcome.ERROR);
    assertThat(launch.messages()).singleElement().asString().startsWith("Data#all ").contains(why);
    assertThat(Launch.of(project.setting("plumbline.section", "1")).events())
        .contains("plumbline all failed");
  }

  @Test
  void aCaseTakesTheSectionOfItsClassOrElseMustCite() {
    String method =
        "@SpecCases static List<SpecCase> all() { return List.of(SpecCase.of(\"a\", () -> {})); }";
    Launch launch =
        Launch.of(
            project(
                "@SpecSection(\"1\") class In { %s } class Out { %s }".formatted(method, method)));

    assertThat(launch.outcomes()).contains("In#all[a] 1 [] passed");
    assertThat(launch.problems()).anyMatch(text -> text.startsWith("Out#all[a] cites nothing."));
  }
}
