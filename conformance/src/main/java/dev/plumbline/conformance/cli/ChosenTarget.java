package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.catalog.CommandWords;
import dev.plumbline.conformance.session.TargetSettings;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One target of a run.
 *
 * @param driver the command that the user gave, or null for a target that has a name of its own
 */
record ChosenTarget(String name, @Nullable String driver, String timeout, Gaps gaps, Suite suite) {

  /** The configuration parameters that make the engine judge this target. */
  Map<String, String> parameters() {
    Map<String, String> parameters = new HashMap<>();
    parameters.put(TargetSettings.TARGET, name);
    parameters.put(TargetSettings.TIMEOUT, timeout);
    parameters.put("plumbline.target.name", name);
    parameters.put("plumbline.rerun.command", rerunCommand());
    if (driver != null) {
      parameters.put(TargetSettings.DRIVER, driver);
    }
    gaps.existingFile().ifPresent(file -> parameters.put("plumbline.gaps", file.toString()));
    return parameters;
  }

  private String rerunCommand() {
    return "./plumbline run "
        + (suite == Suite.PROPOSALS ? "--proposals " : "")
        + (driver == null
            ? "--target " + name
            : "--driver " + CommandWords.quote(name + "=" + driver))
        + (gaps.given() ? " --gaps " + CommandWords.quote(name + "=" + gaps.file()) : "")
        + " --test {id} --out target/plumbline-rerun --no-site";
  }
}
