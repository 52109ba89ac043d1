package dev.plumbline.site.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Names for files and anchors that are safe in any markup and the same in every run. */
final class Slugs {
  private static final int LONGEST = 60;
  private static final Pattern SAFE = Pattern.compile("[A-Za-z0-9]+([.-][A-Za-z0-9]+)*");

  private Slugs() {}

  /** The name itself if it is safe, and else what is left of it with a hash that keeps it apart. */
  static String of(String name) {
    if (name.length() <= LONGEST && SAFE.matcher(name).matches()) {
      return name;
    }
    String start = name.substring(0, Math.min(name.length(), LONGEST));
    return (start + "-" + hash(name)).replaceAll("[^A-Za-z0-9]+", "-").replaceFirst("^-", "");
  }

  static String test(String id) {
    return "t-" + hash(id);
  }

  /** Without dots, which would start a role in AsciiDoc's shorthand for ids. */
  static String requirement(String id) {
    return "r-" + of(id.replace('.', ' '));
  }

  static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return HexFormat.of().formatHex(digest, 0, 6);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
