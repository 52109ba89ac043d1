package dev.plumbline.conformance.endpoint;

import dev.plumbline.harness.driver.Secrets;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The headers that the user adds to each request. Their values count as secrets. */
final class Headers {
  private static final int LARGEST_FILE = 64 << 10;
  private static final Pattern HEADER = Pattern.compile("(?s)([\\w!#$%&'*+.^`|~-]+):(.*)");
  private static final Pattern FREE_OF_SECRETS =
      Pattern.compile("(Bearer |Basic )?" + Placeholders.ANY);
  private static final Set<String> OURS =
      Set.of(
          "accept",
          "connection",
          "content-length",
          "content-type",
          "expect",
          "host",
          "transfer-encoding",
          "upgrade");

  private final List<Map.Entry<String, String>> values = new ArrayList<>();
  private final List<String> shown = new ArrayList<>();
  private final Secrets secrets;

  /** Each line is {@code Name: value} or {@code @FILE}. */
  Headers(String lines, Map<String, String> environment, Secrets secrets) {
    this.secrets = secrets;
    for (String line : lines.lines().map(String::strip).filter(s -> !s.isEmpty()).toList()) {
      if (line.startsWith("@")) {
        addFile(line.substring(1));
        shown.add(line);
      } else {
        String place = "Header " + (shown.size() + 1);
        Matcher header = split(line, place);
        String name = header.group(1);
        String value = header.group(2).strip();
        add(name, Placeholders.expand(value, environment, secrets), place);
        boolean harmless = FREE_OF_SECRETS.matcher(value).matches() || isCodings(name);
        shown.add(name + ": " + (harmless ? value : Placeholders.standingFor(name)));
      }
    }
  }

  private void addFile(String file) {
    List<String> lines = TextFiles.read(Path.of(file), LARGEST_FILE).lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      if (!lines.get(index).isBlank()) {
        String place = file + ":" + (index + 1);
        Matcher header = split(lines.get(index).strip(), place);
        add(header.group(1), header.group(2).strip(), place);
      }
    }
  }

  private static Matcher split(String line, String place) {
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      throw new InputException(
          place,
          "this is not a header (it is not repeated here, as it may hold a secret)",
          "Write it as \"Name: value\"");
    }
    return header;
  }

  private void add(String name, String value, String place) {
    if (OURS.contains(name.toLowerCase(Locale.ROOT))) {
      throw new InputException(place, "Plumbline sets " + name + " itself", "Leave it out");
    }
    if (!value.matches("[\\t -~]+")) {
      throw new InputException(
          place,
          "the value of " + name + " is empty, or is not one line of printable ASCII",
          "Correct it; if it comes from a shell variable, check that the variable is set");
    }
    if (!isCodings(name)) {
      secrets.add(value);
    }
    values.add(Map.entry(name, value));
  }

  private static boolean isCodings(String name) {
    return name.equalsIgnoreCase("Accept-Encoding");
  }

  boolean has(String name) {
    return values.stream().anyMatch(header -> header.getKey().equalsIgnoreCase(name));
  }

  void forEach(BiConsumer<String, String> action) {
    values.forEach(header -> action.accept(header.getKey(), header.getValue()));
  }

  /** As they can be given again, to Plumbline or to curl, with no secret in them. */
  List<String> shown() {
    return List.copyOf(shown);
  }
}
