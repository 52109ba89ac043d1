package dev.plumbline.harness.gate;

import dev.plumbline.harness.results.Run;

/**
 * Why a declared test did not run. Tests with equal omissions are reported together.
 *
 * @param cause the likely cause, as a sentence
 * @param cure what to do, as a sentence
 * @param isAccident nobody asked for it, so it is red even where other tests cover the same items
 */
public record Omission(String cause, String cure, boolean isAccident) {
  private static final Omission UNUSUAL_NAME =
      new Omission(
          "By default Maven runs only top-level classes whose names start with Test or end in"
              + " Test, Tests or TestCase, and under Failsafe those with IT in its place.",
          "Make it a top-level class whose name ends in Tests.",
          true);
  private static final Omission LEFT_OUT =
      new Omission(
          "A filter left it out, the launcher does not scan its jar, or the results of the job or"
              + " module that runs it are missing.",
          "Run it, or add those results. If the run is partial on purpose, pass --partial.",
          false);

  /** What can be told from the results alone. */
  public static Omission guess(Run.NotRun test) {
    String name = test.className().isEmpty() ? classOf(test) : test.className();
    String simple = name.substring(name.lastIndexOf('.') + 1);
    boolean isUsual = simple.matches("(Test|IT)[^$]*|[^$]*(Tests?|TestCase|IT|ITCase)");
    return isUsual ? LEFT_OUT : UNUSUAL_NAME;
  }

  static String classOf(Run.NotRun test) {
    int hash = test.id().indexOf('#');
    return hash < 0 ? test.id() : test.id().substring(0, hash);
  }
}
