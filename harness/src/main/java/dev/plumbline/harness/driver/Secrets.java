package dev.plumbline.harness.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The filter for all that a driver or a server says, since some repeat their arguments or the
 * request in an error. Any thread may use it.
 */
public final class Secrets {
  private static final String MASK = "•••";
  private static final Set<String> NO_SECRETS = Set.of("Basic", "Bearer", "true", "false", "null");
  private static final List<String> CUTS = List.of("…", "...", "\n…", " …");
  private static final int LONGEST_WITH_SPELLINGS = 4_000;
  private static final int SHORTEST_PART = 4;
  private static final int SHORTEST_INSIDE_A_WORD = 8;

  // Ruby and Python name an object by its address, which would make each run's results differ.
  private static final Pattern ADDRESS = Pattern.compile("(:| at )0x[0-9a-f]{9,16}\\b");

  // The longest comes first, so that no part of it is left when a shorter one is inside it.
  private final SortedMap<String, Pattern> patterns =
      new ConcurrentSkipListMap<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));

  /** Adds the value and its parts, such as the token after "Bearer" or one cookie of several. */
  public void add(String value) {
    addWhole(value);
    for (String part : value.split("[\\s;,=&:\"]+", -1)) {
      if (part.length() >= SHORTEST_PART) {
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

  public void addWhole(String secret) {
    if (!secret.isBlank() && !NO_SECRETS.contains(secret)) {
      patterns.computeIfAbsent(secret, Secrets::pattern);
    }
  }

  /** Those that are long enough not to be mistaken for a number or a word of Plumbline's own. */
  public List<String> distinctive() {
    return patterns.keySet().stream().filter(secret -> secret.length() >= SHORTEST_PART).toList();
  }

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  public String hideIn(String text) {
    if (text.isEmpty()) {
      return text;
    }
    String hidden = text;
    for (Pattern pattern : patterns.values()) {
      hidden = pattern.matcher(hidden).replaceAll(MASK);
    }
    for (String secret : patterns.keySet()) {
      hidden = hideCutOff(secret, hidden);
    }
    return hidden.contains("0x") ? ADDRESS.matcher(hidden).replaceAll("$10x...") : hidden;
  }

  /** Text that was shortened may end with the start of a secret, or start with its end. */
  private static String hideCutOff(String secret, String text) {
    String hidden = text;
    for (String cut : CUTS) {
      for (int at = hidden.indexOf(cut); at >= 0; at = hidden.indexOf(cut, at + 1)) {
        int after = at + cut.length();
        for (int kept = secret.length() - 1; kept >= SHORTEST_PART; kept--) {
          if (hidden.regionMatches(after, secret, secret.length() - kept, kept)) {
            hidden = hidden.substring(0, after) + MASK + hidden.substring(after + kept);
          }
          if (hidden.regionMatches(at - kept, secret, 0, kept)) {
            hidden = hidden.substring(0, at - kept) + MASK + hidden.substring(at);
            at += MASK.length() - kept;
            after = at + cut.length();
          }
        }
      }
    }
    return hidden;
  }

  private static Pattern pattern(String secret) {
    if (secret.length() > LONGEST_WITH_SPELLINGS) {
      return Pattern.compile(secret, Pattern.LITERAL);
    }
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
