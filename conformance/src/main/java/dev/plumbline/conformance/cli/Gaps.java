package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where one target's gaps are read and written.
 *
 * @param name the target's, as in the names of gaps files
 * @param given whether the user named the file
 */
record Gaps(String name, Path file, boolean given) {

  /** {@code NAME.gaps.yaml} in the working directory, unless a checkout has the target's own. */
  static Gaps byDefault(String name, boolean isUsersDriver) {
    Path local = Path.of(name + ".gaps.yaml");
    // What a user's driver does must not be written over a shipped file.
    Path file =
        isUsersDriver || Files.exists(local)
            ? local
            : TargetCatalog.gapsInCheckout(name).orElse(local);
    return new Gaps(name, file, false);
  }

  Optional<Path> existingFile() {
    return Optional.of(file).filter(Files::exists);
  }

  /** Refuses a bad file before anything has run. */
  void check(boolean mayBeMissing) {
    if (Files.exists(file) || (given && !mayBeMissing)) {
      GapsFile.read(file);
    }
  }

  /** Returns how many tests still need a reason. */
  long update(Results results) {
    GapsFile updated =
        existingFile().map(GapsFile::read).orElseGet(this::shipped).updatedFrom(results);
    updated.write(file);
    return updated.gaps().stream().filter(gap -> !gap.isExplained()).count();
  }

  private GapsFile shipped() {
    String resource = TargetCatalog.gapsResource(name);
    try (InputStream in = Gaps.class.getResourceAsStream("/" + resource)) {
      return in == null ? GapsFile.none() : GapsFile.read(in.readAllBytes(), resource);
    } catch (IOException e) {
      throw InputException.cannot("read", resource, e);
    }
  }
}
