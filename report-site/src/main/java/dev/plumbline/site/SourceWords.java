package dev.plumbline.site;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.Passage;
import dev.plumbline.site.internal.view.SpecText;
import java.io.File;
import java.util.Map;
import java.util.Optional;

/** The words of a source, which also has the whole text of each section. */
record SourceWords(ImportedSpec source) implements SiteOptions.SpecWords {
  static SpecText textOf(SiteOptions.SpecWords words) {
    return new SpecText(words::find, words instanceof SourceWords own ? own.source : null);
  }

  @Override
  public Optional<String> find(SectionNumber section, String fingerprint) {
    Map<String, Passage> passages = source.passages().getOrDefault(section, Map.of());
    return Optional.ofNullable(passages.get(fingerprint))
        .or(
            () ->
                Optional.ofNullable(source.formerFingerprints().get(fingerprint))
                    .map(passages::get))
        .map(passage -> passage.text() + SpecText.PLACE + placeOf(passage));
  }

  // A site holds no path of the machine that made it.
  private static String placeOf(Passage passage) {
    return new File(passage.place().file()).getName() + ", line " + passage.place().line();
  }
}
