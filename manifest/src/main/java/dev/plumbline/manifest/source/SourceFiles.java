package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Link;
import dev.plumbline.manifest.source.blocks.Reading;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The files that an import starts from: one root document, or the chapters of a folder.
 *
 * @param source what the spec is named after if it has no title
 * @param all every file of the folder that was named, each of which is read or named as left out
 */
record SourceFiles(Path source, List<Path> files, List<Path> all, List<Link> contents) {
  /** A file stands for itself. The format, if it is known, says which files of a folder count. */
  static SourceFiles of(Path source, @Nullable SourceFormat format) {
    if (!Files.isDirectory(source)) {
      return new SourceFiles(source, List.of(source), List.of(), List.of());
    }
    List<Path> all = Folder.files(source);
    Chapters chapters = new Chapters(source, all, format);
    List<Path> files = chapters.choose();
    if (files.size() == 1) {
      return new SourceFiles(files.get(0), files, all, chapters.entries());
    }
    Path inner = source.resolve(Folder.relative(source, Folder.around(files)));
    return new SourceFiles(
        inner.equals(source.resolve("spec")) ? source : inner, files, all, chapters.entries());
  }

  static InputException noRoot(Path source) {
    return new InputException(
        source.toString(), "cannot tell which file is the root document", "Name that file");
  }

  Reading reading(UnaryOperator<String> filter, @Nullable String role) {
    Reading reading = new Reading(source, files, new Includes(filter), role);
    contents.stream()
        .filter(entry -> entry.path().isEmpty() && !entry.file().isEmpty())
        .forEach(reading::link);
    return reading;
  }
}
