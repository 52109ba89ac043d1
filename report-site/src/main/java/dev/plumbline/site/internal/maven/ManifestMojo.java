package dev.plumbline.site.internal.maven;

import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.operation.manifest.Renumber;
import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on a manifest and the sources of its tests. */
abstract class ManifestMojo extends PlumblineMojo {
  static final String LEFT_TO_DO = "Some tests need changes by hand. They are listed above.";

  /** The manifest. The default is the only one among the project's test resources. */
  @Parameter(property = "plumbline.manifest")
  private @Nullable File manifest;

  /** The root of the test sources. The default is the project's own, or src/test/java. */
  @Parameter(property = "plumbline.testSources")
  private @Nullable File testSources;

  /** The package of the spec's tests. For scaffold, the default is made from the spec's id. */
  @Parameter(property = "plumbline.package")
  private @Nullable String packageName;

  final boolean namesManifest() {
    return manifest != null;
  }

  final Path manifest() {
    return manifest == null ? ManifestFiles.theOnly(project()) : manifest.toPath();
  }

  final Path testSources() {
    if (testSources != null) {
      return testSources.toPath();
    }
    return project().getBasedir() == null
        ? base().resolve("src/test/java")
        : Path.of(project().getBuild().getTestSourceDirectory());
  }

  final @Nullable String packageName() {
    return packageName;
  }

  final Renumber renumbering() {
    return new Renumber(testSources(), packageName == null ? "" : packageName);
  }

  static Messages to(BuildLog log) {
    return new Messages(log::info, log::warning);
  }

  static @Nullable Path pathOf(@Nullable File file) {
    return file == null ? null : file.toPath();
  }
}
