package dev.plumbline.harness.engine.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.plumbline.harness.results.Begun;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Gives out the names of results files. A target's first spec gets {@code NAME.json}, and a further
 * one {@code NAME.SPEC.json}, unless another target has that name. Forks meet at the file {@code
 * .runs}, which they lock, and which says whose each results file is.
 */
final class ResultsFolder {
  private final Path directory;

  /** The owner of a file. All but the file's name are kept encoded, so that none holds a space. */
  private record Claim(String file, String run, String target, String coverageClass) {
    String line() {
      return String.join(" ", file, run, target, coverageClass) + "\n";
    }
  }

  private interface Action<T> {
    T run(FileChannel index) throws IOException;
  }

  ResultsFolder(Path directory) {
    this.directory = directory;
  }

  /** The file for a spec in this run. What an earlier run left of the target is deleted. */
  Path claim(String runId, String targetName, String specId, String coverageClass) {
    String run = URLEncoder.encode(runId, UTF_8);
    String target = URLEncoder.encode(targetName, UTF_8);
    String owner = URLEncoder.encode(coverageClass, UTF_8);
    return locked(
        index -> {
          List<Claim> claims = new ArrayList<>();
          for (Claim claim : read(index)) {
            if (claim.target.equals(target) && !claim.run.equals(run)) {
              // Gone at once, so that a fork that dies leaves no results of the last build behind.
              Files.deleteIfExists(directory.resolve(claim.file));
              Begun.forget(directory.resolve(claim.file));
            } else if (claim.target.equals(target) && claim.coverageClass.equals(owner)) {
              return directory.resolve(claim.file);
            } else {
              claims.add(claim);
            }
          }
          String file = freeName(targetName, specId, claims);
          claims.add(new Claim(file, run, target, owner));
          String text = claims.stream().map(Claim::line).collect(Collectors.joining());
          index.truncate(0).write(ByteBuffer.wrap(text.getBytes(UTF_8)), 0);
          return directory.resolve(file);
        });
  }

  private String freeName(String targetName, String specId, List<Claim> claims) throws IOException {
    String withSpec = targetName + "." + specId;
    boolean secondIsFree = free(ResultsFile.nameFor(withSpec), targetName, claims);
    if (free(ResultsFile.nameFor(targetName), targetName, claims)) {
      return ResultsFile.nameFor(targetName);
    }
    String name = ResultsFile.nameFor(withSpec);
    for (int n = 2; !secondIsFree; n++) {
      name = ResultsFile.nameFor(withSpec + "." + n);
      secondIsFree = free(name, targetName, claims);
    }
    return name;
  }

  /** Makes room, unless the name is another's. A file that nobody has claimed says whose it is. */
  private boolean free(String name, String targetName, List<Claim> claims) throws IOException {
    // Some file systems ignore case.
    if (claims.stream().anyMatch(claim -> claim.file.equalsIgnoreCase(name))) {
      return false;
    }
    Path file = directory.resolve(name);
    if (Files.exists(file) && isOfAnotherTarget(file, targetName)) {
      return false;
    }
    Files.deleteIfExists(file);
    Begun.forget(file);
    return true;
  }

  private static boolean isOfAnotherTarget(Path file, String targetName) {
    try {
      return !ResultsFile.read(file).target().name().equals(targetName);
    } catch (InputException damaged) {
      return false;
    }
  }

  private static List<Claim> read(FileChannel index) throws IOException {
    List<Claim> claims = new ArrayList<>();
    String text = new String(Channels.newInputStream(index).readAllBytes(), UTF_8);
    for (String line : text.split("\n", -1)) {
      String[] parts = line.split(" ", -1);
      if (parts.length == 4 && parts[0].matches("[\\w.+@-]+\\.json")) {
        claims.add(new Claim(parts[0], parts[1], parts[2], parts[3]));
      }
    }
    return claims;
  }

  void delete(Path file) {
    locked(index -> Files.deleteIfExists(file));
  }

  void whileLocked(Runnable action) {
    locked(
        index -> {
          action.run();
          return true;
        });
  }

  // A file lock is held by the whole JVM, so it does not keep threads apart.
  private <T> T locked(Action<T> action) {
    synchronized (ResultsFolder.class) {
      try {
        if (!Files.isDirectory(directory)) {
          Files.createDirectories(directory);
        }
        if (!Files.isWritable(directory)) {
          throw new AccessDeniedException(directory.toString());
        }
        try (FileChannel index =
            FileChannel.open(directory.resolve(".runs"), CREATE, READ, WRITE)) {
          index.lock();
          return action.run(index);
        }
      } catch (IOException e) {
        throw InputException.cannot("write", directory, e);
      }
    }
  }
}
