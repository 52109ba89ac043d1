package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What each section and requirement of one manifest is called in another. */
public final class NewNames {
  private final Map<SectionNumber, Section> sections = new HashMap<>();
  private final Map<String, Located> requirements = new HashMap<>();

  public NewNames(Manifest before, Manifest after) {
    Pairing<Section> sectionPairs = SectionPairs.of(before, after);
    for (Section old : before.sections()) {
      Optional.ofNullable(sectionPairs.after(old))
          .ifPresent(now -> sections.put(old.number(), now));
    }
    List<Located> older = Located.allIn(before);
    Pairing<Located> pairs = RequirementPairs.of(older, Located.allIn(after), sectionPairs);
    for (Located old : older) {
      Optional.ofNullable(pairs.after(old)).ifPresent(now -> requirements.put(old.name(), now));
    }
  }

  /** Empty if it was removed, or never existed. */
  public Optional<Section> section(SectionNumber old) {
    return Optional.ofNullable(sections.get(old));
  }

  /** Empty if it was removed, or never existed. */
  public Optional<Located> requirement(SectionNumber section, String id) {
    return Optional.ofNullable(requirements.get(section + "/" + id));
  }

  /** Whether a section of the newer manifest had another number in the older one. */
  public boolean movedTo(SectionNumber now) {
    return sections.entrySet().stream()
        .anyMatch(pair -> pair.getValue().number().equals(now) && !pair.getKey().equals(now));
  }
}
