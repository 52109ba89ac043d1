package dev.plumbline.manifest.drift;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What became of one section or requirement.
 *
 * @param before null if it was added
 * @param after null if it was removed
 */
public record Change<T>(Set<Kind> kinds, @Nullable T before, @Nullable T after) {

  public enum Kind {
    ADDED,
    REMOVED,
    /** A section has another number, or a requirement is in another section. */
    MOVED,
    /** A section has another title, or a requirement another id. */
    RENAMED,
    REWORDED,
    /** A requirement has another level. */
    REGRADED,
    /** A section has another anchor under the same number and title. */
    RELINKED,
    /**
     * A section has other code, tables or plain sentences, or is newly normative or informative.
     */
    EDITED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean is(Kind kind) {
    return kinds.contains(kind);
  }
}
