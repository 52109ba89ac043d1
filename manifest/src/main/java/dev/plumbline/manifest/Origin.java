package dev.plumbline.manifest;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How a manifest was imported, so that importing again and checking need no options. Paths are
 * written with forward slashes.
 *
 * @param source relative to the manifest's folder
 * @param base relative to the source's folder, so that it moves with a new edition
 * @param requirements which requirements count, or null for all
 * @param requirementRole the role or class that marks each requirement, if any
 * @param keepWords whether the manifest stores the words of each requirement
 * @param stated the header as the source gave it, which tells a new edition from a person's choice
 */
public record Origin(
    @Nullable String source,
    @Nullable String format,
    @Nullable String base,
    Map<String, String> attributes,
    Map<String, Level> keyPhrases,
    @Nullable String requirements,
    @Nullable String requirementRole,
    boolean keepWords,
    @Nullable Spec stated) {

  /** For a manifest that records no import. */
  public static final Origin NONE =
      new Origin(null, null, null, Map.of(), Map.of(), null, null, false, null);

  public Origin {
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
    keyPhrases = Collections.unmodifiableMap(new TreeMap<>(keyPhrases));
  }

  /** For results, which hold no path. */
  public Origin withoutSource() {
    return new Origin(
        null,
        format,
        base,
        attributes,
        keyPhrases,
        requirements,
        requirementRole,
        keepWords,
        stated);
  }

  public Origin withKeepWords(boolean keep) {
    return new Origin(
        source, format, base, attributes, keyPhrases, requirements, requirementRole, keep, stated);
  }
}
