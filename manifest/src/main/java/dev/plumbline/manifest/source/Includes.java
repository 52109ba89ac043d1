package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the files of one spec, and refuses include cycles and runaway growth. */
final class Includes {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_FILES = 5_000;

  /**
   * @param chain the real paths from the root document down to this file
   */
  record File(Path path, String text, List<Path> chain) {
    Place at(int line) {
      return new Place(path.toString(), line);
    }
  }

  private int files;
  private long characters;
  private KeyWords keyWords = KeyWords.ANY_CASE;

  File root(Path path) {
    String text = read(path);
    return new File(path, text, List.of(realPath(path)));
  }

  /** A file may quote a part of itself, so only a whole file closes a cycle. */
  File include(File parent, String target, int line, boolean whole) {
    Place place = parent.at(line);
    Path path = resolve(parent, target, place);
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
    String text = read(path);
    if (files > MAX_FILES || characters > TextFiles.MAX_BYTES) {
      throw place.error(
          "the includes pass the limit of " + MAX_FILES + " files, or of 16 MiB in all",
          "Include each file once, or split the spec");
    }
    return new File(path, text, List.copyOf(chain));
  }

  /** What the files read so far declare. */
  KeyWords keyWords() {
    return keyWords;
  }

  private String read(Path path) {
    String text = TextFiles.read(path);
    files++;
    characters += text.length();
    if (keyWords == KeyWords.ANY_CASE) {
      keyWords = KeyWords.declaredIn(text);
    }
    return text;
  }

  private static Path resolve(File parent, String target, Place place) {
    try {
      Path path = parent.path().resolveSibling(target);
      if (Files.isRegularFile(path)) {
        return path;
      }
    } catch (InvalidPathException e) {
      throw place.error(
          "this system cannot name the file \"" + target + "\"",
          "Rename it, or use a UTF-8 locale");
    }
    throw place.error("the included file \"" + target + "\" is missing", "Check its path");
  }

  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw InputException.cannot("read", path, e);
    }
  }
}
