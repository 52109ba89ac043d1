package dev.plumbline.harness.run;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The tests of one spec, as {@code plumbline run} finds them through {@link
 * java.util.ServiceLoader}. Every suite is made for every run, so load nothing heavy early.
 */
@API(status = STABLE, since = "0.1.0")
public interface Suite {

  /** What {@code --suite} calls it: letters, digits, dots and dashes. */
  String id();

  /** The {@code @SpecCoverage} class, below whose package the tests are. */
  Class<?> coverageClass();

  /** The ways to name what is judged. Each adds its options to {@code run}. */
  default List<TargetKind> targetKinds() {
    return List.of();
  }

  /** What is judged when no option names a target. If there is nothing, the suite does not run. */
  default Optional<ChosenTarget> defaultTarget() {
    return Optional.of(ChosenTarget.IMPLEMENTATION);
  }

  /** The class path resource that holds a target's known gaps. It need not exist. */
  default Optional<String> shippedGaps(String target) {
    return Optional.empty();
  }

  /**
   * The file that {@code --update-gaps} writes in place of a local one, for the suite's authors.
   */
  @API(status = INTERNAL)
  default Optional<Path> sourceOfShippedGaps(ChosenTarget target) {
    return Optional.empty();
  }

  /** Keeps the gaps files of two suites apart: a user's is {@code PREFIX + TARGET.gaps.yaml}. */
  default String gapsPrefix() {
    return "";
  }

  /** Whether test classes may run at the same time, also for different targets. */
  default boolean runsInParallel() {
    return false;
  }

  /**
   * A flag such as {@code --proposals}, for a suite that runs only on request. Its output then goes
   * to a subfolder with the flag's name.
   */
  default Optional<TargetKind.Option> requestFlag() {
    return Optional.empty();
  }
}
