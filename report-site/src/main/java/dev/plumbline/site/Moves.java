package dev.plumbline.site;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Renames that are all undone on closing, unless they were committed. */
final class Moves implements AutoCloseable {
  private record Move(Path from, Path to) {}

  private final Path staging;
  private final Deque<Move> undo = new ArrayDeque<>();
  private final List<Path> scratch = new ArrayList<>();

  /** Takes over an empty folder on the same file system as the files to move. */
  Moves(Path staging) {
    this.staging = staging;
  }

  Path stage(byte[] content) throws IOException {
    return Files.write(newScratchFile(), content);
  }

  void put(Path staged, Path file) throws IOException {
    Path parent = file.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      remove(file);
    }
    move(staged, file);
  }

  void remove(Path file) throws IOException {
    move(file, newScratchFile());
  }

  void commit() {
    undo.clear();
  }

  @Override
  public void close() throws IOException {
    for (Move move : undo) {
      Files.move(move.to(), move.from());
    }
    for (Path file : scratch) {
      Files.deleteIfExists(file);
    }
    Files.delete(staging);
  }

  private void move(Path from, Path to) throws IOException {
    Files.move(from, to);
    undo.push(new Move(from, to));
  }

  private Path newScratchFile() {
    Path file = staging.resolve(Integer.toString(scratch.size()));
    scratch.add(file);
    return file;
  }
}
