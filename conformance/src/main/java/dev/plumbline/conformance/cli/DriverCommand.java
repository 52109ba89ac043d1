package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.session.Capabilities;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.driver.DriverCommandLine;
import dev.plumbline.harness.driver.DriverConnection;
import dev.plumbline.harness.driver.Supervisor;
import dev.plumbline.site.cli.ExitCode;
import dev.plumbline.site.cli.Flags;
import dev.plumbline.site.cli.Subcommand;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.console.Terminal.Colour;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "driver", description = "Helps the author of a GraphQL driver.")
public final class DriverCommand implements Subcommand {
  private final Queue<String> answers = new ConcurrentLinkedQueue<>();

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
    Terminal terminal = Flags.out(spec);
    DriverConnection driver =
        new DriverConnection(DriverCommandLine.parse(command).words(), answers::add);
    try {
      TargetSession session =
          new TargetSession(new Supervisor(driver, Supervisor.seconds(timeout), why -> {}));
      CurrentTarget.set(session);
      List<DriverProbes.Probe> probes =
          new ArrayList<>(List.of(hello(session.handshake(), driver)));
      probes.addAll(DriverProbes.all());
      if (driver.isPipelining()) {
        probes.add(DriverProbes.pipelining(session));
      }
      return run(probes, driver, terminal);
    } catch (NoAnswerException e) {
      terminal.line(Colour.RED, "error        " + e.getMessage());
      return ExitCode.NO_ANSWER;
    } finally {
      CurrentTarget.close();
    }
  }

  private static DriverProbes.Probe hello(Handshake handshake, DriverConnection driver) {
    return new DriverProbes.Probe(
        "hello: version " + driver.withoutSecrets(handshake.version()),
        () ->
            Capabilities.problemWith(handshake.capabilities())
                .ifPresent(
                    problem -> {
                      throw new AssertionError(problem);
                    }));
  }

  private int run(List<DriverProbes.Probe> probes, DriverConnection driver, Terminal terminal) {
    ProtocolSchema schema = new ProtocolSchema();
    int exit = ExitCode.AS_EXPECTED;
    for (DriverProbes.Probe probe : probes) {
      List<String> problems = new ArrayList<>();
      boolean supported = true;
      try {
        terminal.status(probe.name());
        probe.check().run();
      } catch (UnsupportedByTarget e) {
        supported = false;
      } catch (AssertionError e) {
        problems.add(String.valueOf(e.getMessage()));
      } catch (NoAnswerException e) {
        terminal.line(Colour.RED, "error        " + probe.name());
        terminal.line(String.valueOf(e.getMessage()).indent(4));
        return ExitCode.NO_ANSWER;
      }
      for (String answer = answers.poll(); answer != null; answer = answers.poll()) {
        schema.problemsWith(answer).stream()
            .map("The answer does not fit the protocol's JSON Schema at "::concat)
            .forEach(problems::add);
      }
      if (!problems.isEmpty()) {
        terminal.line(Colour.RED, "failed       " + probe.name());
        terminal.line(driver.withoutSecrets(String.join("\n", problems)).indent(4));
        exit = ExitCode.FAILED;
      } else if (supported) {
        terminal.line("ok           " + probe.name());
      } else {
        terminal.line(Colour.YELLOW, "unsupported  " + probe.name());
      }
    }
    return exit;
  }
}
