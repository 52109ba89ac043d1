package dev.plumbline.manifest;

import java.util.Locale;

/** How binding a requirement is, strongest first. A prohibition has the level of its key word. */
public enum Level {
  MUST,
  SHOULD,
  MAY;

  /** The spelling in files and tags. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
