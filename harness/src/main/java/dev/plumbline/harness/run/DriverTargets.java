package dev.plumbline.harness.run;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.harness.driver.CommandWords;
import dev.plumbline.harness.driver.DriverCommandLine;
import dev.plumbline.harness.driver.Supervisor;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** {@code --driver NAME=COMMAND}, for a provider that calls {@link Supervisor#ofDriver}. */
@API(status = STABLE, since = "0.1.0")
public final class DriverTargets implements TargetKind {
  private static final Option DRIVER =
      new Option(
          "--driver", "NAME=COMMAND", "Judges the implementation behind a driver of your own.");

  @Override
  public List<Option> options() {
    return List.of(DRIVER);
  }

  @Override
  public List<ChosenTarget> targets(Arguments arguments) {
    return arguments.pairs(DRIVER).entrySet().stream()
        .map(pair -> target(pair.getKey(), pair.getValue()))
        .toList();
  }

  private static ChosenTarget target(String name, String command) {
    String published =
        DriverCommandLine.parse(command).canBePublished()
            ? CommandWords.quote(name + "=" + command)
            : name + "=\"$DRIVER_COMMAND\"";
    return new ChosenTarget(
        name,
        Map.of(ChosenTarget.SETTING, name, Supervisor.DRIVER, command),
        "--driver " + published);
  }
}
