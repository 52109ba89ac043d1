package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.source.audit.AuditImporter;
import dev.plumbline.manifest.source.blocks.DeclaredEncoding;
import dev.plumbline.manifest.source.blocks.FrontMatter;
import dev.plumbline.manifest.source.blocks.RawText;
import dev.plumbline.manifest.source.specmd.SpecMdSigns;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a source's format by its extension, and by its text where that leaves a choice. */
final class Detection {
  private static final Pattern ASCIIDOC_HEADING = Pattern.compile("^={1,2} \\S");
  private static final Pattern MARKDOWN_HEADING = Pattern.compile("^#{1,2} \\S");
  private static final Pattern HTML_START = Pattern.compile("(?i)\\s*+<(?:!doctype html|html\\b)");
  private static final Pattern RFC_HEADER =
      Pattern.compile("(?im)^ *+(?:Request for Comments|RFC:? *+\\d|Internet-Draft)");

  private Detection() {}

  /** One chapter in spec-md's dialect shows that they all are. */
  static SourceFormat of(SourceFiles source) {
    boolean alone = source.files().size() == 1;
    return source.files().stream()
        .map(file -> of(file, alone))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Empty where the extension says nothing. Markdown stands for all its dialects. */
  static Optional<SourceFormat> byExtension(Path file) {
    return Optional.ofNullable(
        switch (RawText.extension(file)) {
          case "md", "markdown", "mkd", "mdown", "mdx", "mmark" -> SourceFormat.MARKDOWN;
          case "adoc", "asciidoc", "asc" -> SourceFormat.ASCIIDOC;
          case "html", "htm", "xhtml", "xhtm" -> SourceFormat.HTML;
          case "txt" -> SourceFormat.RFC;
          default -> null;
        });
  }

  private static SourceFormat of(Path file, boolean alone) {
    ForeignFormat.refuse(file);
    String text = DeclaredEncoding.read(file);
    String extension = RawText.extension(file);
    if (extension.equals("xml") && AuditImporter.recognises(text)) {
      return SourceFormat.TCK_AUDIT;
    }
    if (extension.matches("ya?ml|json|xml")) {
      throw unknown(file);
    }
    SourceFormat format =
        byExtension(file)
            .filter(named -> named != SourceFormat.RFC)
            .orElseGet(() -> byText(file, text));
    boolean specMd =
        format == SourceFormat.MARKDOWN
            && !extension.equals("mdx")
            && !FrontMatter.of(text).isDraft()
            && (SpecMdSigns.hasSyntax(text)
                || (alone && !SpecMdSigns.includes(text, false).isEmpty()));
    return specMd ? SourceFormat.SPEC_MD : format;
  }

  static boolean hasRfcHeader(String text) {
    return RFC_HEADER.matcher(text.substring(0, Math.min(text.length(), 2_000))).find();
  }

  private static SourceFormat byText(Path file, String text) {
    if (HTML_START.matcher(text).lookingAt()) {
      return SourceFormat.HTML;
    }
    if (hasRfcHeader(text) && !FrontMatter.of(text).isDraft()) {
      return SourceFormat.RFC;
    }
    List<String> lines = RawText.outsideCode(text);
    long asciiDoc = lines.stream().filter(ASCIIDOC_HEADING.asPredicate()).count();
    long markdown = lines.stream().filter(MARKDOWN_HEADING.asPredicate()).count();
    if (asciiDoc + markdown > 0) {
      return asciiDoc >= markdown ? SourceFormat.ASCIIDOC : SourceFormat.MARKDOWN;
    }
    return byExtension(file).orElseThrow(() -> unknown(file));
  }

  private static InputException unknown(Path file) {
    return new InputException(
        file,
        "this does not look like Markdown, AsciiDoc, RFC text, HTML or a TCK's audit file",
        Phrase.of("Import the spec's published page, or say what this is with ", Option.FORMAT));
  }
}
