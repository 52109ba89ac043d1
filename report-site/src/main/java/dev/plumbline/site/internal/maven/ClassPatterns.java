package dev.plumbline.site.internal.maven;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Surefire's patterns for test classes. This only explains why a class did not run and decides no
 * verdict, so it may be wrong about an exotic pattern.
 */
record ClassPatterns(List<String> patterns) {
  private static final String REGEX = "%regex[";

  boolean matches(String className) {
    List<String> all = patterns.stream().flatMap(ClassPatterns::split).map(String::strip).toList();
    List<String> wanted = all.stream().filter(each -> !each.startsWith("!")).toList();
    String path = className.replace('.', '/');
    return !all.isEmpty()
        && (wanted.isEmpty() || wanted.stream().anyMatch(each -> matches(each, path)))
        && all.stream().noneMatch(each -> each.startsWith("!") && matches(each.substring(1), path));
  }

  private static Stream<String> split(String list) {
    return list.contains(REGEX) ? Stream.of(list) : Arrays.stream(list.split(",", -1));
  }

  private static boolean matches(String pattern, String path) {
    if (pattern.startsWith(REGEX) && pattern.endsWith("]")) {
      try {
        return (path + ".class").matches(pattern.substring(REGEX.length(), pattern.length() - 1));
      } catch (PatternSyntaxException e) {
        return false;
      }
    }
    String glob = pattern.replaceFirst("#.*", "").replaceFirst("\\.(java|class|\\*)$", "");
    String regex =
        Pattern.compile("\\*\\*/?|.")
            .matcher(glob.replace('.', '/'))
            .results()
            .map(token -> asRegex(token.group()))
            .reduce("(.*/)?", String::concat);
    return path.matches(regex);
  }

  private static String asRegex(String token) {
    return switch (token) {
      case "**/" -> "(.*/)?";
      case "**" -> ".*";
      case "*" -> "[^/]*";
      case "?" -> "[^/]";
      default -> Pattern.quote(token);
    };
  }
}
