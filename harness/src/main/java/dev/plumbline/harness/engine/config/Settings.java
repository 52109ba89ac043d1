package dev.plumbline.harness.engine.config;

import dev.plumbline.harness.TargetProvider;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.platform.engine.ConfigurationParameters;

/** The {@code plumbline.*} configuration parameters. */
public record Settings(ConfigurationParameters parameters) {
  public static final String GAPS = "plumbline.gaps";
  public static final String TEST = "plumbline.test";
  public static final String SECTION = "plumbline.section";
  public static final String ENGINE = "plumbline.engine";
  public static final String RUN_ID = "plumbline.run.id";
  public static final String EDITION = "plumbline.spec.edition";
  private static final String RERUN = "plumbline.rerun.command";
  private static final String EMPTY_BODY = "plumbline.empty.body";
  private static final String COVERAGE = "plumbline.coverage";
  private static final String RESULTS_DIR = "plumbline.results.dir";

  /** The target as the settings describe it. */
  public TargetProvider.Description target() {
    return new TargetProvider.Description(
        text("plumbline.target.name").orElse("implementation"),
        text("plumbline.target.version").orElse(""),
        Map.of(),
        null,
        null);
  }

  public String rerunCommand() {
    return text(RERUN).orElse(mavenRerunCommand("test", edition()));
  }

  /** Runs one test by building up to a phase, with {@code {id}} for the test. */
  public static String mavenRerunCommand(String phase, Optional<String> edition) {
    String option =
        edition
            .filter(id -> id.matches("[\\w.-]+"))
            .map(id -> " -D" + EDITION + "=" + id)
            .orElse("");
    return "mvn " + phase + option + " -D" + TEST + "={id}";
  }

  /** Present and empty if the user wants no gaps file. */
  public Optional<String> gaps(String specId) {
    return gapsAsWritten().map(value -> value.strip().replace("{spec}", specId));
  }

  /** Whether the setting names a gaps file for each spec, which not every spec need have. */
  public boolean hasGapsPattern() {
    return gapsAsWritten().filter(value -> value.contains("{spec}")).isPresent();
  }

  /** An IDE passes on nothing of the plugin's settings. */
  private Optional<String> gapsAsWritten() {
    boolean isLaunchedByHand =
        Stream.of(RUN_ID, Build.SUREFIRE_PROPERTY, RERUN).allMatch(key -> text(key).isEmpty());
    return parameters
        .get(GAPS)
        .or(() -> isLaunchedByHand ? BuildFiles.HERE.gaps() : Optional.empty());
  }

  /** Whether a build has the plugin's block, and does not run its gate. */
  public boolean lacksGate() {
    return !hasRunId() && BuildFiles.HERE.hasIdleBlock();
  }

  public boolean hasRunId() {
    return text(RUN_ID).isPresent();
  }

  /** Whether this very run was told where its results go, and not just the project as a whole. */
  public boolean namesResultsDirectory() {
    return text(RESULTS_DIR).isPresent() && !text(RESULTS_DIR).equals(inJUnitsFile(RESULTS_DIR));
  }

  public Path resultsDirectory() {
    try {
      return Path.of(text(RESULTS_DIR).orElse("target/plumbline/results"));
    } catch (InvalidPathException e) {
      throw new InputException(RESULTS_DIR, e.getReason(), "Name a folder");
    }
  }

  /** A bad value must not end discovery, so it is refused only when this is called. */
  public void validate() {
    requireOneOf(COVERAGE, "enforce", "report");
    requireOneOf(EMPTY_BODY, "warn", "uncovered");
    requireOneOf(ENGINE, "plumbline", "jupiter");
  }

  public boolean coverageOnlyReports() {
    return is(COVERAGE, "report");
  }

  public boolean emptyBodyCovers() {
    return !is(EMPTY_BODY, "uncovered");
  }

  /** Whether the build always leaves out some tests, and means to. */
  boolean isPartial() {
    return is("plumbline.partial", "true");
  }

  /** The id of the edition to judge by, or {@code latest}. */
  public Optional<String> edition() {
    return text(EDITION);
  }

  /** The id of the only test, case or class to run. */
  public Optional<String> onlyTest() {
    return text(TEST);
  }

  /** The only sections to run, as they are written. None means all. */
  public List<String> sections() {
    return text(SECTION).map(list -> List.of(list.split("\\s*,\\s*", -1))).orElse(List.of());
  }

  public boolean leavesSectionsWithJupiter() {
    return is(ENGINE, "jupiter");
  }

  /**
   * Whether this is the launcher that Arquillian starts in its container, for the body of a test
   * that is being judged outside. It is no run of ours.
   */
  public boolean isInsideContainer() {
    return is("insideArquillian", "true");
  }

  public boolean isDryRun() {
    return is("junit.platform.execution.dryRun.enabled", "true");
  }

  /** A sentence for each setting of a Maven goal that looks like one of ours. */
  public List<String> hints() {
    return Stream.of(List.of("plumbline.sections", SECTION), List.of("plumbline.edition", EDITION))
        .filter(names -> text(names.get(0)).isPresent() && text(names.get(1)).isEmpty())
        .map(
            names ->
                "%s belongs to a goal of the Maven plugin, and has no effect on tests. For those, set %s=%s."
                    .formatted(names.get(0), names.get(1), text(names.get(0)).orElse("")))
        .toList();
  }

  /** Whether two sets of parameters give the same values. */
  public boolean agreeWith(Settings other) {
    return parameters.equals(other.parameters)
        || Stream.concat(parameters.keySet().stream(), other.parameters.keySet().stream())
            .allMatch(key -> parameters.get(key).equals(other.parameters.get(key)));
  }

  private static Optional<String> inJUnitsFile(String key) {
    Properties file = new Properties();
    try (InputStream in =
        Thread.currentThread()
            .getContextClassLoader()
            .getResourceAsStream("junit-platform.properties")) {
      if (in != null) {
        file.load(in);
      }
    } catch (IOException reportedByJUnit) {
      return Optional.empty();
    }
    return Optional.ofNullable(file.getProperty(key)).map(String::strip);
  }

  private boolean is(String key, String value) {
    return text(key).filter(value::equalsIgnoreCase).isPresent();
  }

  private void requireOneOf(String key, String usual, String other) {
    String value = text(key).orElse(usual);
    if (!value.equalsIgnoreCase(usual) && !value.equalsIgnoreCase(other)) {
      throw new InputException(
          key, "it cannot be \"" + value + "\"", "Write " + usual + " or " + other);
    }
  }

  Optional<String> text(String key) {
    return parameters.get(key).map(String::strip).filter(value -> !value.isEmpty());
  }
}
