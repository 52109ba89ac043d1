package dev.plumbline.harness.gate;

import dev.plumbline.harness.results.Run;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.io.Phrase;
import java.util.function.Function;

/**
 * What the gate must know about the build. Start from {@link #DEFAULTS}.
 *
 * @param partial the run is partial on purpose, whatever it left out
 * @param strict warnings are red
 * @param ignoresTestFailures failed tests are warnings, and so is a failed coverage check
 * @param honoursReportMode where a run was set only to report missing coverage, that is a warning
 * @param level the weakest level whose tests can make the gate red
 * @param omissions says why a test did not run
 */
public record GateOptions(
    boolean partial,
    boolean strict,
    boolean ignoresTestFailures,
    boolean honoursReportMode,
    Level level,
    Function<Run.NotRun, Omission> omissions) {
  public static final GateOptions DEFAULTS =
      new GateOptions(false, false, false, false, Level.MAY, Omission::guess);

  public GateOptions withPartial(boolean value) {
    return new GateOptions(value, strict, ignoresTestFailures, honoursReportMode, level, omissions);
  }

  public GateOptions withStrict(boolean value) {
    return new GateOptions(
        partial, value, ignoresTestFailures, honoursReportMode, level, omissions);
  }

  public GateOptions withIgnoredTestFailures(boolean value) {
    return new GateOptions(partial, strict, value, honoursReportMode, level, omissions);
  }

  public GateOptions withReportModeHonoured(boolean value) {
    return new GateOptions(partial, strict, ignoresTestFailures, value, level, omissions);
  }

  public GateOptions withLevel(Level value) {
    return new GateOptions(
        partial, strict, ignoresTestFailures, honoursReportMode, value, omissions);
  }

  public GateOptions withOmissions(Function<Run.NotRun, Omission> value) {
    return new GateOptions(partial, strict, ignoresTestFailures, honoursReportMode, level, value);
  }

  /** A finding that is red only if the gate is strict. */
  public Finding warning(Finding.Kind kind, String message, Phrase advice) {
    return new Finding(kind, strict, message, advice);
  }

  boolean gatesOn(Level other) {
    return other.compareTo(level) <= 0;
  }
}
