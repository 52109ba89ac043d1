package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All the files in and below a folder, in the order that chapters would have. */
final class Folder {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_ENTRIES = 100_000;
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  private final List<Path> files = new ArrayList<>();
  private final Set<Path> visited = new HashSet<>();

  private Folder() {}

  /** Hidden files and installed packages are no part of it. */
  static List<Path> files(Path folder) {
    Folder walk = new Folder();
    walk.add(folder, 0);
    return List.copyOf(walk.files);
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The deepest folder that holds them all. */
  static Path around(List<Path> files) {
    Path folder = files.get(0).toAbsolutePath().normalize().getParent();
    for (Path file : files) {
      while (folder != null && !file.toAbsolutePath().normalize().startsWith(folder)) {
        folder = folder.getParent();
      }
    }
    return Objects.requireNonNull(folder);
  }

  /** With forward slashes. */
  static String relative(Path folder, Path file) {
    return folder
        .toAbsolutePath()
        .normalize()
        .relativize(file.toAbsolutePath().normalize())
        .toString()
        .replace(File.separatorChar, '/');
  }

  private void add(Path folder, int depth) {
    if (depth > MAX_DEPTH || files.size() + visited.size() > MAX_ENTRIES) {
      throw tooLarge(folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      // A link may lead back to a folder above it.
      if (!visited.add(folder.toRealPath())) {
        return;
      }
      Map<String, Path> ordered = new TreeMap<>();
      entries
          .filter(entry -> !name(entry).matches("\\..*|node_modules"))
          .forEach(entry -> ordered.put(order(entry), entry));
      for (Path entry : ordered.values()) {
        if (Files.isDirectory(entry)) {
          add(entry, depth + 1);
        } else if (Files.isRegularFile(entry)) {
          files.add(entry);
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
  }

  private static InputException tooLarge(Path folder) {
    return new InputException(
        folder.toString(),
        "the folder passes the limit of " + MAX_ENTRIES + " files, or of " + MAX_DEPTH + " levels",
        "Name the root document, or the folder of the chapters");
  }

  // An index comes first, then files, subfolders and appendices, and 2 comes before 10. A subfolder
  // with a number takes its place among the files.
  private static String order(Path entry) {
    String name = name(entry).toLowerCase(Locale.ROOT);
    int rank =
        name.matches("(?:_?index|readme)\\..*")
            ? 0
            : name.matches("(?:appendi|annex).*")
                ? 3
                : Files.isDirectory(entry) && !Character.isDigit(name.charAt(0)) ? 2 : 1;
    return rank
        + DIGITS.matcher(name).replaceAll(n -> "0".repeat(18 - n.group().length()) + n.group())
        + "\0"
        + name(entry);
  }
}
