package dev.plumbline.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.site.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the tutorial's project through Maven, Gradle and the command line. */
record Fronts(UserProject project) {
  /** Each front names its own command to run a test again. */
  private static final Pattern RERUN =
      Pattern.compile("(?m)^.*(plumbline\\.test|plumbline run |subs=).*\\n");

  private record Outcome(int exit, String summary, String results, Map<String, String> site) {
    void assertSameAs(Outcome other) {
      assertThat(exit).isEqualTo(other.exit);
      assertThat(summary).isEqualTo(other.summary);
      assertThat(results).isEqualTo(other.results);
      assertThat(site.keySet()).isEqualTo(other.site.keySet());
      site.forEach(
          (name, text) ->
              assertThat(new ByteArrayInputStream(text.getBytes(UTF_8)))
                  .as(name)
                  .hasContent(other.site.get(name)));
    }

    static Outcome of(int exit, String log, Path folder) throws IOException {
      String lines = log.replaceAll("(?m)^\\[[A-Z]+] ", "").replaceAll("(?m)^\\s*\\n", "");
      Matcher summary =
          Pattern.compile("(?sm)^implementation against .*?\\n(?=Site: |Results: )").matcher(lines);
      assertThat(summary.find()).as(log).isTrue();
      Map<String, String> site = new TreeMap<>();
      try (Stream<Path> files = Files.list(folder.resolve("site"))) {
        for (Path file : files.toList()) {
          site.put(file.getFileName().toString(), withoutReruns(Files.readString(file)));
        }
      }
      String results = Files.readString(folder.resolve("results/implementation.json"));
      return new Outcome(exit, withoutReruns(summary.group()), withoutReruns(results), site);
    }
  }

  void assertAlike(int exit, String verdict) throws Exception {
    Path folder = project.folder();
    OutsideMaven.Build byMaven = OutsideMaven.installed().run(folder, "verify");
    Outcome maven =
        Outcome.of(byMaven.exitCode(), byMaven.log(), folder.resolve("target/plumbline"));

    OutsideGradle gradle = OutsideGradle.eight();
    String log = exit == 0 ? gradle.green(folder, "check") : gradle.red(folder, "check");

    assertThat(maven.exit).isEqualTo(exit);
    assertThat(maven.summary).contains(verdict);
    assertThat(maven.site).containsKeys("index.html", "section-2.html");
    Outcome.of(exit, log, folder.resolve("build/plumbline")).assertSameAs(maven);
    byCommandLine(folder).assertSameAs(maven);
  }

  private static Outcome byCommandLine(Path folder) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "--class-path",
                "target/test-classes",
                "--class-path",
                "target/classes",
                "--spec-source",
                "spec.md",
                "--out",
                "out")
            .directory(folder.toFile());
    if (Files.exists(folder.resolve("gaps.yaml"))) {
      builder.command().addAll(List.of("--gaps", "implementation=gaps.yaml"));
    }
    OutsideMaven.Build run = OutsideMaven.installed().run(builder);
    return Outcome.of(run.exitCode(), run.log(), folder.resolve("out"));
  }

  private static String withoutReruns(String text) {
    return RERUN.matcher(text).replaceAll("");
  }
}
