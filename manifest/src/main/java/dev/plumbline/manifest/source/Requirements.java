package dev.plumbline.manifest.source;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Which of the requirements that the importer can find count. */
public enum Requirements {
  ALL,
  /** Only sentences with a key word in capitals, or with a key phrase. */
  CAPITALS,
  NONE;

  /** The spelling in options and manifests. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Requirements> named(String label) {
    return Arrays.stream(values()).filter(one -> one.label().equalsIgnoreCase(label)).findFirst();
  }
}
