package dev.plumbline.conformance.endpoint;

import dev.plumbline.harness.driver.Secrets;
import dev.plumbline.manifest.io.InputException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The notation {@code {env:NAME}} for an environment variable, which neither a shell nor Maven
 * expands. It brings a secret in, and stands for it in whatever is shown.
 */
final class Placeholders {
  static final Pattern ANY = Pattern.compile("\\{env:([A-Za-z_]\\w*)}");

  private Placeholders() {}

  static String expand(String text, Map<String, String> environment, Secrets secrets) {
    return ANY.matcher(text)
        .replaceAll(
            found -> {
              String value = environment.getOrDefault(found.group(1), "").strip();
              if (value.isEmpty()) {
                throw new InputException(
                    found.group(), "this environment variable is not set", "Export it first");
              }
              secrets.add(value);
              return Matcher.quoteReplacement(value);
            });
  }

  /** Stands for a secret that was given directly, so that the reader can supply it again. */
  static String standingFor(String what) {
    return "{env:PLUMBLINE_" + what.toUpperCase(Locale.ROOT).replaceAll("\\W", "_") + "}";
  }

  /** One word for a POSIX shell, which passes it on unchanged. */
  static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  /** One word for a POSIX shell, which fills in the placeholders. */
  static String forShell(String text) {
    return ANY.matcher(quoted(text)).replaceAll("'\"\\$$1\"'").replaceFirst("(?<=\")''$", "");
  }
}
