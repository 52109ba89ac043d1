package dev.plumbline.harness.driver;

import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The command that starts a driver. Results get published, and it may hold a token. */
public final class DriverCommandLine {
  private static final Pattern BARE_FLAG = Pattern.compile("-[a-z]{1,3}|--[a-z]+(-[a-z]+)*");
  private static final Pattern SECRET_NAME =
      Pattern.compile("(?i)token|secret|pass|pwd|key|auth|credential|bearer|basic|cookie");
  private static final Pattern SECRET_LETTER = Pattern.compile("-[aPpkstuw]");
  private static final Pattern PART = Pattern.compile("[^\\s=:@/?&,;'\"]+");
  private static final Pattern USER_INFO = Pattern.compile("(?<=://)[^/@\\s]+(?=@)");
  private static final Pattern RANDOM =
      Pattern.compile("(?=.*\\d)(?=.*[A-Za-z]).{8,}|[A-Z]{3}[A-Za-z]*[a-z]{3}");
  private static final Pattern NUMBER = Pattern.compile("v?[\\d.]{1,9}");
  private static final int SHORTEST_SECRET = 4;
  private static final int SHORTEST_IN_ENVIRONMENT = 8;

  private final List<String> words;

  DriverCommandLine(List<String> words) {
    this.words = List.copyOf(words);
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

  /** What a stack trace or a usage message must not repeat. The driver inherits the environment. */
  public Secrets secrets(Map<String, String> environment) {
    Secrets secrets = new Secrets();
    likelySecrets(words).forEach(secrets::addWhole);
    environment.forEach(
        (name, value) -> {
          if (SECRET_NAME.matcher(name).find()
              && value.length() >= SHORTEST_IN_ENVIRONMENT
              && !isPath(value)) {
            secrets.addWhole(value);
          }
        });
    return secrets;
  }

  /**
   * What follows a name such as "token" or a flag such as -p, stands before a URL's host, or looks
   * random. Any other value of a flag is hidden only together with that flag.
   */
  private static List<String> likelySecrets(List<String> words) {
    List<String> secrets = new ArrayList<>();
    boolean announced = false;
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      String before = words.get(i - 1);
      if (isPath(word)) {
        announced = false;
        continue;
      }
      if (!word.startsWith("-") && BARE_FLAG.matcher(before).matches()) {
        secrets.add(before + " " + word);
        announced |= SECRET_LETTER.matcher(before).matches() && !NUMBER.matcher(word).matches();
      } else if (word.startsWith("-") && !BARE_FLAG.matcher(word).matches()) {
        secrets.add(word);
      }
      if (announced || (SECRET_LETTER.matcher(word).lookingAt() && word.length() > 2)) {
        secrets.add(announced ? word : word.substring(2));
      }
      for (MatchResult userInfo : USER_INFO.matcher(word).results().toList()) {
        secrets.add(userInfo.group().substring(userInfo.group().indexOf(':') + 1));
      }
      boolean isValue = announced && !word.startsWith("-");
      for (String part : PART.matcher(word).results().map(MatchResult::group).toList()) {
        if (isValue || announced || RANDOM.matcher(part).matches()) {
          secrets.add(part);
        }
        announced = SECRET_NAME.matcher(part).find();
      }
    }
    secrets.removeIf(secret -> secret.length() < SHORTEST_SECRET);
    return secrets;
  }

  private static boolean isPath(String word) {
    return Arrays.stream(word.split(File.pathSeparator, -1))
        .allMatch(path -> new File(path).exists());
  }
}
