package dev.plumbline.site.internal.console;

import dev.plumbline.manifest.io.Phrase;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Prints lines, from any thread. Text from specs, tests and drivers passes through here, and cannot
 * steer the terminal.
 */
public final class Terminal {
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

  private final Consumer<Span> output;
  private final boolean interactive;
  private final boolean coloured;
  private final Spelling spelling;

  private Terminal(
      Consumer<Span> output, boolean interactive, boolean coloured, Spelling spelling) {
    this.output = output;
    this.interactive = interactive;
    this.coloured = coloured;
    this.spelling = spelling;
  }

  /** With progress and colour if this process has a terminal and its environment allows them. */
  public static Terminal on(PrintWriter out, Spelling spelling) {
    return of(out, isTerminal(), System.getenv(), spelling);
  }

  /** For a file, or for standard error. */
  public static Terminal plain(PrintWriter out, Spelling spelling) {
    return of(out, false, Map.of(), spelling);
  }

  /** For a build's log, in which red is an error and yellow a warning. Each gets single lines. */
  public static Terminal ofLog(
      Consumer<String> infos,
      Consumer<String> warnings,
      Consumer<String> errors,
      Spelling spelling) {
    Map<Colour, Consumer<String>> levels = Map.of(Colour.RED, errors, Colour.YELLOW, warnings);
    return new Terminal(
        span -> span.text().lines().forEach(levels.getOrDefault(span.colour(), infos)),
        false,
        false,
        spelling);
  }

  static Terminal of(
      PrintWriter out, boolean isTerminal, Map<String, String> environment, Spelling spelling) {
    boolean interactive =
        isTerminal && !environment.containsKey("CI") && !"dumb".equals(environment.get("TERM"));
    return new Terminal(
        span -> {
          out.print(span.text());
          out.flush();
        },
        interactive,
        interactive && environment.getOrDefault("NO_COLOR", "").isEmpty(),
        spelling);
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

  public boolean interactive() {
    return interactive;
  }

  /** The words as this terminal's front spells them. */
  public String spell(Phrase phrase) {
    return spelling.of(phrase);
  }

  /** The text may have several lines. */
  public void line(String text) {
    print(printable(text));
  }

  public void line(Colour colour, String text) {
    print(colour, paint(new Span(colour, text)));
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
      output.accept(new Span(Colour.GREY, CLEAR_LINE + printable(text)));
    }
  }

  private String paint(Span span) {
    String text = printable(span.text());
    return coloured ? "\u001b[" + span.colour().code + "m" + text + "\u001b[0m" : text;
  }

  private void print(String text) {
    print(Colour.GREY, text);
  }

  private void print(Colour level, String text) {
    output.accept(new Span(level, (interactive ? CLEAR_LINE : "") + text + System.lineSeparator()));
  }
}
