package dev.plumbline.site.internal.console;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Prints lines, from any thread. Text from specs, tests and drivers passes through here, and cannot
 * steer the terminal.
 */
public record Terminal(PrintWriter out, boolean interactive, boolean coloured) {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");
  private static final Pattern SEPARATOR = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");
  private static final String CLEAR_LINE = "\r\u001b[K";

  public enum Colour {
    RED(31),
    GREEN(32),
    YELLOW(33),
    CYAN(36),
    GREY(90);

    private final int code;

    Colour(int code) {
      this.code = code;
    }
  }

  /** A stretch of a line that has several colours. */
  public record Span(Colour colour, String text) {}

  /** With progress and colour if this process has a terminal and its environment allows them. */
  public static Terminal on(PrintWriter out) {
    return of(out, isTerminal(), System.getenv());
  }

  /** For a log, or for standard error. */
  public static Terminal plain(PrintWriter out) {
    return new Terminal(out, false, false);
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

  /** Spells out each control character but the line feed and the tab. */
  public static String printable(String text) {
    if (isPlainAscii(text)) {
      return text;
    }
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(found -> "\\\\u{%X}".formatted(found.group().codePointAt(0)));
  }

  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Such as "1 test" or "2 tests". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The text may have several lines. */
  public void line(String text) {
    print(printable(text));
  }

  public void line(Colour colour, String text) {
    print(paint(new Span(colour, text)));
  }

  public void spans(Span... spans) {
    print(Arrays.stream(spans).map(this::paint).collect(Collectors.joining()));
  }

  /** Exactly one line, with a tab between the fields, whatever they hold. */
  public void fields(String... texts) {
    print(
        Arrays.stream(texts)
            .map(text -> printable(SEPARATOR.matcher(text).replaceAll(" ")))
            .collect(Collectors.joining("\t")));
  }

  /** A line that the next one replaces; nothing where there is no terminal. */
  public void status(String text) {
    if (interactive) {
      out.print(CLEAR_LINE + printable(text));
      out.flush();
    }
  }

  private String paint(Span span) {
    String text = printable(span.text());
    return coloured ? "\u001b[" + span.colour().code + "m" + text + "\u001b[0m" : text;
  }

  private void print(String text) {
    out.println(interactive ? CLEAR_LINE + text : text);
    out.flush();
  }
}
