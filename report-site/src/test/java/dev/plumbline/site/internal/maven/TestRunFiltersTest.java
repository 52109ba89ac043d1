package dev.plumbline.site.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.gate.Accounts;
import dev.plumbline.harness.gate.Expected;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Run;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestRunFiltersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.LockSpec    | ''                                        | ''       | a.LockSpec is not one
          a.Out$InTests | ''                                        | ''       | nested classes
          a.LockIT      | ''                                        | ''       | Failsafe, which did not run
          a.LockTests   | ''                                        | ''       | ended early
          a.LockTests   | <excludes><e>b/**</e></excludes>          | ''       | ended early
          a.LockTests   | <test>Lock*#opens</test>                  | test     | ended early
          a.LockTests   | <groups>2 &amp; slow</groups>             | groups   | ended early
          a.LockSpec    | <groups>2</groups>                        | groups   | a.LockSpec is not one
          a.LockSpec    | <excludedGroups>slow</excludedGroups>     | ''       | a.LockSpec is not one
          a.LockTests   | <includeJUnit5Engines>plumbline</includeJUnit5Engines> | '' | ended early
          """)
  void a_filter_that_does_not_leave_out_this_very_test_is_no_excuse(
      String className, String surefire, String typed, String cause) {
    Accounts accounts = accounts(surefire, typed);

    assertThat(accounts.excuse(test(className), null)).isEmpty();
    assertThat(accounts.explain(test(className)).cause()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          includes             | <i>**/*Spec.java</i>
          includes             | %regex[.*/Key.*]
          excludes             | <e>a/**</e>
          test                 | Other*
          test                 | LockTests#closes
          test                 | *Tests, !Lock*
          groups               | 1, 3
          groups               | 2.1.1
          groups               | level-should
          excludedGroups       | slow
          excludedGroups       | 2
          includeJUnit5Engines | junit-jupiter
          excludeJUnit5Engines | plumbline
          skipTests            | true
          """)
  void a_filter_excuses_as_much_as_its_place_allows(String parameter, String value) {
    String surefire = "<%s>%s</%1$s>".formatted(parameter, value);
    Expected test = test("a.LockTests");

    assertThat(accounts(surefire, "").excuse(test, null).orElseThrow().place())
        .isEqualTo(Excuse.Place.BUILD);
    assertThat(accounts(surefire, parameter).excuse(test, null))
        .contains(new Excuse(Excuse.Place.COMMAND_LINE, "-Dtyped"));
  }

  @Test
  void the_suite_files_of_TestNG_are_ignored_unless_the_pom_names_its_provider() {
    TestRun run = Poms.surefire("<suiteXmlFiles><f>testng.xml</f></suiteXmlFiles>");
    MavenProject project = Poms.withSurefire(Poms.project(Path.of("door").toAbsolutePath()), "");
    TestRunFilters filters = new TestRunFilters(run, project, List.of());
    assertThat(filters.ignoredSuites().orElseThrow())
        .startsWith("Surefire ignores <suiteXmlFiles>");
    assertThat(new TestRunFilters(Poms.surefire(""), project, List.of()).ignoredSuites()).isEmpty();

    Dependency provider = new Dependency();
    provider.setArtifactId("surefire-testng");
    project.getBuildPlugins().get(0).addDependency(provider);
    assertThat(filters.ignoredSuites()).isEmpty();
  }

  private static Accounts accounts(String surefire, String typed) {
    TestRun run =
        new TestRun(
            TestRun.SUREFIRE,
            "3.6.1",
            "id",
            "test",
            Poms.surefire(surefire).configuration(),
            Map.of(typed, "-Dtyped"));
    return new Accounts(
        List.of(
            new TestRunFilters(run, Poms.project(Path.of("door").toAbsolutePath()), List.of())
                .all()));
  }

  private static Expected test(String className) {
    String id = className.substring(2).replace('$', '.') + "#opens";
    Manifest manifest = new Manifest(new Spec("locks", "Locks", null, null), List.of());
    return Expected.of(
        new Run.NotRun(id, "2.1", List.of(), className),
        manifest,
        Set.of("slow"),
        Expected.OWN_ENGINE);
  }
}
