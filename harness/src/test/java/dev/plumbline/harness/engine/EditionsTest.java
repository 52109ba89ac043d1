package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TagFilter;

class EditionsTest {
  @TempDir Path folder;

  private Project project;

  @BeforeEach
  void writeProject() {
    project = new Project(folder);
    edition(
        "one",
        """
        - {number: 1, title: Doors, anchor: doors, requirements: [{id: locks}, {id: creaks}]}
        - {number: 2, title: Timers, anchor: timers, requirements: [{id: rings-out, level: should}]}
        """);
    edition(
        "two",
        """
        - {number: 1, title: Lamps, anchor: lamps, requirements: [{id: lights}]}
        - {number: 2, title: Doors, anchor: doors, requirements: [{id: locks}]}
        - {number: 3, title: Timers, anchor: timers, requirements: [{id: rings-out}]}
        """);
    edition(
        "three",
        """
        - {number: 1, title: Lamps, anchor: lamps, requirements: [{id: lights, since: three}]}
        - {number: 2, title: Fans, anchor: fans, requirements: [{id: turns}, {id: rings-out}]}
        - {number: 3, title: Doors, anchor: doors, requirements: [{id: locks}]}
        """);
    project.source(
        """
        @SpecCoverage(value = "two.yaml", editions = {
          @SpecCoverage.Edition(id = "one", manifest = "one.yaml"),
          @SpecCoverage.Edition(id = "two", manifest = "two.yaml"),
          @SpecCoverage.Edition(id = "three", manifest = "three.yaml")})
        class Coverage {}
        @SpecSection("1") class Lamps { @Test @Requirement("lights") void lights() {} }
        @SpecSection(value = "2", title = "Doors") class Doors {
          @Test @Requirement({"locks", "creaks"}) void locks() {}
          @Test @Editions(until = "one") void old() { assertTrue(CurrentEdition.isBefore("two")); }
          @ParameterizedTest @ValueSource(strings = {"wood", "glass"})
          @Editions(from = "two", cases = "glass")
          void of(String kind) { assertFalse(kind.equals("glass") && CurrentEdition.isBefore("two")); }
        }
        @SpecSection("3") class Timers { @Test @Requirement("rings-out") void rings() {} }
        @SpecSection(value = "2", title = "Fans") @Editions(from = "three") class Fans {
          @Test @Requirement("turns") void turns() {}
        }
        """);
  }

  private void edition(String id, String sections) {
    project.resource(
        id + ".yaml",
        "format: 1\nspec: {id: oven, title: Oven, url: 'https://example.org/%s'}\nsections:\n%s"
            .formatted(id, sections));
  }

  private Run run(String edition) {
    return project.setting("plumbline.spec.edition", edition).run();
  }

  private static List<String> placesIn(Run run) {
    return run.results().tests().stream()
        .map(t -> t.id() + " " + t.section() + t.requirements() + " " + t.marks().since())
        .toList();
  }

  @Test
  void theDefaultIsTheEditionThatTestsCite() {
    Run run = project.run();

    assertThat(run.failures()).isEmpty();
    assertThat(run.results().manifest().spec().editionId()).isEqualTo("two");
    assertThat(run.results().manifest().spec().editions()).containsExactly("one", "two", "three");
    assertThat(placesIn(run))
        .containsExactly(
            "Lamps#lights 1[lights] two",
            "Doors#locks 2[locks] one",
            "Doors#of[glass] 2[] two",
            "Doors#of[wood] 2[] one",
            "Timers#rings 3[rings-out] one");
  }

  @Test
  void aGapsFileChoosesTheEditionUnlessOneIsAskedFor() {
    project
        .resource("gaps.yaml", "format: 1\nedition: one\ntarget: {name: implementation}\ngaps: []")
        .setting("plumbline.gaps", "gaps.yaml");

    assertThat(project.run().results().manifest().spec().editionId()).isEqualTo("one");
    assertThat(run("two").results().manifest().spec().editionId()).isEqualTo("two");
  }

  @Test
  void anotherSpecsEditionLeavesTheDefaultButASlipIsRefused() {
    assertThat(run("October2021").results().manifest().spec().editionId()).isEqualTo("two");
    assertThat(run("thre").failures())
        .singleElement()
        .asString()
        .contains("Did you mean \"three\"");
  }

  @Test
  void theCommandToRerunNamesTheEdition() {
    assertThat(run("one").results().target().rerunCommand())
        .contains("-Dplumbline.spec.edition=one");
  }

  @Test
  void anOlderEditionHasItsOwnNumbersTestsAndLinks() {
    Run run = run("one");

    assertThat(run.failures()).isEmpty();
    assertThat(placesIn(run))
        .containsExactly(
            "Doors#locks 1[locks, creaks] one",
            "Doors#of[wood] 1[] one",
            "Doors#old 1[] one",
            "Timers#rings 2[rings-out] one");
    assertThat(run.results().link(run.test("Timers#rings")))
        .contains("https://example.org/one#timers");
    assertThat(run.results().run().isFiltered()).isFalse();
  }

  @Test
  void aTestFollowsItsRequirementOutOfASectionThatIsGone() {
    assertThat(placesIn(run("latest")))
        .contains("Timers#rings 2[rings-out] one", "Fans#turns 2[turns] three");
  }

  @Test
  void theCoverageCheckHoldsForEachEdition() {
    assertThat(run("three").results().problems())
        .allMatch(Problem::fatal)
        .map(Problem::subject)
        .containsExactly("1", "1/lights");
  }

  @Test
  void aRequirementHoldsSinceItHasHadItsLevel() {
    assertThat(project.run().results().manifest().sections())
        .flatMap(section -> section.requirements())
        .map(requirement -> requirement.id() + " " + requirement.since())
        .containsExactly("lights two", "locks one", "rings-out two");
  }

  @Test
  void tagsAreThoseOfTheEdition() {
    Run run =
        project
            .setting("plumbline.spec.edition", "one")
            .run(
                kit ->
                    kit.selectors(DiscoverySelectors.selectPackage("demo"))
                        .filters(TagFilter.includeTags("2")));

    assertThat(run.results().tests()).map(TestResult::id).containsExactly("Timers#rings");
  }

  @Test
  void aCitationThatNoEditionHasFailsTheCheckInEach() {
    project.source("@SpecSection(\"2\") class T { @Test @Requirement(\"lockz\") void t() {} }");

    assertThat(run("one").failures()).singleElement().asString().contains("Did you mean \"locks\"");
  }

  @Test
  void aRangeMustNameEditionsThatExist() {
    project.source("@SpecSection(\"2\") class T { @Test @Editions(from = \"tree\") void t() {} }");

    assertThat(project.run().failures())
        .singleElement()
        .asString()
        .contains("@Editions on T#t", "Did you mean \"three\"");
  }

  @Test
  void aRangeMustNameCasesThatExist() {
    project.source(
        """
        @SpecSection("2") class T {
          @ParameterizedTest @ValueSource(strings = "a") @Editions(from = "two", cases = "b")
          void t(String s) {}
        }
        """);

    assertThat(project.run().failures()).singleElement().asString().contains("the case \"b\"");
  }

  @Test
  void aMethodWithNoCaseInAnEditionCoversNothingInSilence() {
    project.source(
        """
        @SpecSection("2") class T {
          @ParameterizedTest @ValueSource(strings = "a") @Editions(from = "two", cases = "a")
          void t(String s) {}
        }
        """);

    assertThat(run("one").failures()).singleElement().asString().contains("yielded no test");
  }
}
