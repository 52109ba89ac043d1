package dev.plumbline.site.internal.build;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one module of a build.
 *
 * @param base its folder, which paths are relative to
 * @param file its build file, for messages
 */
public record BuildSettings(Path base, String file, Map<Option, List<String>> values) {
  /** The options that are true or false. */
  private static final Set<Option> SWITCHES =
      EnumSet.of(
          Option.PARTIAL,
          Option.STRICT,
          Option.MERGE_MODULES,
          Option.FAIL_ON_DRIFT,
          Option.ACCEPT,
          Option.UNCOVERED,
          Option.KEEP_WORDS,
          Option.LEFT_OUT,
          Option.RENUMBER,
          Option.WORDS);

  /** Its name in a plugin's block, such as {@code failOnDrift}. */
  public static String nameOf(Option option) {
    return option == Option.PACKAGE
        ? "packageName"
        : Pattern.compile(" (.)")
            .matcher(option.words())
            .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
  }

  public static String propertyOf(Option option) {
    return switch (option) {
      case RESULTS -> "plumbline.results.dir";
      case PACKAGE -> "plumbline.package";
      default -> "plumbline." + nameOf(option);
    };
  }

  /** A list stands for its items. Null, a blank text and an empty list change nothing. */
  public BuildSettings with(Option option, @Nullable Object value) {
    List<String> texts =
        (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
            .map(each -> each.toString().strip())
            .filter(text -> !text.isEmpty())
            .toList();
    if (texts.isEmpty()) {
      return this;
    }
    if (SWITCHES.contains(option) && !texts.get(0).matches("(?i)true|false")) {
      throw new InputException(
          file,
          "the setting %s cannot be \"%s\"".formatted(nameOf(option), texts.get(0)),
          "Write true or false");
    }
    Map<Option, List<String>> changed = new EnumMap<>(Option.class);
    changed.putAll(values);
    changed.put(option, texts);
    return new BuildSettings(base, file, changed);
  }

  /** A switch with no value is on, and a list has commas between its items. */
  public BuildSettings withProperty(Option option, String value) {
    if (Set.of(Option.ATTRIBUTES, Option.KEY_PHRASES, Option.SECTIONS).contains(option)) {
      return with(option, List.of(value.split(",", -1)));
    }
    return with(option, value.isEmpty() && SWITCHES.contains(option) ? "true" : value);
  }

  /** For a module that has no settings of its own, where another's paths would mean nothing. */
  public BuildSettings withSwitchesOf(BuildSettings other) {
    BuildSettings result = this;
    for (Option option : SWITCHES) {
      result = result.with(option, other.values.get(option));
    }
    return result;
  }

  public List<String> list(Option option) {
    return values.getOrDefault(option, List.of());
  }

  public Optional<String> text(Option option) {
    return list(option).stream().findFirst();
  }

  public Optional<Boolean> choice(Option option) {
    return text(option).map(Boolean::parseBoolean);
  }

  public boolean isOn(Option option) {
    return choice(option).orElse(false);
  }

  public Optional<Path> path(Option option) {
    return text(option).map(this::resolve);
  }

  /** Relative where that means the same to the system and to the build, since messages name it. */
  public Path resolve(Object path) {
    Path whole = base.resolve(path.toString()).normalize();
    boolean isHere = base.equals(Path.of("").toAbsolutePath());
    return isHere && whole.startsWith(base) && !whole.equals(base) ? base.relativize(whole) : whole;
  }
}
