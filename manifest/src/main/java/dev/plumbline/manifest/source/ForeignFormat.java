package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.audit.AuditImporter;
import dev.plumbline.manifest.source.blocks.DeclaredEncoding;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.RawText;
import dev.plumbline.manifest.source.blocks.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source that only its own tools can read. The way in is the page that they make of it. */
enum ForeignFormat {
  PDF(
      "a PDF file",
      "Import the spec's HTML page or its source. If it has neither, convert it to HTML or to text with numbered headings"),
  WORD(
      "a word processor's document, or another archive",
      "Import the spec's HTML page. Word makes one with Save As \"Web Page, Filtered\""),
  BIKESHED(
      "the source of a Bikeshed page",
      "Import the published HTML page, or the one that \"bikeshed spec\" builds"),
  ECMARKUP(
      "the source of an ecmarkup page",
      "Import the published HTML page, or the one that ecmarkup builds"),
  XML2RFC(
      "the xml2rfc source of an RFC or a draft",
      "Import the published text or HTML page, or the one that xml2rfc builds"),
  RESTRUCTURED_TEXT(
      "reStructuredText",
      "Import the published HTML page, or the one that Sphinx or rst2html builds"),
  DOCBOOK("DocBook", "Import the published HTML page"),
  LATEX("LaTeX", "Import the published HTML page");

  private static final Pattern METADATA =
      Pattern.compile("(?i)<(?:pre|xmp) class=[\"']?metadata\\b");
  private static final Pattern CLAUSE = Pattern.compile("(?i)<emu-(?:clause|import)\\b");
  private static final Pattern DIRECTIVE = Pattern.compile("\\.\\. (?:[\\w-]++::|_[\\w -]++:)");
  private static final Pattern RFC_ROOT = Pattern.compile("(?i)<rfc[\\s>]");
  private static final Pattern BOOK_ROOT =
      Pattern.compile("(?i)docbook|<(?:book|article|chapter)[\\s>]");

  private final String description;
  private final String cure;

  ForeignFormat(String description, String cure) {
    this.description = description;
    this.cure = cure;
  }

  static boolean hasExtension(Path file) {
    return byExtension(file) != null;
  }

  static void refuse(Path file) {
    ForeignFormat format = of(file);
    if (format != null) {
      throw format.refusal(file);
    }
  }

  /** For a file whose format the user has named. Only one that is no text at all is refused. */
  static void warn(Path file, Reading reading) {
    ForeignFormat format = of(file);
    if (format == PDF || format == WORD) {
      throw format.refusal(file);
    } else if (format != null) {
      reading.warn(
          new Place(file.toString(), 1),
          "this is "
              + format.description
              + ", so numbers and text may differ from the published ones. "
              + format.cure
              + ".");
    }
  }

  private InputException refusal(Path file) {
    return new InputException(
        file.toString(), "this is " + description + ", which Plumbline does not read", cure);
  }

  private static @Nullable ForeignFormat of(Path file) {
    String start = firstBytes(file);
    if (start.startsWith("%PDF")) {
      return PDF;
    } else if (Stream.of("PK\3\4", "\u00D0\u00CF\u0011", "{\\rtf").anyMatch(start::startsWith)) {
      return WORD;
    }
    ForeignFormat named = Files.isRegularFile(file) ? byExtension(file) : null;
    return named == null ? byText(DeclaredEncoding.read(file), RawText.extension(file)) : named;
  }

  private static @Nullable ForeignFormat byExtension(Path file) {
    return switch (RawText.extension(file)) {
      case "pdf" -> PDF;
      case "doc", "docx", "odt", "rtf" -> WORD;
      case "bs" -> BIKESHED;
      case "emu" -> ECMARKUP;
      case "rst", "rest" -> RESTRUCTURED_TEXT;
      case "tex" -> LATEX;
      default -> null;
    };
  }

  private static @Nullable ForeignFormat byText(String text, String extension) {
    if (extension.equals("xml") || (text.startsWith("<?xml") && !text.contains("<html"))) {
      return AuditImporter.recognises(text)
          ? null
          : RFC_ROOT.matcher(text).find()
              ? XML2RFC
              : BOOK_ROOT.matcher(text).find() ? DOCBOOK : null;
    }
    List<String> lines = RawText.outsideCode(text);
    if (anyOpens(lines, CLAUSE) && !text.contains("secnum")) {
      return ECMARKUP;
    } else if (anyOpens(lines, METADATA) && !text.contains("secnum")) {
      return BIKESHED;
    }
    return extension.matches("txt|") && !Detection.hasRfcHeader(text) && anyOpens(lines, DIRECTIVE)
        ? RESTRUCTURED_TEXT
        : null;
  }

  private static boolean anyOpens(List<String> lines, Pattern markup) {
    return lines.stream().anyMatch(line -> markup.matcher(line.stripLeading()).lookingAt());
  }

  private static String firstBytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
    } catch (IOException reportedWhenItIsRead) {
      return "";
    }
  }
}
