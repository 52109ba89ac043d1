package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The formats that a spec's source may have. */
public enum SourceFormat {
  SPEC_MD,
  MARKDOWN,
  ASCIIDOC,
  RFC,
  HTML,
  TCK_AUDIT;

  /** The spelling on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static SourceFormat named(String label) {
    List<String> labels = Arrays.stream(values()).map(SourceFormat::label).toList();
    int index = labels.indexOf(label.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "Unknown format \"" + label + "\". Use one of " + String.join(", ", labels) + ".");
    }
    return values()[index];
  }

  /** The format that a file or a folder seems to have. */
  public static SourceFormat of(Path source) {
    return SpecSources.formatOf(source);
  }
}
