package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.List;

/** A requirement with its section. */
public record Located(Section section, SpecRequirement requirement) {

  static List<Located> allIn(Manifest manifest) {
    List<Located> all = new ArrayList<>();
    for (Section section : manifest.sections()) {
      section.requirements().forEach(requirement -> all.add(new Located(section, requirement)));
    }
    return all;
  }

  /** As a test cites it from another section: {@code 5.3.3/some-id}. */
  public String name() {
    return section.number() + "/" + requirement.id();
  }
}
