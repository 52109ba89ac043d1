package dev.plumbline.harness.run;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Map;
import org.apiguardian.api.API;

/**
 * One target of a run.
 *
 * @param name what its files and results are called
 * @param parameters the configuration parameters from which the suite's {@code TargetProvider}
 *     starts it. They are never printed or stored, so they may hold secrets.
 * @param arguments the options that name it again, quoted for a shell. They are published as part
 *     of each rerun command, so they must hold no secret.
 * @param shippedAs the name under which the suite may ship gaps for it; empty if no shipped gaps
 *     apply
 */
@API(status = STABLE, since = "0.1.0")
public record ChosenTarget(
    String name, Map<String, String> parameters, String arguments, String shippedAs) {

  /** The setting by which a kind of target usually passes on the name. */
  public static final String SETTING = "plumbline.target";

  /** Whatever the tests call by themselves. The suite may give it another name. */
  public static final ChosenTarget IMPLEMENTATION =
      new ChosenTarget("implementation", Map.of(), "");

  public ChosenTarget {
    parameters = Map.copyOf(parameters);
  }

  public ChosenTarget(String name, Map<String, String> parameters, String arguments) {
    this(name, parameters, arguments, name);
  }

  @Override
  public String toString() {
    return name;
  }
}
