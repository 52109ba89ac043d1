package dev.plumbline.site.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.gate.Omission;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelyCauseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.LockSpec       | ''                                       | true  | a.LockSpec is not one
          a.Out$InTests    | ''                                       | true  | nested classes
          a.LockIT         | ''                                       | false | Failsafe, which did not run
          a.LockTests      | <includes><i>**/*Spec.java</i></includes>| false | <includes> to **/*Spec.java
          a.LockTests      | <test>Other*</test>                      | false | <test> to Other*
          a.LockTests      | <excludes><e>a/**</e></excludes>         | false | <excludes> to a/**
          a.LockTests      | <excludes><e>b/**</e></excludes>         | false | ended early
          a.LockTests      | <excludedGroups>slow</excludedGroups>    | false | <excludedGroups> to slow
          a.LockTests      | <includeJUnit5Engines>x</includeJUnit5Engines> | false | Engines> to x
          a.LockSpec       | <skipTests>true</skipTests>              | false | off with skipTests
          """)
  void names_the_setting_that_left_a_class_out(
      String className, String surefire, boolean isAccident, String cause) {
    GatedModule module = Poms.module(Poms.project(Path.of("door")));
    module.starting(Poms.surefire(surefire), "run");

    Omission omission = new LikelyCause(module).of(className);

    assertThat(omission.cause()).contains(cause);
    assertThat(omission.isAccident()).isEqualTo(isAccident);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          **/*Tests.java         | true
          **/*Test.java          | false
          a/b/LockTests.class    | true
          a.b.LockTests          | true
          a/*Tests               | false
          Key*, Lock?ests#opens  | true
          !Key*                  | true
          *Tests, !Lock*         | false
          %regex[.*/L[a-z]{1,9}Tests.*] | true
          %regex[(]              | false
          """)
  void reads_surefires_patterns(String pattern, boolean matches) {
    assertThat(new ClassPatterns(List.of(pattern)).matches("a.b.LockTests")).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource({"2.12.4, true", "2.22.2, true", "3.0.0-M4, true", "3.0.0-M5, false", "3.0.0, false"})
  void knows_which_surefire_is_too_old(String version, boolean isTooOld) {
    TestRun run = new TestRun(TestRun.SUREFIRE, version, Poms.surefire("").configuration());

    assertThat(run.isTooOld()).isEqualTo(isTooOld);
  }
}
