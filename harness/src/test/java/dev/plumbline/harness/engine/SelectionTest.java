package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClasspathRoots;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectIteration;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.launcher.TagFilter;

class SelectionTest {
  @TempDir Path folder;

  private Project project;

  @BeforeEach
  void writeProject() {
    project =
        new Project(folder)
            .spec(
                """
                - {number: 2.1, title: Names, requirements: [{id: short, level: should}]}
                - {number: 2.1.1, title: Letters}
                - {number: 2.10, title: Values}
                - {number: 6, title: Errors, planned: Waiting for codes}
                - {number: 6.1, title: Codes}
                """)
            .source(
                """
                @SpecSection("2.1") class Names { @Test @Requirement("short") void a() {} }
                @SpecSection("§2.1.1.") class Letters { @Test @Tag("own") void b() {} }
                @SpecSection("2.10") class Values {
                  static List<String> ran = new ArrayList<>();
                  @Test void c() {}
                  @ParameterizedTest @ValueSource(strings = {"x", "y", "y"})
                  void d(String s) { ran.add(s); }
                  @TestFactory List<DynamicTest> e() {
                    return List.of(
                        dynamicTest("p", () -> ran.add("p")), dynamicTest("q", () -> ran.add("q")));
                  }
                }
                """);
  }

  private Run runTagged(String tags) {
    return project.run(
        kit -> kit.selectors(selectPackage("demo")).filters(TagFilter.includeTags(tags)));
  }

  @Test
  void aSectionTagSelectsItsSubtreeAndNotItsLookAlike() throws Exception {
    Run run = runTagged("2.1");

    assertThat(run.outcomes()).containsExactly("Names#a passed", "Letters#b passed");
    assertThat(project.field("demo.Values", "ran")).isEqualTo(List.of());
    assertThat(run.results().run().coverageChecked()).isFalse();
    assertThat(run.results().run().notRun())
        .map(test -> test.id())
        .containsExactly("Values#c", "Values#d", "Values#e");
  }

  @Test
  void levelsSpecsAndTheUsersOwnTagsSelectToo() {
    assertThat(runTagged("level-should").startedTests()).containsExactly("a()");
    assertThat(runTagged("own & spec-demo").startedTests()).containsExactly("b()");
    assertThat(runTagged("coverage-check").startedTests()).containsExactly("coverage check");
    assertThat(runTagged("2.10").startedTests()).hasSize(6);
  }

  @Test
  void theTagOfAPlannedChapterShowsItsSkippedItems() {
    Run run = runTagged("6");

    assertThat(run.skips()).containsExactly("Planned: Waiting for codes");
    assertThat(run.outcomes()).containsExactly("uncovered:6.1 uncovered");
    assertThat(run.results().verdict()).isEqualTo(Results.Verdict.AS_EXPECTED);
  }

  @Test
  void aTagThatSelectsNothingStartsNothing() {
    assertThat(runTagged("9.9").startedTests()).isEmpty();
    assertThat(project.resultsFile("implementation.json")).doesNotExist();
  }

  @Test
  void classMethodAndRootSelectorsWork() {
    assertThat(project.run(selectClass("demo.Names")).outcomes()).containsExactly("Names#a passed");
    assertThat(project.run(selectMethod("demo.Values#c")).outcomes())
        .containsExactly("Values#c passed");
    Run all = project.run(selectClasspathRoots(Set.of(project.classes())).get(0));
    assertThat(all.results().run().isFiltered()).isFalse();
  }

  @Test
  void nameFiltersApplyToPackages() {
    Run run =
        project.run(
            kit ->
                kit.selectors(selectPackage("demo"))
                    .filters(ClassNameFilter.includeClassNamePatterns(".*Letters")));

    assertThat(run.startedTests()).containsExactly("b()");
  }

  @Test
  void eachTestCanBeRunAgainByItsUniqueId() {
    Run all = project.run();
    List<String> outcomes = all.outcomes();
    List<TestDescriptor> tests =
        all.junit().testEvents().started().map(event -> event.getTestDescriptor()).toList();
    List<String> again = new ArrayList<>(List.of("uncovered:6.1 uncovered"));

    for (TestDescriptor test : tests) {
      Run one = project.run(selectUniqueId(test.getUniqueId()));
      assertThat(one.startedTests()).containsExactly(test.getDisplayName());
      again.addAll(one.outcomes());
    }

    assertThat(again).containsExactlyInAnyOrderElementsOf(outcomes);
  }

  @Test
  void oneCaseDoesNotVouchForItsMethod() {
    Run run = project.run(selectIteration(selectMethod("demo.Values#d(java.lang.String)"), 0));

    assertThat(run.outcomes()).containsExactly("Values#d[x] passed");
    assertThat(run.results().run().notRun()).map(test -> test.id()).contains("Values#d");
  }

  @Test
  void theSettingRunsJustTheTestWithThatId() throws Exception {
    for (String id : List.of("Names#a", "Values#d[y~2]", "Values#e[q]")) {
      Run run = project.setting("plumbline.test", id).run();

      assertThat(run.outcomes()).containsExactly(id + " passed");
      assertThat(run.startedTests()).hasSize(1);
    }
    assertThat(project.field("demo.Values", "ran")).isEqualTo(List.of("y", "q"));
    assertThat(project.setting("plumbline.test", "Values").run().outcomes()).hasSize(6);
  }

  @Test
  void anIdThatNamesNothingFails() {
    assertThat(project.setting("plumbline.test", "Nmes#a").run().failures())
        .containsExactly("No test has the id Nmes#a. Did you mean \"Names#a\"?");
    assertThat(project.setting("plumbline.test", "Values#d[z]").run().failures())
        .containsExactly("Values#d has no such case: Values#d[z]");
  }

  @Test
  void aTestIsSelectedByEachSectionThatItCites(@TempDir Path other) {
    Run run =
        new Project(other)
            .spec("- {number: 1, title: A}\n- {number: 2, title: B, requirements: [{id: b}]}")
            .source(
                """
                @SpecSection("1") class T {
                  @Test void a() {}
                  @Test @Requirement("2/b") void b() {}
                }
                """)
            .run(kit -> kit.selectors(selectPackage("demo")).filters(TagFilter.includeTags("2")));

    assertThat(run.outcomes()).containsExactly("T#b passed");
    assertThat(run.results().problems()).isEmpty();
  }
}
