package dev.plumbline.conformance.catalog;

import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The targets that have a name: those on the class path, and those behind a shipped driver. */
public final class TargetCatalog {
  public static final String DEFAULT = "graphql-java";

  private TargetCatalog() {}

  public static List<String> names() {
    return Stream.concat(
            providers().stream().map(GraphQlTarget::name),
            Arrays.stream(ShippedDriver.values()).map(driver -> driver.targetName))
        .distinct()
        .toList();
  }

  public static void requireKnown(String name) {
    if (!names().contains(name)) {
      throw unknown(name);
    }
  }

  public static Launch find(String name) {
    List<GraphQlTarget> providers =
        providers().stream().filter(target -> target.name().equals(name)).toList();
    if (providers.size() > 1) {
      throw new InputException(
          "Two targets on the class path are named \"%s\": %s and %s. Rename yours."
              .formatted(
                  name,
                  providers.get(0).getClass().getName(),
                  providers.get(1).getClass().getName()));
    }
    if (providers.size() == 1) {
      return new Launch.InProcess(providers.get(0));
    }
    ShippedDriver driver =
        Arrays.stream(ShippedDriver.values())
            .filter(shipped -> shipped.targetName.equals(name))
            .findFirst()
            .orElseThrow(() -> unknown(name));
    return driver
        .missing()
        .<Launch>map(Launch.NotInstalled::new)
        .orElseGet(() -> new Launch.Driver(driver.command()));
  }

  /** Where the gaps file of that name is shipped, if there is one. */
  public static String gapsResource(String name) {
    return Installation.RESOURCES + "gaps/" + name + ".yaml";
  }

  /** The source of {@link #gapsResource}, when running from a checkout. */
  public static Optional<Path> gapsInCheckout(String name) {
    return Installation.checkout().map(module -> module.resolve("gaps/" + name + ".yaml"));
  }

  private static InputException unknown(String name) {
    return new InputException(
        "There is no target \"%s\". Choose from %s, or give a driver of your own."
            .formatted(name, String.join(", ", names())));
  }

  private static List<GraphQlTarget> providers() {
    List<GraphQlTarget> providers = new ArrayList<>();
    try {
      ServiceLoader.load(GraphQlTarget.class).forEach(providers::add);
    } catch (ServiceConfigurationError e) {
      throw new InputException(
          "META-INF/services/%s. Name a public class with a public constructor without parameters."
              .formatted(e.getMessage()));
    }
    return providers;
  }
}
