package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The formats that a spec's source may have. */
public enum SourceFormat {
  SPEC_MD,
  MARKDOWN,
  ASCIIDOC,
  RFC;

  static final Pattern SPEC_MD_INCLUDE =
      Pattern.compile("^#++ *+\\[[^]]*+]\\(<?(?!\\w+://)[^<>#]+\\.md>?\\)");
  private static final Pattern SPEC_MD_SYNTAX =
      Pattern.compile(
          String.join(
              "|",
              SPEC_MD_INCLUDE.pattern(),
              "^:: ",
              "^```(?:\\w++ ){0,2}(?:counter-)?example *+$",
              "^[A-Z]\\w*+(?:\\[\\w++])? :{1,3}+(?: |$)",
              "^[A-Z]\\w*+\\([\\w, ]*+\\) ?:$",
              "]\\(#sec-"));
  private static final Pattern ASCIIDOC_HEADING = Pattern.compile("(?m)^={1,2} \\S");
  private static final Pattern MARKDOWN_HEADING = Pattern.compile("(?m)^#{1,2} \\S");
  private static final Pattern RFC_HEADER =
      Pattern.compile("(?im)^ *+(?:Request for Comments|RFC:? *+\\d|Internet-Draft)");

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

  /** By the file's extension, and by its text where that leaves a choice. */
  public static SourceFormat of(Path file) {
    String text = TextFiles.read(file);
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "md", "markdown" -> markdownDialect(text);
      case "adoc", "asciidoc", "asc" -> ASCIIDOC;
      case "yaml", "yml", "json", "html", "htm", "xml" -> throw unknown(file);
      default -> byText(file, text, name.endsWith(".txt"));
    };
  }

  private static SourceFormat byText(Path file, String text, boolean plainText) {
    if (RFC_HEADER.matcher(text).region(0, Math.min(text.length(), 2_000)).find()) {
      return RFC;
    }
    if (ASCIIDOC_HEADING.matcher(text).find()) {
      return ASCIIDOC;
    }
    if (MARKDOWN_HEADING.matcher(text).find()) {
      return markdownDialect(text);
    }
    if (plainText) {
      return RFC;
    }
    throw unknown(file);
  }

  private static SourceFormat markdownDialect(String text) {
    boolean inCode = false;
    for (String line : text.lines().toList()) {
      if (!inCode && SPEC_MD_SYNTAX.matcher(line).find()) {
        return SPEC_MD;
      }
      inCode ^= line.startsWith("```") || line.startsWith("~~~");
    }
    return MARKDOWN;
  }

  private static InputException unknown(Path file) {
    return new InputException(
        file.toString(),
        "this does not look like spec-md, Markdown, AsciiDoc or RFC text",
        "Name the spec's source, or say what it is with --format");
  }
}
