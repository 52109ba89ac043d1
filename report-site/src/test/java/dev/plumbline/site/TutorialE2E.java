package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md word for word in an empty folder. */
class TutorialE2E {
  private static final Path DOCS = OutsideMaven.CHECKOUT.resolve("docs");

  /** A file to save, a Maven command to run, or what the last command printed. */
  private static final Pattern STEP =
      Pattern.compile(
          "(?s)`(?<path>[^`\\s]+)`:\n\n```\\w+\n(?<content>.*?)```"
              + "|```sh\nmvn (?<arguments>(?!install).*?)\n```"
              + "|```text\n(?<output>.*?)```");

  private static OutsideMaven maven;
  @TempDir Path project;

  @BeforeAll
  static void install() throws IOException {
    maven = OutsideMaven.installed();
  }

  @Test
  void a_red_build_with_a_site_is_followed_by_a_green_one() throws Exception {
    Rendered site = new Rendered(project.resolve("target/plumbline/site"));
    List<String> seen = new ArrayList<>();
    String log = "";
    Matcher step = STEP.matcher(Files.readString(DOCS.resolve("tutorial.md")));
    while (step.find()) {
      if (step.group("path") != null) {
        assertThat(DOCS.resolve("tutorial/" + step.group("path")))
            .hasContent(step.group("content"));
        save(step.group("path"), step.group("content"));
      } else if (step.group("output") != null) {
        assertThat(log).contains(step.group("output").lines().toList());
      } else {
        OutsideMaven.Build build = maven.run(project, step.group("arguments").split(" ", -1));
        log = build.log();
        assertThat(log)
            .contains("Plumbline site: " + site.folder().toRealPath().toUri() + "index.html");
        seen.add(
            "exit %d, coverage %s, partial %b"
                .formatted(
                    build.exitCode(),
                    site.page("index").selectFirst(".bar.cover").text(),
                    site.page("index").selectFirst(".partial") != null));
        assertThat(site.brokenLinks()).isEmpty();
      }
    }

    assertThat(seen)
        .containsExactly(
            "exit 1, coverage 60.0%, partial false",
            "exit 0, coverage 100%, partial false", "exit 0, coverage 100%, partial true");
  }

  @Test
  void settings_are_used_and_old_results_make_no_site() throws Exception {
    copyTutorial("<out>public</out><sourceUrl>https://example.org/src</sourceUrl>");
    Rendered site = new Rendered(project.resolve("public"));

    assertThat(maven.run(project, "test").exitCode()).isZero();
    assertThat(site.text("section-1.html"))
        .contains("https://example.org/src/durations/PartsTests.java#L");

    save("src/main/java/Broken.java", "not Java");
    assertThat(maven.run(project, "test").log())
        .contains("Broken.java")
        .doesNotContain("Plumbline site");
  }

  private void copyTutorial(String settings) throws IOException {
    Path sources = DOCS.resolve("tutorial/src");
    for (Map.Entry<String, String> file : new Rendered(sources).files().entrySet()) {
      save("src/" + file.getKey(), file.getValue());
    }
    String pom = Files.readString(DOCS.resolve("tutorial/pom.xml"));
    save(
        "pom.xml",
        pom.replace(
            "</extensions>", "</extensions><configuration>" + settings + "</configuration>"));
  }

  private void save(String path, String content) throws IOException {
    Files.createDirectories(project.resolve(path).getParent());
    Files.writeString(project.resolve(path), content);
  }
}
