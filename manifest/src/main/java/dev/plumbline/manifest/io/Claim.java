package dev.plumbline.manifest.io;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * The right to write something, which one thread of one process has at a time. It is a lock on a
 * hidden file, so the system frees it if its holder is killed. Closing it deletes that file.
 */
public final class Claim implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(100);

  // A lock belongs to the whole JVM, and closing any channel to its file would drop it.
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private Claim(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Waits until nobody else has the name in this folder. */
  public static Claim await(Path folder, String name) {
    Optional<Claim> claim = attempt(folder, name);
    while (claim.isEmpty()) {
      LockSupport.parkNanos(PAUSE.toNanos());
      if (Thread.currentThread().isInterrupted()) {
        throw new InputException(folder + ": the wait for another run was interrupted.");
      }
      claim = attempt(folder, name);
    }
    return claim.orElseThrow();
  }

  /** Empty if somebody else has the name in this folder, which is made if it is missing. */
  public static Optional<Claim> attempt(Path folder, String name) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path file = folder.toRealPath().resolve("." + name + ".lock");
      if (!HELD_HERE.add(file)) {
        return Optional.empty();
      }
      Optional<Claim> claim = Optional.empty();
      try {
        claim = lock(file);
        return claim;
      } finally {
        if (claim.isEmpty()) {
          HELD_HERE.remove(file);
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("write", folder, e);
    }
  }

  private static Optional<Claim> lock(Path file) throws IOException {
    while (true) {
      Object opened = identity(file);
      FileChannel channel = FileChannel.open(file, CREATE, WRITE);
      if (!tryLock(channel)) {
        channel.close();
        return Optional.empty();
      }
      // The last holder may have deleted the file that was opened, and another made a new one.
      if (Files.exists(file) && opened.equals(identity(file))) {
        return Optional.of(new Claim(file, channel));
      }
      channel.close();
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  private static Object identity(Path file) throws IOException {
    try {
      return Objects.requireNonNullElse(
          Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
    } catch (NoSuchFileException e) {
      return new Object();
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    } finally {
      HELD_HERE.remove(file);
    }
  }
}
