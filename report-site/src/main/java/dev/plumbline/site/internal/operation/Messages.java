package dev.plumbline.site.internal.operation;

import dev.plumbline.site.internal.console.Terminal;
import java.io.PrintWriter;
import java.util.function.Consumer;

/**
 * Where an operation reports to, a line at a time. The text may quote a spec, and is not escaped.
 */
public record Messages(Consumer<String> lines, Consumer<String> warnings) {

  /** One line for each message, and warnings apart from the rest. */
  public static Messages to(PrintWriter out, PrintWriter err) {
    return new Messages(
        text -> Terminal.plain(out).fields(text),
        text -> Terminal.plain(err).fields("warning: " + text));
  }

  public void line(String text) {
    lines.accept(text);
  }

  public void warning(String text) {
    warnings.accept(text);
  }
}
