package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.gaps.Acceptance;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsUpdate;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.run.ChosenTarget;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where the gaps of one suite and target are read and written.
 *
 * @param given whether the user named the file
 */
record GapsPlace(Suite suite, ChosenTarget target, Path file, boolean given) {

  /**
   * {@code NAME.gaps.yaml} in the working directory, unless a checkout has the target's own.
   *
   * @param asBundled false if the user's jars may have changed the target, whose failures must then
   *     not be written over a shipped file
   */
  static GapsPlace byDefault(Suite suite, ChosenTarget target, boolean asBundled) {
    Path local = Path.of(suite.gapsPrefix() + target.name() + ".gaps.yaml");
    Path file =
        asBundled && !Files.exists(local) ? suite.sourceOfShippedGaps(target).orElse(local) : local;
    return new GapsPlace(suite, target, file, false);
  }

  /** The value of {@code plumbline.gaps}: a file, or else a resource. */
  Optional<String> setting() {
    return Files.exists(file) ? Optional.of(file.toString()) : shippedName();
  }

  /** Refuses a bad file before anything has run. */
  void check(boolean mayBeMissing) {
    if (Files.exists(file) || (given && !mayBeMissing)) {
      GapsFile.read(file);
    }
  }

  GapsUpdate update(Results results, Acceptance accepted) {
    GapsFile seed = shippedName().map(this::shipped).orElse(GapsFile.none());
    return GapsUpdate.apply(file, List.of(results), List.of(), seed, accepted);
  }

  private Optional<String> shippedName() {
    return Optional.of(target.shippedAs())
        .filter(name -> !name.isEmpty())
        .flatMap(suite::shippedGaps)
        .filter(name -> resource(name).isPresent());
  }

  private Optional<URL> resource(String name) {
    return Optional.ofNullable(suite.coverageClass().getClassLoader().getResource(name));
  }

  private GapsFile shipped(String name) {
    try (InputStream in = resource(name).orElseThrow().openStream()) {
      return GapsFile.read(in.readAllBytes(), name);
    } catch (IOException e) {
      throw InputException.cannot("read", name, e);
    }
  }
}
