package dev.plumbline.conformance.endpoint;

import java.util.regex.Pattern;

/** Ruby and Python name an object by its address, which would make each run's results differ. */
public final class ObjectAddresses {
  private static final Pattern ADDRESS = Pattern.compile("(:| at )0x[0-9a-f]{9,16}\\b");

  private ObjectAddresses() {}

  public static String hideIn(String text) {
    return text.contains("0x") ? ADDRESS.matcher(text).replaceAll("$10x...") : text;
  }
}
