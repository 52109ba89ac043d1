package dev.plumbline.harness.gate;

import dev.plumbline.harness.results.Run;
import dev.plumbline.manifest.Level;
import java.util.function.Function;

/**
 * What the gate must know about the build. Start from {@link #STRICT}.
 *
 * @param partial the run was narrowed on purpose, so what it left out is a warning
 * @param ignoresTestFailures failed tests are warnings, and so is a failed coverage check
 * @param honoursReportMode where a run was set only to report missing coverage, that is a warning
 * @param level the weakest level whose tests can make the gate red
 * @param omissions says why a test did not run
 */
public record GateOptions(
    boolean partial,
    boolean ignoresTestFailures,
    boolean honoursReportMode,
    Level level,
    Function<Run.NotRun, Omission> omissions) {
  public static final GateOptions STRICT =
      new GateOptions(false, false, false, Level.MAY, Omission::guess);

  public GateOptions withPartial(boolean value) {
    return new GateOptions(value, ignoresTestFailures, honoursReportMode, level, omissions);
  }

  public GateOptions withIgnoredTestFailures(boolean value) {
    return new GateOptions(partial, value, honoursReportMode, level, omissions);
  }

  public GateOptions withReportModeHonoured(boolean value) {
    return new GateOptions(partial, ignoresTestFailures, value, level, omissions);
  }

  public GateOptions withLevel(Level value) {
    return new GateOptions(partial, ignoresTestFailures, honoursReportMode, value, omissions);
  }

  public GateOptions withOmissions(Function<Run.NotRun, Omission> value) {
    return new GateOptions(partial, ignoresTestFailures, honoursReportMode, level, value);
  }

  boolean gatesOn(Level other) {
    return other.compareTo(level) <= 0;
  }
}
