package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds what the user has told the engine of one test run, by any of the ways that reach it. */
record EngineSettings(MavenProject project, TestRun run, Properties commandLine) {
  static final String RESULTS_DIR = "plumbline.results.dir";
  static final String RUN_ID = "plumbline.run.id";
  static final String COVERAGE = "plumbline.coverage";
  static final String GAPS = "plumbline.gaps";
  static final String EDITION = "plumbline.spec.edition";
  static final String RERUN = "plumbline.rerun.command";
  private static final String JUNIT_FILE = "/junit-platform.properties";

  /** Looks in the order in which JUnit and Surefire let one source override the next. */
  Optional<String> get(String key) {
    return run.value("properties", "configurationParameters")
        .map(text -> parse(text).getProperty(key))
        .or(() -> Optional.ofNullable(commandLine.getProperty(key)))
        .or(() -> run.element("systemPropertyVariables", key).map(EngineSettings::text))
        .or(() -> inSystemProperties(key))
        .or(() -> run.value("systemPropertiesFile").flatMap(file -> inFile(file, key)))
        .or(() -> run.value("argLine").flatMap(line -> inArgLine(line, key)))
        .or(() -> inFile(project.getBuild().getTestOutputDirectory() + JUNIT_FILE, key))
        .map(String::strip);
  }

  /** What the engine's relative paths start from. */
  Path workingDirectory() {
    return base().resolve(run.value("workingDirectory").orElse(""));
  }

  private Optional<String> inSystemProperties(String key) {
    return run.element("systemProperties", key)
        .or(
            () ->
                run.element("systemProperties").stream()
                    .flatMap(list -> Arrays.stream(list.getChildren("property")))
                    .filter(each -> each.getChild("name") != null)
                    .filter(each -> key.equals(each.getChild("name").getValue()))
                    .findFirst()
                    .map(each -> each.getChild("value")))
        .map(EngineSettings::text);
  }

  private static Optional<String> inArgLine(String line, String key) {
    String name = "-D" + Pattern.quote(key) + "=";
    return Pattern.compile(
            "(?<=\"" + name + ")[^\"]*|(?<=" + name + "\")[^\"]*|(?<=" + name + ")[^\"\\s]+")
        .matcher(line)
        .results()
        .reduce((earlier, later) -> later)
        .map(match -> match.group());
  }

  private Optional<String> inFile(String path, String key) {
    Path file = base().resolve(path);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      Properties properties = new Properties();
      properties.load(in);
      return Optional.ofNullable(properties.getProperty(key));
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private Path base() {
    return project.getBasedir().toPath();
  }

  private static String text(Xpp3Dom element) {
    return element.getValue() == null ? "" : element.getValue();
  }

  private static Properties parse(String text) {
    try {
      Properties properties = new Properties();
      properties.load(new StringReader(text));
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
