package dev.plumbline.site.internal.operation.run;

import dev.plumbline.manifest.io.InputException;
import java.util.Map;

/** Values of the form {@code NAME=VALUE}, whose names are fit for a target. */
public final class Pairs {
  private Pairs() {}

  /** The message never repeats the value, which may hold a secret. */
  public static Map.Entry<String, String> split(String option, String label, String value) {
    String[] parts = value.split("=", 2);
    if (parts.length < 2 || parts[1].isBlank() || !parts[0].matches("[A-Za-z0-9][\\w.-]{0,63}")) {
      throw new InputException(
          option,
          "its value is not " + label,
          "Start with a name of ASCII letters, digits, dots and dashes, then =");
    }
    return Map.entry(parts[0], parts[1]);
  }
}
