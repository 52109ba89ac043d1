package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.drift.DiffReport;
import dev.plumbline.manifest.drift.FormerManifests;
import dev.plumbline.manifest.drift.Header;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.drift.Reimport;
import dev.plumbline.manifest.drift.SectionFingerprint;
import dev.plumbline.manifest.drift.Wording;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.site.internal.operation.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What importing a source would make of a manifest that exists. */
final class Update {
  private final Wording oldWords;
  private final ManifestDocument earlier;
  private final SpecSource source;
  private final Manifest before;
  private final Reimport reimport;
  private final Spec header;

  Update(Path file, ManifestDocument earlier, SpecSource source, Messages messages) {
    this.earlier = earlier;
    this.source = source;
    Manifest fresh = source.wording().addTo(SectionFingerprint.addTo(source.spec()));
    Manifest last = FormerManifests.updated(earlier.manifest(), source.spec());
    Optional<SpecSource> old =
        hasAnotherSource() ? SpecSource.atHand(file, null, messages::warning) : Optional.empty();
    this.oldWords = old.orElse(source).wording();
    this.before = oldWords.addTo(last);
    this.reimport =
        new Reimport(
            before, fresh, SourceFormat.TCK_AUDIT.label().equals(source.origin().format()));
    this.header =
        Header.following(
            before.spec(),
            earlier.origin().stated(),
            Objects.requireNonNull(source.origin().stated()));
  }

  /** The earlier manifest, with fingerprints as they are taken today, and what words are known. */
  Manifest before() {
    return before;
  }

  /** With the words of each requirement. */
  Manifest after() {
    return new Manifest(header, reimport.merged().sections());
  }

  Reimport reimport() {
    return reimport;
  }

  boolean changesNothing() {
    return reimport.isUpToDate() && header.equals(before.spec());
  }

  /** Whether the source is another file or folder than the one that the manifest names. */
  boolean hasAnotherSource() {
    String last = earlier.origin().source();
    return last != null && !last.equals(source.origin().source());
  }

  List<String> describe(Spec newHeader) {
    List<String> lines = new ArrayList<>(Header.changes(before.spec(), newHeader));
    ManifestDiff diff = ManifestDiff.between(before, reimport.merged());
    if (!diff.isEmpty()) {
      lines.addAll(DiffReport.text(diff, oldWords, source.wording()));
    } else if (!reimport.isUpToDate()) {
      lines.add("Anchors or kinds of requirements have changed.");
    }
    return lines.isEmpty() ? DiffReport.text(diff) : lines;
  }
}
