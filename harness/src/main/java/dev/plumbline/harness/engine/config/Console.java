package dev.plumbline.harness.engine.config;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Tells the user what a build's own output would not show. */
public final class Console {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  /** Surefire discovers each class twice, and with forks it executes many times. */
  private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

  private Console() {}

  public static void tell(String text) {
    System.err.println(CONTROL.matcher(text).replaceAll(" "));
  }

  public static void tellOnce(String text) {
    if (TOLD.add(text)) {
      tell(text);
    }
  }

  public static void warnOnce(String text) {
    tellOnce("Warning: " + text);
  }
}
