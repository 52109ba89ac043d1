package dev.plumbline.site.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NarrowingTest {
  private final MavenProject project = Poms.project(Path.of("door"));

  @ParameterizedTest
  @CsvSource({
    "verify -Dtest=OneTests, -Dtest narrows it",
    "verify -Dit.test=OneIT, -Dit.test narrows it",
    "install -Dgroups=5.3, -Dgroups narrows it",
    "verify -DexcludedGroups=slow, -DexcludedGroups narrows it",
    "verify -Dplumbline.test=A#b, -Dplumbline.test narrows it",
    "verify -Dsurefire.excludes=*Slow*, -Dsurefire.excludes narrows it",
    "verify -DskipTests=true, -DskipTests narrows it",
    "verify -DskipITs=true, -DskipITs narrows it",
    "verify -Dmaven.test.skip=true, -Dmaven.test.skip narrows it",
    "verify -pl, -pl narrows it",
    "verify -rf, -rf narrows it",
    "clean test, it stops before verify",
    "package, it stops before verify",
    "surefire:test, it stops before verify"
  })
  void says_why_a_run_is_partial(String arguments, String reason) {
    assertThat(narrowing(arguments).reason()).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "verify",
        "clean deploy",
        "verify -DskipTests=false",
        "verify -Dgroups=",
        "verify -N"
      })
  void a_whole_run_has_no_excuse(String arguments) {
    assertThat(narrowing(arguments).reason()).isEmpty();
  }

  @Test
  void the_default_goal_counts() {
    project.getBuild().setDefaultGoal("clean verify");

    assertThat(narrowing("").reason()).isEmpty();
    assertThat(narrowing("").reachesTests()).isTrue();
    assertThat(narrowing("compile").reachesTests()).isFalse();
  }

  @Test
  void a_property_of_the_pom_narrows_nothing() {
    project.getProperties().setProperty("skipTests", "true");

    assertThat(narrowing("verify").reason()).isEmpty();
  }

  private Narrowing narrowing(String arguments) {
    return new Narrowing(Poms.session(arguments, project));
  }
}
