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
 * @param role the AsciiDoc role or HTML class that marks each requirement, or null to go by words
 */
public record ImportOptions(
    @Nullable SourceFormat format,
    Map<String, String> attributes,
    @Nullable Path base,
    Map<String, Level> phrases,
    Requirements requirements,
    @Nullable String role) {

  public static final ImportOptions NONE = new ImportOptions(null, Map.of(), null, Map.of());

  public ImportOptions {
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
    phrases = Collections.unmodifiableMap(new TreeMap<>(phrases));
  }

  /** Takes all requirements. */
  public ImportOptions(
      @Nullable SourceFormat format,
      Map<String, String> attributes,
      @Nullable Path base,
      Map<String, Level> phrases) {
    this(format, attributes, base, phrases, Requirements.ALL, null);
  }

  public ImportOptions withFormat(@Nullable SourceFormat other) {
    return new ImportOptions(other, attributes, base, phrases, requirements, role);
  }
}
