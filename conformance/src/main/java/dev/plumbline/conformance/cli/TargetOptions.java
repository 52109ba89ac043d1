package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.conformance.cli.Terminal.Colour;
import dev.plumbline.conformance.session.TargetSettings;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is judged. */
final class TargetOptions {
  private static final String ALL = "all";

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description =
          "graphql-java (the default), apollo-kotlin, graphql-js-16, graphql-js-17, graphql-core,"
              + " graphql-ruby, or all that are installed.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--driver",
      paramLabel = "NAME=COMMAND",
      description = "Judges the implementation behind a driver of your own.")
  List<String> drivers = new ArrayList<>();

  @Option(
      names = "--gaps",
      paramLabel = "NAME=FILE",
      description = "A target's known gaps (default: NAME.gaps.yaml, or else the shipped file).")
  List<String> gaps = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long an answer may take (default: ${DEFAULT-VALUE}).")
  String timeout = "20";

  List<ChosenTarget> choose(Suite suite, Terminal terminal) {
    TargetSettings.seconds(timeout);
    Map<String, String> commands = pairs("--driver", drivers, "COMMAND");
    commands.values().forEach(TargetSettings::driver);
    List<String> names = new ArrayList<>(namedTargets(terminal));
    names.addAll(commands.keySet());
    requireDistinct(names);
    Map<String, String> files = pairs("--gaps", gaps, "FILE");
    for (String name : files.keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            "--gaps " + name, "this run has no such target", "Name " + String.join(" or ", names));
      }
    }
    return names.stream()
        .map(name -> chosen(name, commands.get(name), files.get(name), suite))
        .toList();
  }

  private ChosenTarget chosen(
      String name, @Nullable String command, @Nullable String file, Suite suite) {
    String gapsName = suite.gapsName(name);
    Gaps location =
        file == null
            ? Gaps.byDefault(gapsName, command != null)
            : new Gaps(gapsName, Path.of(file), true);
    return new ChosenTarget(name, command, timeout, location, suite);
  }

  private Set<String> namedTargets(Terminal terminal) {
    if (targets.isEmpty() && drivers.isEmpty()) {
      return Set.of(TargetCatalog.DEFAULT);
    }
    Set<String> names = new LinkedHashSet<>();
    for (String name : targets) {
      if (name.equals(ALL)) {
        names.addAll(installed(terminal));
      } else {
        TargetCatalog.requireKnown(name);
        names.add(name);
      }
    }
    return names;
  }

  private static List<String> installed(Terminal terminal) {
    List<String> installed = new ArrayList<>();
    for (String name : TargetCatalog.names()) {
      if (TargetCatalog.find(name) instanceof Launch.NotInstalled missing) {
        terminal.line(Colour.YELLOW, name + " is left out. " + missing.cure());
      } else {
        installed.add(name);
      }
    }
    return installed;
  }

  // Names become file names, and some file systems ignore case.
  private static void requireDistinct(List<String> names) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InputException(
            "--driver " + name, "another target has this name", "Give each a name of its own");
      }
    }
  }

  private static Map<String, String> pairs(String option, List<String> values, String what) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String value : values) {
      String[] parts = value.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank() || !parts[0].matches("[A-Za-z0-9][\\w.-]{0,63}")) {
        throw new InputException(
            option + " " + value,
            "this is not NAME=" + what,
            "Start with a name of letters, digits, dots and dashes, then =");
      }
      if (pairs.put(parts[0], parts[1]) != null) {
        throw new InputException(
            option + " " + parts[0], "this name is given twice", "Give each name once");
      }
    }
    return pairs;
  }
}
