package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Comparator;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes credentials out of what a server says, since some repeat the request in their errors. */
final class Secrets {
  private static final Set<String> SCHEMES = Set.of("Basic", "Bearer");
  private static final int SHORTEST_PART = 4;
  private static final int SHORTEST_INSIDE_A_WORD = 8;

  // The longest comes first, so that no part of it is left when a shorter one is inside it.
  private final SortedMap<String, Pattern> patterns =
      new TreeMap<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));

  /** Adds the value and its parts, such as the token after "Bearer" or one cookie of several. */
  void add(String value) {
    addWhole(value);
    for (String part : value.split("[\\s;,=&:\"]+", -1)) {
      if (part.length() >= SHORTEST_PART && !SCHEMES.contains(part)) {
        addWhole(part);
      }
    }
    String[] words = value.split(" +", 2);
    if (words.length == 2) {
      addWhole(words[1]);
      if (words[0].equalsIgnoreCase("Basic")) {
        addDecoded(words[1]);
      }
    }
  }

  private void addDecoded(String base64) {
    try {
      String login = new String(Base64.getDecoder().decode(base64), UTF_8);
      add(login);
      addWhole(login.substring(login.indexOf(':') + 1));
    } catch (IllegalArgumentException notBase64) {
      // Then no server can decode it either.
    }
  }

  private void addWhole(String secret) {
    if (!secret.isBlank()) {
      patterns.computeIfAbsent(secret, Secrets::pattern);
    }
  }

  String hideIn(String text) {
    String hidden = text;
    for (Pattern pattern : patterns.values()) {
      hidden = pattern.matcher(hidden).replaceAll("•••");
    }
    return hidden;
  }

  private static Pattern pattern(String secret) {
    String spellings = secret.chars().mapToObj(Secrets::spellings).collect(Collectors.joining());
    return Pattern.compile(
        secret.length() < SHORTEST_INSIDE_A_WORD
            ? "(?:(?<!\\p{Alnum})|(?<=%\\w\\w|\\\\u\\w{4}))" + spellings + "(?!\\p{Alnum})"
            : spellings,
        Pattern.CASE_INSENSITIVE);
  }

  /** The character as it stands, or as JSON, a URL or HTML would escape it. */
  private static String spellings(int character) {
    if (character < 128 && Character.isLetterOrDigit(character)) {
      return Character.toString(character);
    }
    return "(?:\\\\{1,3}u%04x|(?:%%\\w\\w){%s}|&#?\\w{1,6};|\\+|\\\\{0,3}%s)"
        .formatted(character, character < 128 ? "1" : "2,3", "\\x{%x}".formatted(character));
  }
}
