package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.gaps.Acceptance;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.run.TargetKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a run is asked for.
 *
 * @param suites by id; none for the default ones
 * @param editions by id; none for the one that a gaps file records, or else the default
 * @param test the id of the only test, case or class to run
 * @param gaps each as {@code TARGET=FILE}
 * @param accepted what an update of the gaps excuses at once
 * @param timeout in seconds
 * @param jobs how many targets, and test classes of each, run at once; null for the default
 * @param arguments the values of the options that suites bring
 */
public record RunOptions(
    List<String> suites,
    List<String> classPath,
    List<String> editions,
    List<String> sections,
    @Nullable String test,
    List<String> gaps,
    boolean updateGaps,
    Acceptance accepted,
    String timeout,
    @Nullable Integer jobs,
    Path out,
    @Nullable Path specSource,
    GateOptions gate,
    TargetKind.Arguments arguments) {

  /** A test mostly waits for its answer, so it takes many to keep a driver busy. */
  public static final int DEFAULT_CLASSES = 16;

  int targetsAtOnce() {
    return Objects.requireNonNullElse(jobs, Runtime.getRuntime().availableProcessors() + 2);
  }

  int classesAtOnce() {
    return Objects.requireNonNullElse(jobs, DEFAULT_CLASSES);
  }
}
