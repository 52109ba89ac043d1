package dev.plumbline.conformance.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Map;
import java.util.regex.Pattern;

/** Prints lines. Text from tests and drivers passes through here, and cannot steer the terminal. */
record Terminal(PrintWriter out, boolean interactive, boolean coloured) {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");
  private static final String CLEAR_LINE = "\r\u001b[K";

  enum Colour {
    RED(31),
    GREEN(32),
    YELLOW(33);

    private final int code;

    Colour(int code) {
      this.code = code;
    }
  }

  static Terminal on(PrintWriter out) {
    return of(out, isTerminal(), System.getenv());
  }

  static Terminal of(PrintWriter out, boolean isTerminal, Map<String, String> environment) {
    boolean interactive =
        isTerminal && !environment.containsKey("CI") && !"dumb".equals(environment.get("TERM"));
    return new Terminal(
        out, interactive, interactive && environment.getOrDefault("NO_COLOR", "").isEmpty());
  }

  // From Java 22 a console may exist without a terminal, and only a newer method tells.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  static String printable(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(found -> "\\\\u{%X}".formatted(found.group().codePointAt(0)));
  }

  void line(String text) {
    print(printable(text));
  }

  void line(Colour colour, String text) {
    print(
        coloured ? "\u001b[" + colour.code + "m" + printable(text) + "\u001b[0m" : printable(text));
  }

  /** A line that the next one replaces; nothing where there is no terminal. */
  void status(String text) {
    if (interactive) {
      out.print(CLEAR_LINE + printable(text));
      out.flush();
    }
  }

  private void print(String text) {
    out.println(interactive ? CLEAR_LINE + text : text);
    out.flush();
  }
}
