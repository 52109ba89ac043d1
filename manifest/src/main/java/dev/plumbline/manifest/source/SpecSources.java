package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a specification's source. */
public final class SpecSources {
  private static final Pattern SOURCE_NAME =
      Pattern.compile("(?i)(?!readme|licen[cs]e|changelog).*\\.(?:md|markdown|adoc|asciidoc|txt)");

  private SpecSources() {}

  /** Reads a root document, or the folder that holds it, in the format that it seems to have. */
  public static ImportedSpec read(Path source) {
    return read(source, ImportOptions.NONE);
  }

  public static ImportedSpec read(Path source, ImportOptions options) {
    SourceFormat format = options.format();
    return read(rootDocument(source), format == null ? formatOf(source) : format);
  }

  /** The format that a file or a folder seems to have. */
  public static SourceFormat formatOf(Path source) {
    return SourceFormat.of(rootDocument(source));
  }

  public static ImportedSpec read(Path root, SourceFormat format) {
    return switch (format) {
      case SPEC_MD -> SpecMdImporter.read(root);
      case RFC -> RfcImporter.read(root);
      case MARKDOWN -> {
        requireLibrary("org.commonmark.parser.Parser", "org.commonmark:commonmark", root);
        yield MarkdownImporter.read(root);
      }
      case ASCIIDOC -> {
        requireLibrary("org.asciidoctor.Asciidoctor", "org.asciidoctor:asciidoctorj", root);
        yield AsciiDocImporter.read(root);
      }
    };
  }

  /**
   * A file stands for itself. In a folder, or in its {@code spec} folder if it has one, the root is
   * the only source file, or the only one that includes others.
   */
  public static Path rootDocument(Path source) {
    if (!Files.isDirectory(source)) {
      return source;
    }
    List<Path> files =
        sourceFiles(Files.isDirectory(source.resolve("spec")) ? source.resolve("spec") : source);
    List<Path> roots =
        files.size() == 1 ? files : files.stream().filter(SpecSources::includesOthers).toList();
    if (roots.size() != 1) {
      throw new InputException(
          source.toString(), "cannot tell which file is the root document", "Name that file");
    }
    return roots.get(0);
  }

  private static List<Path> sourceFiles(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> SOURCE_NAME.matcher(String.valueOf(file.getFileName())).matches())
          .filter(Files::isRegularFile)
          .toList();
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
  }

  private static boolean includesOthers(Path file) {
    return TextFiles.read(file)
        .lines()
        .anyMatch(
            line ->
                line.startsWith("include::") || SourceFormat.SPEC_MD_INCLUDE.matcher(line).find());
  }

  // These libraries are optional, so that they stay off the class path of users' tests.
  private static void requireLibrary(String className, String artifact, Path root) {
    try {
      Class.forName(className, false, SpecSources.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new InputException(
          root.toString(), "reading this format needs " + artifact, "Add it to the class path");
    }
  }
}
