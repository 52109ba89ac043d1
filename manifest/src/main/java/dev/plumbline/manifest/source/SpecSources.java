package dev.plumbline.manifest.source;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.asciidoc.AsciiDocImporter;
import dev.plumbline.manifest.source.audit.AuditImporter;
import dev.plumbline.manifest.source.blocks.Library;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.html.HtmlImporter;
import dev.plumbline.manifest.source.markdown.MarkdownImporter;
import dev.plumbline.manifest.source.rfc.RfcImporter;
import dev.plumbline.manifest.source.specmd.SpecMdImporter;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Reads a specification's source. */
@API(status = STABLE, since = "0.1.0")
public final class SpecSources {
  private SpecSources() {}

  /** Reads a root document, the folder that holds one, or a folder of chapters. */
  public static ImportedSpec read(Path source) {
    return read(source, ImportOptions.NONE);
  }

  @API(status = INTERNAL)
  public static ImportedSpec read(Path source, SourceFormat format) {
    return read(source, ImportOptions.NONE.withFormat(format));
  }

  @API(status = INTERNAL)
  public static ImportedSpec read(Path source, ImportOptions options) {
    SourceFiles files = SourceFiles.of(source, options.format());
    SourceFormat format = options.format() == null ? Detection.of(files) : options.format();
    Reading reading = files.reading(UnaryOperator.identity(), options.role());
    if (options.format() != null) {
      files.files().forEach(file -> ForeignFormat.warn(file, reading));
    }
    Spec header = read(format, reading, options);
    Function<UnaryOperator<String>, Reading> again =
        filter -> {
          Reading other = files.reading(filter, null);
          read(format, other, options);
          return other;
        };
    return new SpecBuilder(reading, options)
        .build(
            header,
            new UnreadFiles(files, reading),
            new FormerFingerprints(format, reading, again));
  }

  private static Spec read(SourceFormat format, Reading reading, ImportOptions options) {
    Path source = reading.source();
    return switch (format) {
      case SPEC_MD -> SpecMdImporter.read(reading);
      case RFC -> {
        if (reading.isChapters()) {
          throw SourceFiles.noRoot(source);
        }
        yield RfcImporter.read(reading.includes().root(source), reading);
      }
      case MARKDOWN -> {
        Library.COMMONMARK.requireFor(source);
        yield MarkdownImporter.read(reading);
      }
      case ASCIIDOC -> {
        Library.ASCIIDOCTOR.requireFor(source);
        Library.JSOUP.requireFor(source);
        yield AsciiDocImporter.read(reading, options.attributes(), options.base());
      }
      case TCK_AUDIT -> AuditImporter.read(reading);
      case HTML -> {
        Library.JSOUP.requireFor(source);
        yield HtmlImporter.read(reading);
      }
    };
  }

  /** The format that a file or a folder seems to have. */
  @API(status = INTERNAL)
  public static SourceFormat formatOf(Path source) {
    return Detection.of(SourceFiles.of(source, null));
  }

  /** The root document of a folder. A file, or a folder of chapters, stands for itself. */
  @API(status = INTERNAL)
  public static Path rootDocument(Path source) {
    return SourceFiles.of(source, null).source();
  }
}
