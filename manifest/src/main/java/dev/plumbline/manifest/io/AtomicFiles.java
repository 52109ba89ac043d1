package dev.plumbline.manifest.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Replaces a file so that a reader sees all of the old content or all of the new. */
public final class AtomicFiles {
  private AtomicFiles() {}

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes UTF-8, and makes missing folders. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder", "Name a file");
    }
    try {
      // Through a symbolic link, not over it.
      replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }

  /**
   * Writes {@code FILE.bak} or, so as to replace no earlier backup, {@code FILE.bak2} and so on.
   * One with the same content serves again.
   */
  public static Path backUp(Path file, byte[] content) {
    Path backup =
        backupsOf(file)
            .filter(each -> !Files.exists(each) || holds(each, content))
            .findFirst()
            .orElseThrow();
    write(backup, content);
    return backup;
  }

  public static Optional<Path> lastBackup(Path file) {
    return backupsOf(file)
        .takeWhile(Files::exists)
        .max(Comparator.comparingLong(each -> each.toFile().lastModified()));
  }

  private static Stream<Path> backupsOf(Path file) {
    return Stream.iterate(1, n -> n + 1)
        .map(n -> file.resolveSibling(file.getFileName() + ".bak" + (n == 1 ? "" : n)));
  }

  private static boolean holds(Path file, byte[] content) {
    try {
      return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Files.createTempFile would leave the result readable by its owner alone.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = file.resolveSibling(".plumbline-" + unique + ".tmp");
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
      copyPermissions(file, temporary);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    if (Files.exists(from)
        && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    }
  }
}
