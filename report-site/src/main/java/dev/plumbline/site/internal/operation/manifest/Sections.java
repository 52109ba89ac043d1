package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The sections that a user asks for by number. */
public final class Sections {
  private Sections() {}

  /** Those at or below the numbers, or all of them for no numbers. */
  public static List<Section> select(Manifest manifest, List<String> numbers, Path file) {
    List<SectionNumber> roots = new ArrayList<>();
    for (String text : numbers) {
      roots.add(
          SectionNumber.tryParse(text)
              .filter(number -> !manifest.subtree(number).isEmpty())
              .orElseThrow(
                  () ->
                      new InputException(
                          file.toString(),
                          "there is no section " + text,
                          "Look its number up in that file")));
    }
    return manifest.sections().stream()
        .filter(
            section ->
                roots.isEmpty() || roots.stream().anyMatch(root -> root.contains(section.number())))
        .toList();
  }
}
