package dev.plumbline.conformance.cli.manifest;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Java files of one package and those below it. Read as text, since they may not compile yet.
 */
final class TestSources {
  private static final Pattern SECTION =
      Pattern.compile(
          "(?m)^[^/*\n]*?@(?:[\\w.]+\\.)?SpecSection\\s*\\(\\s*(?:title\\s*=\\s*\".*\"\\s*,\\s*)?(?:value\\s*=\\s*)?\"([^\"]*)\"");
  private static final Pattern COVERAGE =
      Pattern.compile("(?m)^[^/*\n]*?@(?:[\\w.]+\\.)?SpecCoverage\\s*\\(");

  private final Path root;
  private final Path folder;
  private final Set<SectionNumber> sections = new HashSet<>();
  // In lower case, since some file systems ignore case.
  private final Set<String> fileNames = new HashSet<>();

  TestSources(Path root, String packageName) {
    if (!JavaText.isPackageName(packageName)) {
      throw new InputException(
          "\"" + packageName + "\" is not a Java package name. Write it like com.example.spec.");
    }
    this.root = root.toAbsolutePath().normalize();
    this.folder = root.resolve(packageName.replace('.', '/'));
    for (Path file : javaFiles(folder, Integer.MAX_VALUE)) {
      fileNames.add(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
      SECTION
          .matcher(read(file))
          .results()
          .forEach(found -> SectionNumber.tryParse(found.group(1)).ifPresent(sections::add));
    }
  }

  boolean hasClassFor(SectionNumber section) {
    return sections.contains(section);
  }

  /** In this package or one above it. */
  boolean hasCoverageClass() {
    for (Path at = folder.toAbsolutePath().normalize();
        at != null && at.startsWith(root);
        at = at.getParent()) {
      if (javaFiles(at, 1).stream().anyMatch(file -> COVERAGE.matcher(read(file)).find())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Writes the class {@code <stem>Tests} or, if that name is taken, one with a suffix on the stem.
   */
  Path create(String stem, String suffix, UnaryOperator<String> sourceForName) {
    String name = stem + "Tests";
    for (int n = 1; !fileNames.add((name + ".java").toLowerCase(Locale.ROOT)); n++) {
      name = stem + suffix + (n == 1 ? "" : "_" + n) + "Tests";
    }
    Path file = folder.resolve(name + ".java");
    AtomicFiles.write(file, sourceForName.apply(name));
    return file;
  }

  private static List<Path> javaFiles(Path folder, int depth) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder.toRealPath(), depth)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannot("read", folder, new IOException(e.getMessage(), e));
    }
  }

  // Java sources come in any encoding, and only ASCII matters here.
  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
