package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.run.Suite;
import dev.plumbline.harness.run.TargetKind;
import dev.plumbline.harness.run.TargetKind.Arguments;
import dev.plumbline.harness.run.TargetKind.Option;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The suites on the class path, and which of them a command asks for. */
public record Suites(List<Suite> all) {

  public Suites {
    for (int i = 0; i < all.size(); i++) {
      Suite suite = all.get(i);
      if (!suite.id().matches("[A-Za-z0-9][\\w.-]*")) {
        throw new InputException(
            suite.getClass().getName(),
            "its id is no name",
            "Use letters, digits, dots and dashes");
      }
      if (all.subList(0, i).stream().anyMatch(other -> other.id().equalsIgnoreCase(suite.id()))) {
        throw new InputException(
            "Two suites on the class path have the id " + suite.id() + ". Rename yours.");
      }
    }
  }

  public static Suites ofServices() {
    List<Suite> found = new ArrayList<>();
    try {
      ServiceLoader.load(Suite.class).forEach(found::add);
    } catch (ServiceConfigurationError e) {
      throw new InputException(
          "META-INF/services/%s. Name a public class with a public constructor without parameters."
              .formatted(e.getMessage()));
    }
    return new Suites(found);
  }

  /** Adds each of these coverage classes that no service stands for. */
  Suites plus(List<Class<?>> coverageClasses) {
    List<Suite> more = new ArrayList<>(all);
    for (Class<?> coverage : coverageClasses) {
      if (all.stream().noneMatch(suite -> suite.coverageClass() == coverage)) {
        more.add(BareSuite.of(coverage));
      }
    }
    return new Suites(more);
  }

  /** What they add to {@code run}. */
  public List<Option> options() {
    return all.stream()
        .flatMap(suite -> Stream.concat(targetOptions(suite), suite.requestFlag().stream()))
        .toList();
  }

  /** Those asked for; or else the user's own, if they take the options given; or else ours. */
  List<Suite> choose(List<String> ids, Arguments arguments) {
    ids.forEach(this::requireKnown);
    List<Suite> asked =
        all.stream()
            .filter(
                suite ->
                    ids.contains(suite.id())
                        || suite.requestFlag().filter(flag -> isGiven(flag, arguments)).isPresent())
            .toList();
    List<Suite> chosen = asked.isEmpty() ? regular(false) : asked;
    if (asked.isEmpty() && (chosen.isEmpty() || notTaken(chosen, arguments).isPresent())) {
      chosen = regular(true).isEmpty() ? chosen : regular(true);
    }
    if (chosen.isEmpty()) {
      throw new InputException(
          "There is no suite on the class path. Add the jar of one with --class-path.");
    }
    Optional<Option> stray = notTaken(chosen, arguments);
    if (stray.isPresent()) {
      throw new InputException(
          stray.get().name(),
          "it is no option of the suite " + ids(chosen),
          "Leave it out, or choose another suite with --suite");
    }
    return chosen;
  }

  /** Whether its results are in a file that is named for the target alone. */
  boolean isFirstOfItsKind(Suite suite) {
    return suite.requestFlag().isPresent() || regular(isBundled(suite)).indexOf(suite) == 0;
  }

  static boolean isBundled(Suite suite) {
    return suite.coverageClass().getName().startsWith("dev.plumbline.");
  }

  static Stream<Option> targetOptions(Suite suite) {
    return suite.targetKinds().stream().map(TargetKind::options).flatMap(List::stream);
  }

  private List<Suite> regular(boolean bundled) {
    return all.stream()
        .filter(suite -> suite.requestFlag().isEmpty() && isBundled(suite) == bundled)
        .toList();
  }

  private Optional<Option> notTaken(List<Suite> suites, Arguments arguments) {
    List<String> taken = suites.stream().flatMap(Suites::targetOptions).map(Option::name).toList();
    return all.stream()
        .flatMap(Suites::targetOptions)
        .filter(option -> isGiven(option, arguments) && !taken.contains(option.name()))
        .findFirst();
  }

  private void requireKnown(String id) {
    if (all.stream().noneMatch(suite -> suite.id().equals(id))) {
      throw new InputException(
          "--suite " + id,
          "there is no such suite",
          "Choose from " + ids(all) + ", or add its jar with --class-path");
    }
  }

  private static boolean isGiven(Option option, Arguments arguments) {
    return !arguments.values(option).isEmpty();
  }

  private static String ids(List<Suite> suites) {
    return suites.stream().map(Suite::id).collect(Collectors.joining(", "));
  }
}
