package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an import needs to know besides the source itself.
 *
 * @param format null to detect it
 * @param attributes the AsciiDoc attributes that the spec's own build sets
 * @param base the folder that the root document's includes start from, or null for its own folder
 * @param phrases the spec's own key phrases, in any letter case, each with the level that it states
 */
public record ImportOptions(
    @Nullable SourceFormat format,
    Map<String, String> attributes,
    @Nullable Path base,
    Map<String, Level> phrases) {

  public static final ImportOptions NONE = new ImportOptions(null, Map.of(), null, Map.of());

  public ImportOptions {
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
    phrases = Collections.unmodifiableMap(new TreeMap<>(phrases));
  }

  public ImportOptions withFormat(@Nullable SourceFormat other) {
    return new ImportOptions(other, attributes, base, phrases);
  }
}
