package dev.plumbline.conformance.cli.manifest;

import java.io.PrintWriter;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** Prints lines in which a spec's text can neither steer the terminal nor break a line or field. */
record Output(PrintWriter out, PrintWriter err) {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

  static Output of(CommandSpec command) {
    return new Output(command.commandLine().getOut(), command.commandLine().getErr());
  }

  void line(String text) {
    fields(text);
  }

  void fields(String... texts) {
    for (int i = 0; i < texts.length; i++) {
      out.print(printable(texts[i]) + (i + 1 < texts.length ? "\t" : "\n"));
    }
    out.flush();
  }

  void warning(String text) {
    err.println("warning: " + printable(text));
    err.flush();
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }
}
