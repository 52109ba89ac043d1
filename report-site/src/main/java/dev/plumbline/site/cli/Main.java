package dev.plumbline.site.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.site.internal.operation.run.UserClassPath;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. Each {@link Subcommand} on the class path adds to its commands. */
@Command(
    name = "plumbline",
    description = "Ties tests to a specification, and judges its implementations.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:all is as expected",
      "1:a test or the coverage check failed",
      "2:bad usage or input, or too little memory",
      "3:a target could not be started, or gave an error"
    })
public final class Main {
  private static final List<Class<?>> OWN =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          GapsCommand.class,
          ResultsCommand.class,
          ScaffoldCommand.class,
          ManifestCommand.class,
          ReportCommand.class);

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
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    Thread.setDefaultUncaughtExceptionHandler(Errors.exitingWhenOutOfMemory(err));
    System.exit(execute(new PrintWriter(System.out, true, UTF_8), err, args));
  }

  /** Returns the exit code, and throws nothing. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    try {
      Optional<ClassLoader> loader = UserClassPath.loaderFor(args);
      return loader.isPresent() ? executeIn(loader.get(), out, err, args) : parse(out, err, args);
    } catch (Throwable thrown) {
      return Errors.report(thrown, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int executeIn(ClassLoader loader, PrintWriter out, PrintWriter err, String[] args)
      throws ReflectiveOperationException {
    Method parse =
        loader
            .loadClass(Main.class.getName())
            .getDeclaredMethod("parse", PrintWriter.class, PrintWriter.class, String[].class);
    parse.setAccessible(true);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return (Integer) parse.invoke(null, out, err, args);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  // It catches for itself, since under --class-path its exceptions are of another loader's classes.
  private static int parse(PrintWriter out, PrintWriter err, String[] args) {
    try {
      CommandLine line = new CommandLine(new Main());
      line.getCommandSpec()
          .version("Plumbline " + Main.class.getPackage().getImplementationVersion());
      commands(args).forEach(line::addSubcommand);
      return line.setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((e, ignored) -> Errors.reportUsage(e, err))
          .setExecutionExceptionHandler((e, command, ignored) -> Errors.report(e, err))
          .execute(args);
    } catch (Throwable thrown) {
      return Errors.report(thrown, err);
    }
  }

  private static Map<String, Class<?>> commands(String[] args) {
    Map<String, Class<?>> commands = new TreeMap<>();
    Stream.concat(
            OWN.stream(),
            ServiceLoader.load(Subcommand.class).stream().map(ServiceLoader.Provider::type))
        .forEach(type -> commands.put(type.getAnnotation(Command.class).name(), type));
    // Picocli inspects each command that it is given, which a short run would feel.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().removeIf(name -> !name.equals(args[0]));
    }
    return commands;
  }
}
