package dev.plumbline.site.internal.build;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.operation.manifest.ManifestCheck;
import dev.plumbline.site.internal.operation.manifest.SourceOptions;
import dev.plumbline.site.internal.operation.manifest.SpecSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the manifests that the tests used against the spec's source. */
final class Drift {
  private static final String OR_OFF = "To build without this check, set failOnDrift to false.";

  final List<Finding> findings = new ArrayList<>();

  /** The first source that could be read, for the site. */
  @Nullable ImportedSpec source;

  private final BuildSettings settings;
  private final GateOptions options;
  private final Messages messages;
  private final Map<Path, ManifestDocument> files = new LinkedHashMap<>();

  Drift(
      BuildSettings settings,
      List<Path> resources,
      List<Results> results,
      GateOptions options,
      Messages messages) {
    this.settings = settings;
    this.options = options;
    this.messages = messages;
    Stream.concat(
            settings.path(Option.MANIFEST).stream(),
            ManifestFiles.in(resources).stream().map(settings::resolve))
        .forEach(file -> files.computeIfAbsent(file, ManifestDocument::read));
    Map<Manifest, Results> used = new LinkedHashMap<>();
    results.forEach(each -> used.putIfAbsent(each.manifest().withoutEditions(), each));

    Optional<Path> given = settings.path(Option.SOURCE);
    Optional<Path> ofSource =
        settings.path(Option.MANIFEST).or(() -> given.flatMap(this::importedFrom));
    settings
        .path(Option.MANIFEST)
        .ifPresent(named -> used.values().forEach(each -> requireUsed(named, each)));
    ofSource.ifPresent(file -> compare(file, document(file), given.orElse(null)));
    if (ofSource.isEmpty() && given.isPresent() && used.size() > 1) {
      report(
          true,
          "It is not clear which manifest to compare with the spec's source.",
          Phrase.of("Cure: ", ManifestFiles.CURE, ". ", OR_OFF));
      return;
    }
    used.forEach(
        (manifest, each) -> {
          Optional<Path> file =
              files.keySet().stream()
                  .filter(it -> document(it).manifest().equals(manifest))
                  .findFirst();
          // Without a name in the settings, the source is that of the one spec, whatever file has
          // it.
          boolean takesSource =
              ofSource.isEmpty()
                  || (settings.path(Option.MANIFEST).isEmpty()
                      && isOfSpec(ofSource.get(), each)
                      && !hasEditions(each));
          Path source = takesSource ? given.orElse(null) : null;
          if (file.isPresent() && !file.equals(ofSource)) {
            compare(file.get(), document(file.get()), source);
          } else if (file.isEmpty() && source != null) {
            compare(Path.of(manifest.spec().id() + ".yaml"), SpecSource.documentOf(each), source);
          }
        });
  }

  private Optional<Path> importedFrom(Path source) {
    return files.keySet().stream()
        .filter(
            file ->
                SpecSource.remembered(file, document(file).origin())
                    .map(it -> it.toAbsolutePath().normalize())
                    .equals(Optional.of(source.toAbsolutePath())))
        .findFirst();
  }

  private void requireUsed(Path named, Results results) {
    Manifest manifest = document(named).manifest();
    boolean isOtherEdition =
        hasEditions(results)
            && !Objects.equals(manifest.spec().edition(), results.manifest().spec().edition());
    if (isOfSpec(named, results)
        && !isOtherEdition
        && !manifest.equals(results.manifest().withoutEditions())) {
      findings.add(
          new Finding(
              Finding.Kind.MANIFEST,
              true,
              "The build names the manifest %s, and the tests used another one of that spec."
                  .formatted(named.getFileName()),
              Phrase.of("Cure: Name the same file in @SpecCoverage, and run the tests again.")));
    }
  }

  /** A null source is the one that the manifest remembers, which need not be there. */
  private void compare(Path file, ManifestDocument document, @Nullable Path given) {
    boolean isDemanded = settings.choice(Option.FAIL_ON_DRIFT).orElse(given != null);
    if (given == null
        && !isDemanded
        && SpecSource.remembered(file, document.origin()).filter(Files::exists).isEmpty()) {
      return;
    }
    try {
      ManifestCheck check = ManifestCheck.of(file, document, SourceOptions.of(given), messages);
      source = Objects.requireNonNullElse(source, check.source().spec());
      if (!check.changes().isEmpty()) {
        report(
            isDemanded,
            file.getFileName()
                + " no longer matches the spec's source:\n  "
                + String.join("\n  ", check.changes()),
            Phrase.of(
                "Cure: Run ",
                ManifestCheck.cure(file, null),
                ", and review the tests of what changed."));
      }
    } catch (InputException e) {
      report(
          isDemanded,
          file.getFileName() + " cannot be compared with the spec's source.",
          Phrase.of(e.phrase(), "\n", OR_OFF));
    }
  }

  private void report(boolean isDemanded, String message, Phrase advice) {
    if (settings.choice(Option.FAIL_ON_DRIFT).orElse(true)) {
      findings.add(
          new Finding(Finding.Kind.MANIFEST, isDemanded || options.strict(), message, advice));
    }
  }

  private boolean isOfSpec(Path file, Results results) {
    return document(file).manifest().spec().id().equals(results.manifest().spec().id());
  }

  private ManifestDocument document(Path file) {
    return Objects.requireNonNull(files.get(file));
  }

  private static boolean hasEditions(Results results) {
    return !results.run().defaultEdition().isEmpty();
  }
}
