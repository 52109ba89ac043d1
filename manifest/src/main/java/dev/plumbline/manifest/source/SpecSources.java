package dev.plumbline.manifest.source;

import java.nio.file.Path;
import java.util.Comparator;

/** Reads a specification's source. */
public final class SpecSources {
  private SpecSources() {}

  /** Reads a root document, the folder that holds one, or a folder of chapters. */
  public static ImportedSpec read(Path source) {
    return read(source, ImportOptions.NONE);
  }

  public static ImportedSpec read(Path source, SourceFormat format) {
    return read(source, ImportOptions.NONE.withFormat(format));
  }

  public static ImportedSpec read(Path source, ImportOptions options) {
    SourceFiles files = SourceFiles.of(source);
    SourceFormat format = options.format() == null ? formatOf(files) : options.format();
    SpecBuilder spec = new SpecBuilder(files.source(), options);
    files.warnOfSkipped(spec);
    return switch (format) {
      case SPEC_MD -> SpecMdImporter.read(files, spec);
      case RFC -> {
        if (files.isChapters()) {
          throw SourceFiles.noRoot(source);
        }
        yield RfcImporter.read(new Includes().root(files.first()), spec);
      }
      case MARKDOWN -> {
        Library.COMMONMARK.requireFor(source);
        yield MarkdownImporter.read(files, spec);
      }
      case ASCIIDOC -> {
        Library.ASCIIDOCTOR.requireFor(source);
        Library.JSOUP.requireFor(source);
        yield AsciiDocImporter.read(files, options, spec);
      }
      case HTML -> {
        Library.JSOUP.requireFor(source);
        yield HtmlImporter.read(files, spec);
      }
    };
  }

  /** The format that a file or a folder seems to have. */
  public static SourceFormat formatOf(Path source) {
    return formatOf(SourceFiles.of(source));
  }

  /** The root document of a folder. A file, or a folder of chapters, stands for itself. */
  public static Path rootDocument(Path source) {
    return SourceFiles.of(source).source();
  }

  // One chapter in spec-md's dialect shows that they all are.
  static SourceFormat formatOf(SourceFiles files) {
    return files.files().stream()
        .map(SourceFormat::of)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
