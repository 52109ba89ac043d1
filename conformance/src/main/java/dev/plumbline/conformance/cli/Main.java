package dev.plumbline.conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.conformance.cli.corpus.CorpusCommand;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.terminal.Subcommand;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.junit.platform.commons.support.ReflectionSupport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

@Command(
    name = "plumbline",
    description = "Ties tests to a specification, and judges GraphQL implementations.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:all is as expected",
      "1:a test or the coverage check failed",
      "2:bad usage or input",
      "3:a target could not be started, or gave an error"
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Shows Plumbline's version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    // A target in this JVM follows the locale, and its results must not depend on the machine.
    Locale.setDefault(Locale.ROOT);
    System.exit(
        execute(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    line.getCommandSpec()
        .version("Plumbline " + Main.class.getPackage().getImplementationVersion());
    Map<String, Supplier<Object>> commands = commands();
    // Picocli inspects each command that it is given, which a short run would feel.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().removeIf(name -> !name.equals(args[0]));
    }
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    int exit =
        line.setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, ignored) -> badUsage(e))
            .setExecutionExceptionHandler((e, command, ignored) -> badInput(e, command))
            .execute(args);
    out.flush();
    err.flush();
    return exit;
  }

  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand::new);
    commands.put("report", ReportCommand::new);
    for (String name :
        List.of(
            "conformance.cli.manifest.ManifestCommand",
            "conformance.cli.manifest.ScaffoldCommand",
            "harness.scaffold.ScaffoldCommand")) {
      ReflectionSupport.tryToLoadClass("dev.plumbline." + name)
          .ifSuccess(
              type ->
                  commands.put(
                      type.getAnnotation(Command.class).name(),
                      () -> ReflectionSupport.newInstance(type)));
    }
    ServiceLoader.load(Subcommand.class).stream()
        .forEach(
            found -> commands.put(found.type().getAnnotation(Command.class).name(), found::get));
    commands.put("driver", DriverCommand::new);
    commands.put("corpus", CorpusCommand::new);
    return commands;
  }

  private static int badUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("plumbline: " + Terminal.printable(String.valueOf(e.getMessage())));
    UnmatchedArgumentException.printSuggestions(e, err);
    if (command.getSubcommands().isEmpty()) {
      err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    } else {
      command.usage(err);
    }
    return ExitCode.BAD_INPUT;
  }

  private static int badInput(Exception e, CommandLine command) throws Exception {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException) {
        command
            .getErr()
            .println("plumbline: " + Terminal.printable(String.valueOf(cause.getMessage())));
        return ExitCode.BAD_INPUT;
      }
    }
    throw e;
  }
}
