package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.conformance.session.TargetSettings;
import dev.plumbline.harness.driver.CommandWords;
import dev.plumbline.harness.run.ChosenTarget;
import dev.plumbline.harness.run.TargetKind;
import dev.plumbline.manifest.io.InputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code --target}: the targets of the catalog. */
final class NamedTargets implements TargetKind {
  private static final String ALL = "all";
  private static final Option TARGET =
      new Option(
          "--target",
          "[LABEL=]NAME",
          "graphql-java (the default), apollo-kotlin, graphql-js-16, graphql-js-17, graphql-jit,"
              + " graphql-core, graphql-ruby, sangria, or all that are installed.");

  @Override
  public List<Option> options() {
    return List.of(TARGET);
  }

  @Override
  public List<ChosenTarget> targets(Arguments arguments) {
    Set<ChosenTarget> targets = new LinkedHashSet<>();
    for (String value : arguments.values(TARGET)) {
      if (value.equals(ALL)) {
        addInstalled(targets, arguments);
      } else {
        int equals = value.indexOf('=');
        String name = value.substring(equals + 1);
        TargetCatalog.requireKnown(name);
        targets.add(target(equals < 0 ? name : label(value.substring(0, equals)), name));
      }
    }
    return List.copyOf(targets);
  }

  static ChosenTarget target(String label, String name) {
    return new ChosenTarget(
        label,
        Map.of(ChosenTarget.SETTING, name, TargetSettings.LABEL, label),
        "--target " + CommandWords.quote(label.equals(name) ? name : label + "=" + name),
        name);
  }

  private static String label(String text) {
    if (!text.matches("[A-Za-z0-9][\\w.-]{0,63}")) {
      throw new InputException(
          "--target " + text, "this is no label", "Use ASCII letters, digits, dots and dashes");
    }
    return text;
  }

  private static void addInstalled(Set<ChosenTarget> targets, Arguments arguments) {
    for (String name : TargetCatalog.names()) {
      if (TargetCatalog.find(name) instanceof Launch.NotInstalled missing) {
        arguments.notice(name + " is left out. " + missing.cure());
      } else {
        targets.add(target(name, name));
      }
    }
  }
}
