package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.cli.Terminal.Colour;
import dev.plumbline.conformance.examples.SpecExamples;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.TargetSettings;
import dev.plumbline.harness.NoAnswerException;
import java.util.Map;
import java.util.Optional;

/** Has a target parse the spec's own examples. What it finds counts towards no figure. */
final class ExamplesReport {
  private ExamplesReport() {}

  static int print(SpecExamples examples, ChosenTarget target, Terminal terminal) {
    Map<String, String> parameters = target.parameters();
    try {
      CurrentTarget.set(
          new TargetSettings(key -> Optional.ofNullable(parameters.get(key))).open(why -> {}));
      print(examples.check(), terminal);
      return ExitCode.AS_EXPECTED;
    } catch (NoAnswerException e) {
      terminal.line(Colour.RED, "The spec's examples could not be checked. " + e.getMessage());
      return ExitCode.NO_ANSWER;
    } finally {
      CurrentTarget.close();
    }
  }

  private static void print(SpecExamples.Findings findings, Terminal terminal) {
    terminal.line(
        "The spec's examples: %d of %d parse as they should; %d left out."
            .formatted(findings.parsed(), findings.checked(), findings.leftOut()));
    for (SpecExamples.Mismatch mismatch : findings.mismatches()) {
      terminal.line(Colour.YELLOW, "  " + mismatch.section() + " #" + mismatch.anchor());
      terminal.line(mismatch.detail().indent(4).stripTrailing());
    }
  }
}
