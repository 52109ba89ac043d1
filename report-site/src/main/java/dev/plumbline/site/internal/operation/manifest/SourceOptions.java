package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a spec's source. What is null or empty comes from the manifest, and
 * attributes and key phrases add to those that it remembers.
 *
 * @param keyPhrases each as {@code words} for a must, or as {@code LEVEL=words}
 * @param requirements {@code all}, {@code capitals} or {@code none}
 */
public record SourceOptions(
    @Nullable Path source,
    @Nullable String format,
    Map<String, String> attributes,
    @Nullable Path base,
    List<String> keyPhrases,
    @Nullable String requirements,
    @Nullable String requirementRole) {

  public static SourceOptions of(@Nullable Path source) {
    return new SourceOptions(source, null, Map.of(), null, List.of(), null, null);
  }

  /** Each of the two ways to choose requirements replaces the other. */
  boolean choosesRequirements() {
    if (requirements != null && requirementRole != null) {
      throw new InputException(
          Phrase.of(
              Option.REQUIREMENTS,
              " and ",
              Option.REQUIREMENT_ROLE,
              " both say what counts. Give only one."));
    }
    return requirements != null || requirementRole != null;
  }

  Map<String, Level> phraseLevels() {
    Map<String, Level> levels = new LinkedHashMap<>();
    for (String given : keyPhrases) {
      Optional<Level> level =
          Arrays.stream(Level.values())
              .filter(one -> given.toLowerCase(Locale.ROOT).startsWith(one.label() + "="))
              .findFirst();
      String phrase = given.substring(level.isPresent() ? given.indexOf('=') + 1 : 0).strip();
      if (phrase.isEmpty() || (level.isEmpty() && phrase.matches("\\p{L}+=.*"))) {
        throw new InputException(
            "\""
                + given
                + "\" is not a key phrase. Give its words, alone or after must=, should= or may=.");
      }
      levels.put(phrase, level.orElse(Level.MUST));
    }
    return levels;
  }
}
