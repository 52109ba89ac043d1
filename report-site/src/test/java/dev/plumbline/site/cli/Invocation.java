package dev.plumbline.site.cli;

import dev.plumbline.manifest.io.InputException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import picocli.CommandLine;

record Invocation(int exit, String out, String err) {

  static Invocation manifest(Object... arguments) {
    return of(new ManifestCommand(), arguments);
  }

  static Invocation scaffold(Object... arguments) {
    return of(new ScaffoldCommand(), arguments);
  }

  private static Invocation of(Object command, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        new CommandLine(command)
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .setExecutionExceptionHandler(
                (exception, line, parsed) -> {
                  err.write(
                      exception instanceof InputException bad
                          ? Flags.SPELLING.of(bad.phrase())
                          : exception.toString());
                  return exception instanceof InputException ? 2 : 70;
                })
            .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Invocation(exit, out.toString(), err.toString());
  }
}
