package dev.plumbline.harness.run;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.manifest.io.InputException;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * One way to name targets on the command line, such as {@code --driver} or {@code --url}. Suites
 * that share a kind all run on each of its targets.
 */
@API(status = STABLE, since = "0.1.0")
public interface TargetKind {

  List<Option> options();

  /**
   * The targets that the user named, often none. Nothing is started yet: the suite's {@code
   * TargetProvider} does that, from each target's parameters.
   *
   * @throws InputException if an option is wrong
   */
  List<ChosenTarget> targets(Arguments arguments);

  /**
   * An option of {@code run}. It may be repeated.
   *
   * @param name such as {@code --url}
   * @param label what the help shows for its value, such as {@code NAME=URL}; empty for a flag
   */
  record Option(String name, String label, String description) {}

  /** What the user typed. */
  interface Arguments {
    /** In the order given. A flag has the value {@code true} if it was given. */
    List<String> values(Option option);

    /** The values of a {@code NAME=VALUE} option, by names that are fit for a target. */
    Map<String, String> pairs(Option option);

    /** Tells the user something that fails nothing. The same words are shown once. */
    void notice(String text);
  }
}
