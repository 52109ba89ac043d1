package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SpecSources;
import dev.plumbline.site.internal.build.ManifestFiles;
import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.operation.manifest.ManifestCheck;
import dev.plumbline.site.internal.operation.manifest.SourceOptions;
import dev.plumbline.site.internal.operation.manifest.SpecSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The source of a scope's spec: the one that the settings name, or that its manifest remembers. */
record SourceAtHand(Scope scope) {
  private static final String OR_OFF = "To build without this check, set <failOnDrift> to false.";

  /** One finding for each manifest that an import would change. */
  List<Finding> drift() {
    if (!scope.settings().isOn(Setting.FAIL_ON_DRIFT)) {
      return List.of();
    }
    List<Path> manifests = manifests();
    if (manifests.isEmpty() || (source() != null && specsAreSeveral(manifests))) {
      return List.of(
          problem(
              "It is not clear which manifest to compare with the spec's source.\nCure: %s. %s"
                  .formatted(BuildLog.SPELLING.of(ManifestFiles.CURE), OR_OFF)));
    }
    return manifests.stream().flatMap(manifest -> drift(manifest).stream()).toList();
  }

  /** For the site, which does without if it must. */
  Optional<ImportedSpec> read(BuildLog log) {
    Path source = source();
    List<Path> manifests = manifests();
    try {
      if (source != null && (manifests.isEmpty() || specsAreSeveral(manifests))) {
        return Optional.of(SpecSources.read(source));
      }
      return manifests.stream()
          .flatMap(manifest -> SpecSource.atHand(manifest, source, log::warning).stream())
          .findFirst()
          .map(SpecSource::spec);
    } catch (InputException e) {
      log.warning("The site does not show the spec's sentences: " + e.getMessage());
      return Optional.empty();
    }
  }

  private Optional<Finding> drift(Path manifest) {
    List<String> lines = new ArrayList<>();
    String name = scope.settings().base().relativize(manifest).toString();
    try {
      if (ManifestCheck.isUpToDate(
          manifest,
          SourceOptions.of(source()),
          new Messages(lines::add, lines::add, BuildLog.SPELLING))) {
        return Optional.empty();
      }
    } catch (InputException e) {
      return Optional.of(
          problem(
              "%s cannot be compared with the spec's source:\n  %s\n%s"
                  .formatted(name, BuildLog.SPELLING.of(e.phrase()), OR_OFF)));
    }
    return Optional.of(
        problem(
            """
            %s no longer matches the spec's source:
              %s
            Cure: Run mvn plumbline:import -Dplumbline.manifest=%s, and review the tests of what changed.\
            """
                .formatted(name, String.join("\n  ", lines), name)));
  }

  /** Merged modules may each hold a copy of one manifest. */
  private static boolean specsAreSeveral(List<Path> manifests) {
    return manifests.stream().map(Path::getFileName).distinct().count() > 1;
  }

  private List<Path> manifests() {
    return scope
        .settings()
        .path(Setting.MANIFEST)
        .map(List::of)
        .orElseGet(
            () ->
                scope.members().stream()
                    .flatMap(
                        member ->
                            ManifestFiles.in(GatedModule.resourcesOf(member.project)).stream())
                    .toList());
  }

  private @Nullable Path source() {
    return scope.settings().path(Setting.SOURCE).orElse(null);
  }

  private static Finding problem(String message) {
    return new Finding(Finding.Kind.PROBLEM, true, message);
  }
}
