package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that an import starts from: one root document, or the chapters of a folder.
 *
 * @param source what the spec is named after if it has no title
 * @param skipped files beside the chapters that are not read, such as a README
 */
record SourceFiles(Path source, List<Path> files, List<Path> skipped) {
  private static final Pattern SOURCE_NAME =
      Pattern.compile("(?i)[^.].*\\.(?:md|markdown|mkd|adoc|asciidoc|txt|x?html?)");
  private static final Pattern ABOUT_NAME =
      Pattern.compile(
          "(?i)(?:readme|licen[cs]e|changelog).*|(?:contributing|code.of.conduct)\\.\\w+");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  /**
   * A file stands for itself. In a folder, or in its {@code spec} folder if it has one, the root is
   * the only source file, or the one that includes the others. Otherwise they are chapters.
   */
  static SourceFiles of(Path source) {
    if (!Files.isDirectory(source)) {
      return new SourceFiles(source, List.of(source), List.of());
    }
    Path folder = Files.isDirectory(source.resolve("spec")) ? source.resolve("spec") : source;
    List<Path> files = sourcesIn(folder);
    List<Path> inner =
        list(folder).filter(Files::isDirectory).filter(f -> !sourcesIn(f).isEmpty()).toList();
    if (files.isEmpty() && inner.size() == 1) {
      return of(inner.get(0));
    }
    if (files.size() > Includes.MAX_FILES) {
      throw new InputException(
          source.toString(),
          "more files than the limit of " + Includes.MAX_FILES,
          "Name the root document, or split the spec");
    }
    List<Path> roots = files.size() == 1 ? files : roots(files);
    if (roots.size() == 1) {
      return of(roots.get(0));
    }
    if (files.isEmpty() || files.stream().map(SourceFiles::family).distinct().count() > 1) {
      throw noRoot(source);
    }
    Stream<Path> about = list(folder).filter(file -> isSource(file) && !files.contains(file));
    return new SourceFiles(
        source,
        files,
        Stream.concat(about, inner.stream().flatMap(f -> sourcesIn(f).stream())).toList());
  }

  static InputException noRoot(Path source) {
    return new InputException(
        source.toString(), "cannot tell which file is the root document", "Name that file");
  }

  /** A README or a licence is rightly passed over, unless it states requirements. */
  void warnOfSkipped(Reading reading) {
    for (Path file : skipped) {
      boolean about = ABOUT_NAME.matcher(name(file)).matches();
      int line = about ? firstKeyWordLine(file) : 1;
      if (line > 0) {
        reading.warn(
            new Place(file.toString(), line),
            "this file is not read, as it is not one of the chapters in " + source + ".");
      }
    }
  }

  // A licence's disclaimer is all in capitals, and such files need not even be valid text.
  private static int firstKeyWordLine(Path file) {
    try {
      String text = name(file).matches("(?i)licen.*") ? "" : TextFiles.read(file);
      Matcher word = Prose.KEY_WORD.matcher(text);
      return word.find() ? TextFiles.lineAt(text, word.start()) : 0;
    } catch (InputException unreadable) {
      return 1;
    }
  }

  Reading reading(UnaryOperator<String> filter, @Nullable String role) {
    return new Reading(source, files, new Includes(filter), role);
  }

  // A chapter may include a listing or a part of its own, so a root has to include a file beside it
  // or below it that is a document, and must not itself be included.
  private static List<Path> roots(List<Path> files) {
    Map<Path, List<String>> includes = new LinkedHashMap<>();
    for (Path file : files) {
      if (!family(file).equals("html")) {
        includes.put(
            file, TextFiles.read(file).lines().filter(SourceFiles::includesDocument).toList());
      }
    }
    String all = includes.values().stream().flatMap(List::stream).collect(Collectors.joining("\n"));
    List<Path> free = files.stream().filter(file -> !all.contains(name(file))).toList();
    List<Path> roots =
        free.stream().filter(f -> !includes.getOrDefault(f, List.of()).isEmpty()).toList();
    if (roots.size() > 1 && free.size() < files.size()) {
      throw noRoot(Objects.requireNonNullElse(files.get(0).getParent(), Path.of(".")));
    }
    return roots;
  }

  private static boolean includesDocument(String line) {
    return (line.startsWith("include::") && line.matches(".*\\.(?:adoc|asciidoc|asc|txt)\\[.*"))
        || SourceFormat.SPEC_MD_INCLUDE.matcher(line).find();
  }

  private static List<Path> sourcesIn(Path folder) {
    return list(folder).filter(f -> isSource(f) && !ABOUT_NAME.matcher(name(f)).matches()).toList();
  }

  private static boolean isSource(Path file) {
    return SOURCE_NAME.matcher(name(file)).matches() && Files.isRegularFile(file);
  }

  private static Stream<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !name(file).startsWith("."))
          .sorted(Comparator.comparing(SourceFiles::order).thenComparing(SourceFiles::name))
          .toList()
          .stream();
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
  }

  // An index comes first, appendices come last, and 2 comes before 10.
  private static String order(Path file) {
    String name = name(file).toLowerCase(Locale.ROOT);
    int rank = name.matches("_?index\\..*") ? 0 : name.matches("(?:appendix|annex).*") ? 2 : 1;
    return rank
        + DIGITS.matcher(name).replaceAll(n -> "0".repeat(18 - n.group().length()) + n.group());
  }

  private static String family(Path file) {
    String name = name(file).toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "md", "markdown", "mkd" -> "markdown";
      case "adoc", "asciidoc" -> "asciidoc";
      case "txt" -> "text";
      default -> "html";
    };
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
