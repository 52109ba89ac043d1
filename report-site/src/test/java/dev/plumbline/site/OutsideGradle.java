package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.AtomicFiles;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A real Gradle, for which the plugin has been installed as the manual says. */
record OutsideGradle(OutsideMaven maven, String program) {
  private static final Path HOME = Path.of("target/gradle-home").toAbsolutePath();
  private static final Set<OutsideGradle> STARTED = new HashSet<>();

  static OutsideGradle eight() throws Exception {
    return start("gradle");
  }

  static OutsideGradle nine() throws Exception {
    eight();
    return start("gradle9");
  }

  private static OutsideGradle start(String program) throws Exception {
    OutsideGradle gradle = new OutsideGradle(OutsideMaven.installed(), program);
    if (STARTED.isEmpty()) {
      AtomicFiles.write(
          HOME.resolve("gradle.properties"),
          "org.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC\norg.gradle.daemon.idletimeout=600000\n");
      gradle.green(OutsideMaven.CHECKOUT, "-p", "report-site/gradle-plugin", "publishToMavenLocal");
    }
    STARTED.add(gradle);
    return gradle;
  }

  /** Daemons are kept from test to test, since each takes long to start. */
  static void stopAll() throws Exception {
    for (OutsideGradle gradle : STARTED) {
      gradle.run(HOME, "--stop");
    }
  }

  String green(Path project, String... arguments) throws Exception {
    OutsideMaven.Build build = run(project, arguments);
    assertThat(build.exitCode()).as(build.log()).isZero();
    return build.log();
  }

  String red(Path project, String... arguments) throws Exception {
    OutsideMaven.Build build = run(project, arguments);
    assertThat(build.exitCode()).as(build.log()).isOne();
    return build.log();
  }

  private OutsideMaven.Build run(Path project, String... arguments) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
                program,
                "-g",
                HOME.toString(),
                "--warning-mode=fail",
                "-Dmaven.repo.local=" + maven.repository())
            .directory(project.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1");
    return maven.run(builder);
  }
}
