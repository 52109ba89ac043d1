package dev.plumbline.site.internal.operation;

import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.site.internal.console.Spelling;
import java.util.function.Consumer;

/**
 * Where an operation reports to, a line at a time. The text may quote a spec, and is not escaped.
 */
public record Messages(Consumer<String> lines, Consumer<String> warnings, Spelling spelling) {

  public void line(String text) {
    lines.accept(text);
  }

  public void line(Phrase phrase) {
    line(spelling.of(phrase));
  }

  public void warning(Phrase phrase) {
    warning(spelling.of(phrase));
  }

  public void warning(String text) {
    warnings.accept(text);
  }
}
