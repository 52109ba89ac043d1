package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.source.audit.AuditImporter;
import dev.plumbline.manifest.source.blocks.DeclaredEncoding;
import dev.plumbline.manifest.source.blocks.FrontMatter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats that a spec's source may have. */
public enum SourceFormat {
  SPEC_MD,
  MARKDOWN,
  ASCIIDOC,
  RFC,
  HTML,
  TCK_AUDIT;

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
  private static final Pattern FENCE = Pattern.compile("`{3,}+|~{3,}+");
  private static final Pattern HTML_START = Pattern.compile("(?i)\\s*+<(?:!doctype html|html\\b)");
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
    if (Files.isDirectory(file)) {
      return SpecSources.formatOf(file);
    }
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (extension.matches("x?html?")) {
      return HTML;
    }
    if (extension.equals("xml") && AuditImporter.recognises(DeclaredEncoding.read(file))) {
      return TCK_AUDIT;
    }
    String text = TextFiles.read(file);
    return switch (extension) {
      case "md", "markdown", "mkd" -> markdownDialect(text);
      case "adoc", "asciidoc", "asc" -> ASCIIDOC;
      case "yaml", "yml", "json", "xml" -> throw unknown(file);
      default -> byText(file, text, extension.equals("txt"));
    };
  }

  private static SourceFormat byText(Path file, String text, boolean plainText) {
    String start = text.substring(0, Math.min(text.length(), 2_000));
    if (HTML_START.matcher(start).lookingAt()) {
      return HTML;
    }
    if (RFC_HEADER.matcher(start).find() && !FrontMatter.of(text).kramdown()) {
      return RFC;
    }
    List<String> lines = outsideCode(text);
    long asciiDoc = lines.stream().filter(ASCIIDOC_HEADING.asPredicate()).count();
    long markdown = lines.stream().filter(MARKDOWN_HEADING.asPredicate()).count();
    if (asciiDoc + markdown > 0) {
      return asciiDoc >= markdown ? ASCIIDOC : markdownDialect(text);
    }
    if (plainText) {
      return RFC;
    }
    throw unknown(file);
  }

  private static SourceFormat markdownDialect(String text) {
    return !FrontMatter.of(text).kramdown()
            && outsideCode(text).stream().anyMatch(SPEC_MD_SYNTAX.asPredicate())
        ? SPEC_MD
        : MARKDOWN;
  }

  // The line that opens a block is kept, since it may mark an example.
  private static List<String> outsideCode(String text) {
    List<String> lines = new ArrayList<>();
    String open = null;
    for (String line : text.lines().toList()) {
      Matcher fence = FENCE.matcher(line);
      if (open == null) {
        lines.add(line);
        open = fence.lookingAt() ? fence.group() : null;
      } else if (line.startsWith(open)) {
        open = null;
      }
    }
    return lines;
  }

  private static InputException unknown(Path file) {
    return new InputException(
        file.toString(),
        "this does not look like spec-md, Markdown, AsciiDoc, RFC text or HTML",
        Phrase.of("Name the spec's source, or say what it is with ", Option.FORMAT));
  }
}
