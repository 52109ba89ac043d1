package dev.plumbline.conformance.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * The last build that ran targets one after another, taken from git.
 *
 * @param jar that commit's jar, or null to build it
 */
record Baseline(Path jar) {
  static final String COMMIT = "d80a646";
  private static final Path HOME = Job.WORK.resolve(COMMIT);
  private static final Path PACKAGES = Path.of("conformance/drivers/graphql-js/node_modules");

  String launcher() {
    String launcher = HOME.resolve("plumbline").toString();
    Path ready = HOME.resolve("ready");
    try {
      if (!Files.exists(ready)) {
        checkOut();
        Job.once("baseline-build", launcher, "--version");
        Files.createFile(ready);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return launcher;
  }

  private void checkOut() throws IOException {
    String archive = Files.createDirectories(HOME) + ".tar";
    Job.once("baseline-archive", "git", "archive", "--output", archive, COMMIT);
    Job.once("baseline-unpack", "tar", "-xf", archive, "-C", HOME.toString());
    // So both builds judge the same copies of graphql-js.
    Files.deleteIfExists(HOME.resolve(PACKAGES));
    Files.createSymbolicLink(HOME.resolve(PACKAGES), PACKAGES.toAbsolutePath());
    if (jar != null) {
      Path built = Files.createDirectories(HOME.resolve("conformance/target"));
      Files.copy(jar, built.resolve("plumbline.jar"), StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
