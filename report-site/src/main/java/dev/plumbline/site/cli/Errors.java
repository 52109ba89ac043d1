package dev.plumbline.site.cli;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.console.Terminal;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What kept a command from doing its job. None of it exits 1, which says that a test failed. */
final class Errors {
  private static final int LONGEST_CHAIN = 50;
  // Made ahead, as there may be no room for it later.
  private static final String OUT_OF_MEMORY =
      "plumbline: Java ran out of memory. Give it more, as with PLUMBLINE_JAVA_OPTIONS=-Xmx4g or"
          + " java -Xmx4g -jar plumbline.jar.";

  private Errors() {}

  static int report(Throwable thrown, PrintWriter err) {
    if (isOutOfMemory(thrown)) {
      err.println(OUT_OF_MEMORY);
      return ExitCode.BAD_INPUT;
    }
    for (Throwable cause : causes(thrown)) {
      if (cause instanceof InputException bad) {
        Terminal.plain(err, Flags.SPELLING).line("plumbline: " + Flags.SPELLING.of(bad.phrase()));
        return ExitCode.BAD_INPUT;
      }
    }
    err.println("plumbline: this should not happen. Please report it, with these lines:");
    thrown.printStackTrace(err);
    return ExitCode.BAD_INPUT;
  }

  /** A helper thread that dies of it would leave the command waiting for ever. */
  static Thread.UncaughtExceptionHandler exitingWhenOutOfMemory(PrintWriter err) {
    return (thread, thrown) -> {
      if (thrown instanceof OutOfMemoryError) {
        try {
          err.println(OUT_OF_MEMORY);
          System.exit(ExitCode.BAD_INPUT);
        } finally {
          Runtime.getRuntime().halt(ExitCode.BAD_INPUT);
        }
      }
      thrown.printStackTrace(err);
    };
  }

  static int reportUsage(ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    Terminal.plain(err, Flags.SPELLING).line("plumbline: " + withoutValues(e));
    UnmatchedArgumentException.printSuggestions(e, err);
    if (command.getSubcommands().isEmpty()) {
      err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    } else {
      command.usage(err);
    }
    return ExitCode.BAD_INPUT;
  }

  /** A stray word is often the rest of a header or a command that lacks its quotes. */
  private static String withoutValues(ParameterException e) {
    if (!(e instanceof UnmatchedArgumentException stray) || stray.getUnmatched().isEmpty()) {
      return String.valueOf(e.getMessage()).replaceAll("(?s)(but found '--[\\w-]+)=.*", "$1'");
    }
    String first = stray.getUnmatched().get(0);
    if (first.startsWith("-")) {
      return "Unknown option: '" + first.replaceFirst("(?s)[=\\s].*", "") + "'";
    }
    return e.getCommandLine().getSubcommands().isEmpty()
        ? "An argument belongs to no option. Put quotes around a value that has spaces."
        : "Unknown command: '" + first + "'";
  }

  // JRuby turns the error into one of Ruby's, of which only the words are left.
  private static boolean isOutOfMemory(Throwable thrown) {
    return thrown instanceof OutOfMemoryError
        || causes(thrown).stream()
            .anyMatch(
                cause ->
                    cause instanceof OutOfMemoryError
                        || (!(cause instanceof InputException)
                            && String.valueOf(cause.getMessage()).contains("Java heap space")));
  }

  private static List<Throwable> causes(Throwable thrown) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable t = thrown; t != null && chain.size() < LONGEST_CHAIN; t = t.getCause()) {
      chain.add(t);
    }
    return chain;
  }
}
