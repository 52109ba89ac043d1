package dev.plumbline.harness.engine;

import dev.plumbline.harness.TargetProvider;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.platform.engine.ConfigurationParameters;

/** The {@code plumbline.*} configuration parameters. */
record Settings(ConfigurationParameters parameters) {
  static final String GAPS = "plumbline.gaps";
  static final String TEST = "plumbline.test";
  private static final String COVERAGE = "plumbline.coverage";
  private static final String RESULTS_DIR = "plumbline.results.dir";

  /** The target as the settings describe it. */
  TargetProvider.Description target() {
    return new TargetProvider.Description(
        text("plumbline.target.name").orElse("implementation"),
        text("plumbline.target.version").orElse(""),
        Map.of(),
        null,
        null);
  }

  String rerunCommand() {
    return text("plumbline.rerun.command").orElse("mvn test -D" + TEST + "={id}");
  }

  /** Present and empty if the user wants no gaps file. */
  Optional<String> gaps(String specId) {
    return parameters.get(GAPS).map(value -> value.strip().replace("{spec}", specId));
  }

  Path resultsDirectory() {
    try {
      return Path.of(text(RESULTS_DIR).orElse("target/plumbline/results"));
    } catch (InvalidPathException e) {
      throw new InputException(RESULTS_DIR, e.getReason(), "Name a folder");
    }
  }

  boolean coverageOnlyReports() {
    String mode = text(COVERAGE).orElse("enforce");
    return switch (mode.toLowerCase(Locale.ROOT)) {
      case "enforce" -> false;
      case "report" -> true;
      default ->
          throw new InputException(
              COVERAGE, "it cannot be \"" + mode + "\"", "Write enforce or report");
    };
  }

  /** The id of the only test, case or class to run. */
  Optional<String> onlyTest() {
    return text(TEST);
  }

  Optional<String> runId() {
    return text("plumbline.run.id");
  }

  private Optional<String> text(String key) {
    return parameters.get(key).map(String::strip).filter(value -> !value.isEmpty());
  }
}
