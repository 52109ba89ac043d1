package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.ManifestGoals;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on a manifest and the sources of its tests. */
abstract class ManifestMojo extends PlumblineMojo {

  /** The manifest. The default is the only one among the project's test resources. */
  @Parameter(property = "plumbline.manifest")
  private @Nullable File manifest;

  /** The root of the test sources. The default is the project's own, or src/test/java. */
  @Parameter(property = "plumbline.testSources")
  private @Nullable File testSources;

  /** The package of the spec's tests. For scaffold, the default is made from the spec's id. */
  @Parameter(property = "plumbline.package")
  private @Nullable String packageName;

  /** Adds the goal's own parameters. */
  abstract BuildSettings withParameters(BuildSettings settings);

  abstract void run(ManifestGoals goals);

  @Override
  final void run(BuildLog log) {
    BuildSettings settings =
        new BuildSettings(base(), "pom.xml", Map.of())
            .with(Option.MANIFEST, manifest)
            .with(Option.TEST_SOURCES, testSources)
            .with(Option.PACKAGE, packageName);
    boolean hasPom = project().getBasedir() != null;
    Path sources =
        Path.of(hasPom ? project().getBuild().getTestSourceDirectory() : "src/test/java");
    List<Path> resources = hasPom ? GatedModule.resourcesOf(project()) : List.of();
    run(new ManifestGoals(withParameters(settings), resources, sources, log.messages()));
  }
}
