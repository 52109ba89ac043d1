package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.source.ImportedSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first release took some fingerprints differently, such as those of table rows. Its manifests
 * are known by having none on their sections.
 */
public final class FormerManifests {
  private FormerManifests() {}

  /**
   * The manifest with today's fingerprint for each requirement whose words the source still has.
   */
  public static Manifest updated(Manifest manifest, ImportedSpec source) {
    return replaced(manifest, source.manifest(), stored -> source.formerFingerprints().get(stored));
  }

  /**
   * For want of a source: takes the same words in the same order for the same requirement. That
   * misses a change in only its symbols, or in the steps that lead to it.
   */
  public static Manifest guessed(Manifest manifest, Manifest other) {
    if (isFormer(other)) {
      return manifest;
    }
    Map<String, String> bySketch = new HashMap<>();
    fingerprints(other).forEach(one -> bySketch.putIfAbsent(sketch(one), one));
    return replaced(manifest, other, stored -> bySketch.get(sketch(stored)));
  }

  static boolean isFormer(Manifest manifest) {
    return manifest.sections().stream().allMatch(section -> section.fingerprint() == null);
  }

  private static Manifest replaced(
      Manifest manifest, Manifest other, Function<String, @Nullable String> today) {
    if (!isFormer(manifest)) {
      return manifest;
    }
    Set<String> current = fingerprints(other).collect(Collectors.toSet());
    return manifest.withEachRequirement(
        (section, requirement) -> {
          String stored = requirement.fingerprint();
          String found = stored == null || current.contains(stored) ? null : today.apply(stored);
          return found == null ? requirement : requirement.withWords(found, requirement.words());
        });
  }

  private static Stream<String> fingerprints(Manifest manifest) {
    return Located.allIn(manifest).stream()
        .flatMap(located -> Stream.ofNullable(located.requirement().fingerprint()));
  }

  private static String sketch(String fingerprint) {
    return fingerprint.substring(fingerprint.indexOf('-') + 1);
  }
}
