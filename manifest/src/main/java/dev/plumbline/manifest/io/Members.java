package dev.plumbline.manifest.io;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object or YAML mapping whose members keep their order. */
public final class Members {
  private final Map<String, Object> map = new LinkedHashMap<>();

  public Members put(String key, Object value) {
    map.put(key, value);
    return this;
  }

  /** Leaves out a value that is null or empty. */
  public Members optional(String key, @Nullable Object value) {
    if (value == null || value.equals("") || (value instanceof Collection<?> c && c.isEmpty())) {
      return this;
    }
    return put(key, value);
  }

  /** Leaves out a flag that is not set. */
  public Members flag(String key, boolean isSet) {
    return isSet ? put(key, true) : this;
  }

  public Map<String, Object> build() {
    return map;
  }
}
