package dev.plumbline.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hidden folder in which a site waits until it is whole. Closing undoes every move into place,
 * unless they were committed.
 */
final class Staging implements AutoCloseable {
  private static final String PREFIX = ".plumbline-new-";
  private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "(\\d{1,18})-\\d+");

  private record Move(Path from, Path to) {}

  private final Path folder;
  private final Deque<Move> undo = new ArrayDeque<>();
  private int files;
  private boolean closed;

  /** Inside the site's folder, since only a move within one file system is a cheap rename. */
  Staging(Path site) throws IOException {
    deleteLeftovers(site);
    folder = Files.createTempDirectory(site, PREFIX + ProcessHandle.current().pid() + "-");
  }

  /** After a failure other threads may still be at work, and must leave nothing behind. */
  synchronized Path stage(String content) throws IOException {
    if (closed) {
      throw new IOException("the render has ended");
    }
    return Files.write(newFile(), content.getBytes(UTF_8));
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
    move(file, newFile());
  }

  void commit() {
    undo.clear();
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    for (Move move : undo) {
      Files.move(move.to(), move.from());
    }
    delete(folder);
  }

  private void move(Path from, Path to) throws IOException {
    Files.move(from, to);
    undo.push(new Move(from, to));
  }

  private synchronized Path newFile() {
    return folder.resolve(Integer.toString(files++));
  }

  /** Those of a render that was killed. */
  private static void deleteLeftovers(Path site) throws IOException {
    try (Stream<Path> entries = Files.list(site)) {
      for (Path entry : entries.filter(it -> Files.isDirectory(it, NOFOLLOW_LINKS)).toList()) {
        Matcher name = NAME.matcher(entry.getFileName().toString());
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          delete(entry);
        }
      }
    }
  }

  private static void delete(Path staging) throws IOException {
    try (Stream<Path> entries = Files.list(staging)) {
      for (Path file : entries.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(staging);
  }
}
