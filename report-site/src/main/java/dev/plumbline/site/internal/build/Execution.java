package dev.plumbline.site.internal.build;

import dev.plumbline.harness.gate.Filter;
import dev.plumbline.harness.results.Excuse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One execution of a test plugin or task, whether it ran or not.
 *
 * @param target what its settings name to be judged, or empty
 * @param results the files that it wrote in this build
 */
public record Execution(String target, List<Filter> filters, List<Path> results) {
  private static final String TEST = "plumbline.test";
  private static final String SECTION = "plumbline.section";

  /**
   * Adds the target and the filters that the engine's settings give.
   *
   * @param isTyped whether a setting comes from the command line
   */
  public static Execution of(
      Function<String, Optional<String>> settings,
      Predicate<String> isTyped,
      List<Filter> ofBuild,
      List<Path> results) {
    Function<String, Optional<String>> set =
        name -> settings.apply(name).filter(value -> !value.isBlank());
    List<Filter> filters = new ArrayList<>(ofBuild);
    for (String name : List.of(TEST, SECTION)) {
      set.apply(name)
          .map(
              value ->
                  Filter.chosen(
                      isTyped.test(name) ? Excuse.Place.COMMAND_LINE : Excuse.Place.BUILD,
                      name + "=" + value,
                      name.equals(TEST)
                          ? Filter.otherThan(value)
                          : Filter.outsideOf(List.of(value.split("\\s*,\\s*", -1)))))
          .ifPresent(filters::add);
    }
    String target =
        Stream.of("plumbline.target.name", "plumbline.target", "plumbline.spec.edition")
            .flatMap(name -> set.apply(name).stream())
            .distinct()
            .collect(Collectors.joining(" "));
    return new Execution(target, filters, results);
  }

  public Execution with(Filter filter) {
    return new Execution(
        target, Stream.concat(filters.stream(), Stream.of(filter)).toList(), results);
  }
}
