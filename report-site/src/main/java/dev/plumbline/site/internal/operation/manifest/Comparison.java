package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.harness.declared.CitationRules;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.drift.FormerManifests;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.drift.Wording;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.site.internal.operation.Messages;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two manifest files, made ready to compare, with the words of each where they are at hand. */
public record Comparison(
    Manifest before, Manifest after, Wording oldWords, Wording newWords, CitationRules rules) {

  /** A source that is null is the one that its manifest names. */
  public static Comparison of(
      Path older,
      @Nullable Path oldSource,
      Path newer,
      @Nullable Path newSource,
      Messages messages) {
    ManifestDocument first = ManifestDocument.read(older);
    ManifestDocument second = ManifestDocument.read(newer);
    CitationRules rules = CitationRules.of(first.citations().isEmpty() ? second : first);
    Manifest before = first.manifest();
    Manifest after = second.manifest();
    if (oldSource == null && newSource == null && before.sections().equals(after.sections())) {
      return new Comparison(before, after, Wording.NONE, Wording.NONE, rules);
    }
    ImportedSpec old =
        SpecSource.atHand(older, oldSource, messages::warning).map(SpecSource::spec).orElse(null);
    ImportedSpec now =
        SpecSource.atHand(newer, newSource, messages::warning).map(SpecSource::spec).orElse(null);
    List<ImportedSpec> sources = Stream.of(old, now).filter(Objects::nonNull).toList();
    Wording oldWords = new Wording(old == null ? now : old);
    Wording newWords = new Wording(now);
    return new Comparison(
        oldWords.addTo(comparable(older, before, after, sources, messages)),
        newWords.addTo(comparable(newer, after, before, sources, messages)),
        oldWords,
        newWords,
        rules);
  }

  public ManifestDiff diff() {
    return ManifestDiff.between(before, after);
  }

  private static Manifest comparable(
      Path file, Manifest manifest, Manifest other, List<ImportedSpec> sources, Messages messages) {
    Manifest updated = sources.isEmpty() ? FormerManifests.guessed(manifest, other) : manifest;
    if (!updated.equals(manifest)) {
      messages.warning(
          file
              + " is from an earlier Plumbline, so some requirements were compared by their words alone, without their symbols. To be exact, name the spec's source with --new-source.");
    }
    for (ImportedSpec source : sources) {
      updated = FormerManifests.updated(updated, source);
    }
    return updated;
  }
}
