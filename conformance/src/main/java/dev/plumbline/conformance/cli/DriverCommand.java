package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.cli.Terminal.Colour;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.session.TargetSettings;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.List;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "driver", description = "Helps the author of a driver.")
final class DriverCommand {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec spec;

  @Command(name = "check", description = "Tries each part of the protocol on a driver.")
  int check(
      @Parameters(paramLabel = "COMMAND", description = "Starts the driver; one argument.")
          String command,
      @Option(
              names = "--timeout",
              paramLabel = "SECONDS",
              defaultValue = "20",
              description = "How long an answer may take (default: ${DEFAULT-VALUE}).")
          String timeout) {
    Terminal terminal = Terminal.on(spec.commandLine().getOut());
    try {
      TargetSession session =
          new TargetSession(
              TargetSettings.driver(command), TargetSettings.seconds(timeout), why -> {});
      CurrentTarget.set(session);
      return Math.max(checkHandshake(session.handshake(), terminal), runProbes(terminal));
    } catch (NoAnswerException e) {
      terminal.line(Colour.RED, "error        " + e.getMessage());
      return ExitCode.NO_ANSWER;
    } finally {
      CurrentTarget.close();
    }
  }

  private static int checkHandshake(Handshake handshake, Terminal terminal) {
    List<String> unknown =
        new TreeSet<>(handshake.capabilities())
            .stream()
                .filter(name -> !name.startsWith("proposal:"))
                .filter(name -> !DriverProbes.CAPABILITIES.contains(name))
                .toList();
    if (unknown.isEmpty() && !handshake.capabilities().isEmpty()) {
      terminal.line("ok           hello: version " + handshake.version());
      return ExitCode.AS_EXPECTED;
    }
    terminal.line(
        Colour.RED,
        "failed       hello: %s. Choose from %s."
            .formatted(
                unknown.isEmpty() ? "no capabilities" : "unknown capabilities " + unknown,
                String.join(", ", DriverProbes.CAPABILITIES)));
    return ExitCode.FAILED;
  }

  private static int runProbes(Terminal terminal) {
    int exit = ExitCode.AS_EXPECTED;
    for (DriverProbes.Probe probe : DriverProbes.all()) {
      try {
        terminal.status(probe.name());
        probe.check().run();
        terminal.line("ok           " + probe.name());
      } catch (UnsupportedByTarget e) {
        terminal.line(Colour.YELLOW, "unsupported  " + probe.name());
      } catch (AssertionError e) {
        terminal.line(Colour.RED, "failed       " + probe.name());
        terminal.line(String.valueOf(e.getMessage()).indent(4));
        exit = ExitCode.FAILED;
      } catch (NoAnswerException e) {
        terminal.line(Colour.RED, "error        " + probe.name());
        terminal.line(String.valueOf(e.getMessage()).indent(4));
        return ExitCode.NO_ANSWER;
      }
    }
    return exit;
  }
}
