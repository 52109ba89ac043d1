package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the sections and requirements of one manifest are called in the next, paired as {@link
 * ManifestDiff} pairs them. A name is a number such as {@code 5.3}, or {@code 5.3/some-id}.
 *
 * @param newer by the name in the older manifest
 * @param older by the name in the newer manifest
 */
public record Counterparts(Map<String, String> newer, Map<String, String> older) {

  public static Counterparts between(Manifest before, Manifest after) {
    Counterparts names = new Counterparts(new HashMap<>(), new HashMap<>());
    Pairing<Section> sections = SectionPairs.of(before, after);
    for (Section old : before.sections()) {
      Section now = sections.after(old);
      if (now != null) {
        names.pair(old.number().toString(), now.number().toString());
      }
    }
    List<Located> all = Located.allIn(before);
    Pairing<Located> requirements = RequirementPairs.of(all, Located.allIn(after), sections);
    for (Located old : all) {
      Located now = requirements.after(old);
      if (now != null) {
        names.pair(old.name(), now.name());
      }
    }
    return names;
  }

  private void pair(String old, String now) {
    newer.put(old, now);
    older.put(now, old);
  }
}
