package dev.plumbline.manifest.source.blocks;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads the files of one spec, and refuses include cycles and runaway growth. */
public final class Includes {
  private static final int MAX_DEPTH = 32;
  public static final int MAX_FILES = 5_000;

  /**
   * A file that has been read.
   *
   * @param chain the real paths from the root document down to this file
   */
  public record File(Path path, String text, List<Path> chain) {
    public Place at(int line) {
      return new Place(path.toString(), line);
    }
  }

  private final UnaryOperator<String> filter;
  private final Set<Path> read = new HashSet<>();
  private int files;
  private long characters;

  /** Each file's text passes through the filter. */
  public Includes(UnaryOperator<String> filter) {
    this.filter = filter;
  }

  /** The root document, or one of several chapters. */
  public File root(Path path) {
    return root(path, TextFiles.read(path));
  }

  public File rootInDeclaredEncoding(Path path) {
    return root(path, DeclaredEncoding.read(path));
  }

  private File root(Path path, String text) {
    count(path, text, new Place(path.toString(), 1));
    return new File(path, filter.apply(text), List.of(realPath(path)));
  }

  /** A file may quote a part of itself, so only a whole file closes a cycle. */
  public File include(File parent, Path path, int line, boolean whole) {
    Place place = parent.at(line);
    List<Path> chain = new ArrayList<>(parent.chain());
    chain.add(realPath(path));
    if (whole && parent.chain().contains(realPath(path))) {
      List<String> names = chain.stream().map(file -> String.valueOf(file.getFileName())).toList();
      throw place.error(
          "include cycle: " + String.join(" -> ", names), "Remove one of the includes");
    }
    if (chain.size() > MAX_DEPTH) {
      throw place.error("includes nest deeper than the limit of " + MAX_DEPTH, "Flatten them");
    }
    String text = TextFiles.read(path);
    count(path, text, place);
    return new File(path, filter.apply(text), List.copyOf(chain));
  }

  /** The file that a target names, if there is one, seen from another file. */
  public static Optional<Path> find(Path from, String target, Place place) {
    try {
      return Optional.of(from.resolveSibling(target)).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      throw place.error(
          "this system cannot name the file \"" + target + "\"",
          "Rename it, or use a UTF-8 locale");
    }
  }

  public static String missing(String target) {
    return "the included file \"" + target + "\" is missing";
  }

  public boolean hasRead(Path path) {
    return Files.exists(path) && read.contains(realPath(path));
  }

  private void count(Path path, String text, Place place) {
    RawText.requireMerged(text, path);
    read.add(realPath(path));
    characters += text.length();
    if (++files > MAX_FILES || characters > TextFiles.MAX_BYTES) {
      throw place.error(
          "the source passes the limit of " + MAX_FILES + " files, or of 16 MiB in all",
          "Include each file once, or split the spec");
    }
  }

  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw InputException.cannot("read", path, e);
    }
  }
}
