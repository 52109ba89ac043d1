package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.AtomicFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

public final class Sources {
  private Sources() {}

  public static ImportedSpec read(Path folder, SourceFormat format, String text) {
    Path file = folder.resolve("spec");
    AtomicFiles.write(file, text);
    return SpecSources.read(file, format);
  }

  public static List<String> outline(ImportedSpec spec) {
    return spec.manifest().sections().stream()
        .map(s -> s.number() + " " + s.title() + " #" + s.anchor())
        .toList();
  }

  /** Each as {@code section/id #anchor: words}. */
  public static List<String> requirements(ImportedSpec spec) {
    List<String> lines = new ArrayList<>();
    for (Section section : spec.manifest().sections()) {
      for (SpecRequirement requirement : section.requirements()) {
        String anchor = requirement.anchor() == null ? "" : " #" + requirement.anchor();
        String words = spec.words(section.number(), requirement).orElseThrow();
        lines.add(section.number() + "/" + requirement.id() + anchor + ": " + words);
      }
    }
    return lines;
  }
}
