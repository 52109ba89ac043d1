package dev.plumbline.harness.driver;

import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The command that starts a driver. Results get published, and it may hold a token. */
public final class DriverCommandLine {
  private static final Pattern BARE_FLAG = Pattern.compile("-[a-z]{1,3}|--[a-z]+(-[a-z]+)*");
  private static final Pattern SECRET_NAME =
      Pattern.compile("(?i)token|secret|pass|pwd|key|auth|credential|bearer|basic|cookie");
  private static final Pattern PART = Pattern.compile("[^\\s=:@/?&,;'\"]+");
  private static final Pattern USER_INFO = Pattern.compile("(?<=://)[^/@\\s]+(?=@)");
  private static final Pattern RANDOM = Pattern.compile("(?=.*\\d)(?=.*[A-Za-z]).{8,}");
  private static final int SHORTEST_SECRET = 4;

  private final List<String> words;
  private final List<String> secrets;

  DriverCommandLine(List<String> words) {
    this.words = List.copyOf(words);
    this.secrets = likelySecrets(words);
  }

  /** Reads it as a shell would, but expands nothing. */
  public static DriverCommandLine parse(String command) {
    try {
      return new DriverCommandLine(CommandWords.split(command));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "Cannot read the driver's command: %s. Write it as you would in a shell."
              .formatted(e.getMessage()));
    }
  }

  public List<String> words() {
    return words;
  }

  /** Whether it is nothing but a program, files that exist, and flags without values. */
  public boolean canBePublished() {
    return words.get(0).matches("[^\\s=]+")
        && words.stream().skip(1).allMatch(w -> isPath(w) || BARE_FLAG.matcher(w).matches());
  }

  /** For what a driver says, in which a stack trace or a usage message may repeat its arguments. */
  String withoutSecrets(String text) {
    String shown = text;
    for (String secret : secrets) {
      shown = shown.replace(secret, "***");
    }
    return shown;
  }

  /** What follows a name such as "token", stands before a URL's host, or looks random. */
  private static List<String> likelySecrets(List<String> words) {
    List<String> secrets = new ArrayList<>();
    boolean announced = false;
    for (String word : words.subList(1, words.size())) {
      if (isPath(word)) {
        announced = false;
        continue;
      }
      if (announced) {
        secrets.add(word);
      }
      for (MatchResult userInfo : USER_INFO.matcher(word).results().toList()) {
        secrets.add(userInfo.group().substring(userInfo.group().indexOf(':') + 1));
      }
      for (String part : PART.matcher(word).results().map(MatchResult::group).toList()) {
        if (announced || RANDOM.matcher(part).matches()) {
          secrets.add(part);
        }
        announced = SECRET_NAME.matcher(part).find();
      }
    }
    secrets.removeIf(secret -> secret.length() < SHORTEST_SECRET);
    secrets.sort(Comparator.comparing(String::length).reversed());
    return secrets;
  }

  private static boolean isPath(String word) {
    return Arrays.stream(word.split(File.pathSeparator, -1))
        .allMatch(path -> new File(path).exists());
  }
}
