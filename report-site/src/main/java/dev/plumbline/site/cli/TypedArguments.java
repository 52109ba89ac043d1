package dev.plumbline.site.cli;

import dev.plumbline.harness.run.TargetKind;
import dev.plumbline.harness.run.TargetKind.Option;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.run.Pairs;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that suites bring, between their plain form and picocli's. */
final class TypedArguments implements TargetKind.Arguments {
  private final CommandSpec command;
  private final Terminal terminal;
  private final Set<String> noticed = new HashSet<>();

  TypedArguments(CommandSpec command, Terminal terminal) {
    this.command = command;
    this.terminal = terminal;
  }

  /** Suites may share an option, so one that is there already stays. */
  static void declare(Option option, CommandSpec command) {
    if (command.findOption(option.name()) == null) {
      OptionSpec.Builder spec =
          OptionSpec.builder(option.name()).description(option.description().replace("%", "%%"));
      command.addOption(
          option.label().isEmpty()
              ? spec.type(boolean.class).build()
              : spec.type(List.class)
                  .auxiliaryTypes(String.class)
                  .paramLabel(option.label())
                  .build());
    }
  }

  @Override
  public List<String> values(Option option) {
    return List.copyOf(command.findOption(option.name()).stringValues());
  }

  @Override
  public Map<String, String> pairs(Option option) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String value : values(option)) {
      Map.Entry<String, String> pair = Pairs.split(option.name(), option.label(), value);
      if (pairs.put(pair.getKey(), pair.getValue()) != null) {
        throw new InputException(
            option.name() + " " + pair.getKey(), "this name is given twice", "Give each name once");
      }
    }
    return pairs;
  }

  @Override
  public void notice(String text) {
    if (noticed.add(text)) {
      terminal.line(Terminal.Colour.YELLOW, text);
    }
  }
}
