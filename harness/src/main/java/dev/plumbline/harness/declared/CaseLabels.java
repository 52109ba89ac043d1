package dev.plumbline.harness.declared;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Turns the display names of sibling cases into the part of a test id that stands in brackets.
 * Labels come from names and not from positions, so that inserting a case moves no other id.
 */
public final class CaseLabels {
  private static final int MAX_LENGTH = 60;
  private static final Pattern INDEX = Pattern.compile("^\\[\\d+] ");
  private static final Pattern PLAIN = Pattern.compile("[\\w.,:=+@/-]++(?: [\\w.,:=+@/-]++)*+");
  private static final Pattern UNSAFE = Pattern.compile("[^\\w.,:=+@/-]+");

  /** What {@code Object.toString} gives for lambdas, arrays and classes that do not override it. */
  private static final Pattern IDENTITY =
      Pattern.compile(
          "(?<=\\$\\$Lambda)[$/][\\w/@]+"
              + "|(?<=(?:[.$][A-Z][\\w$]{0,80};?|\\$\\d{1,3}|\\[[A-Z]))@[0-9a-f]{5,8}\\b");

  private final Map<String, Integer> taken = new HashMap<>();

  /** The label for the next sibling. Repeats of a name get {@code ~2}, {@code ~3} and so on. */
  public String next(String displayName) {
    String label = of(displayName);
    int count = taken.merge(label, 1, Integer::sum);
    return count > 1 ? label + "~" + count : label;
  }

  /**
   * A label needs no escaping in YAML, XML or any shell's quotes. What it drops, a hash stands for.
   */
  static String of(String displayName) {
    String name = unquoted(withoutIndex(withoutIdentities(displayName)));
    if (name.length() <= MAX_LENGTH && PLAIN.matcher(name).matches()) {
      return name.replace(' ', '-');
    }
    String words = UNSAFE.matcher(name).replaceAll(" ").strip();
    String start = words.substring(0, Math.min(words.length(), MAX_LENGTH)).strip();
    return start.replace(' ', '-') + "~" + hash(name);
  }

  public static String withoutIndex(String displayName) {
    return displayName.startsWith("[") ? INDEX.matcher(displayName).replaceFirst("") : displayName;
  }

  public static String withoutIdentities(String displayName) {
    return displayName.indexOf('@') < 0
        ? displayName
        : IDENTITY.matcher(displayName).replaceAll("");
  }

  /** JUnit 6 puts text arguments in quotes, and JUnit 5 does not. */
  private static String unquoted(String name) {
    return name.length() >= 2 && name.startsWith("\"") && name.endsWith("\"")
        ? name.substring(1, name.length() - 1).replace("\", \"", ", ")
        : name;
  }

  private static String hash(String name) {
    CRC32 crc = new CRC32();
    crc.update(name.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits(crc.getValue(), 6);
  }
}
