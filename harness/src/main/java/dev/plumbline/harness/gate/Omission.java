package dev.plumbline.harness.gate;

import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Run;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;

/** Why a declared test did not run. It chooses the words of a finding, and never its verdict. */
public record Omission(String cause, Phrase cure) {
  private static final Phrase OR_PARTIAL =
      Phrase.of(" If this run is partial on purpose, pass ", Option.PARTIAL, ".");

  /** For a test that an execution should have run. */
  public static final Omission LOST =
      new Omission(
          "No filter of the build leaves it out, so the tests' JVM may have ended early, or its engine may be missing.",
          "Look above for a crashed fork or another error, and for a call of System.exit.");

  private static final Omission UNUSUAL_NAME =
      new Omission(
          "By default Maven runs only top-level classes whose names start with Test or end in"
              + " Test, Tests or TestCase, and under Failsafe those with IT in its place.",
          "Make it a top-level class whose name ends in Tests.");
  private static final Omission ELSEWHERE =
      new Omission(
          "A filter left it out, its JVM ended early, the launcher does not scan its jar, or the"
              + " results of the job or module that runs it are missing.",
          Phrase.of("Run it, or add those results.", OR_PARTIAL));

  public Omission(String cause, String cure) {
    this(cause, Phrase.of(cure));
  }

  public static Omission of(Excuse excuse) {
    return new Omission(
        "It is left out by " + excuse.filter() + ".",
        Phrase.of("Remove that, or let these tests through.", OR_PARTIAL));
  }

  /** What can be told from the results alone. */
  public static Omission guess(Run.NotRun test) {
    return test.className().isEmpty() || SurefireRules.isUsualName(test.className())
        ? ELSEWHERE
        : UNUSUAL_NAME;
  }

  public Phrase advice() {
    return Phrase.of("Likely cause: ", cause, "\nCure: ", cure);
  }
}
