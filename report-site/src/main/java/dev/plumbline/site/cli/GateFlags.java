package dev.plumbline.site.cli;

import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.io.InputException;
import java.util.Arrays;
import picocli.CommandLine.Option;

/** What {@code run}, {@code check} and {@code report} share of the gate. */
final class GateFlags {
  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "The weakest level whose tests can fail it: must, should or may (the default).")
  String level = Level.MAY.label();

  @Option(names = "--strict", description = "Makes the gate's warnings red.")
  boolean strict;

  GateOptions options() {
    return GateOptions.DEFAULTS
        .withStrict(strict)
        .withLevel(
            Arrays.stream(Level.values())
                .filter(each -> each.label().equalsIgnoreCase(level))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "--level " + level,
                            "there is no such level",
                            "Write must, should or may")));
  }
}
