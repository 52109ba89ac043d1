package dev.plumbline.site.cli;

import dev.plumbline.manifest.io.Operation;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.console.Spelling;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.Messages;
import java.util.StringJoiner;
import picocli.CommandLine.Model.CommandSpec;

/** Options and commands as the command line spells them. */
public enum Flags implements Spelling {
  SPELLING;

  @Override
  public String of(Option option) {
    return switch (option) {
      case ATTRIBUTES -> "--attribute";
      case INCLUDE_BASE -> "--base";
      case KEY_PHRASES -> "--key-phrase";
      case TEST_SOURCES -> "--tests";
      case SECTIONS -> "--section";
      default -> "--" + option.words().replace(' ', '-');
    };
  }

  @Override
  public String of(Option.Given given) {
    return of(given.option())
        + (given.value().equals(true) ? "" : " " + Spelling.word(given.value()));
  }

  @Override
  public String of(Operation.Call call) {
    StringJoiner words = new StringJoiner(" ");
    words.add("plumbline");
    words.add(
        switch (call.operation()) {
          case IMPORT -> "manifest import";
          case RENUMBER -> "manifest renumber";
          case SCAFFOLD -> "scaffold";
          case CHECK -> "check";
          case UPDATE_GAPS -> "gaps update";
        });
    for (Option.Given given : call.options()) {
      String value = Spelling.word(given.value());
      words.add(
          switch (given.option()) {
            case MANIFEST -> call.operation() == Operation.IMPORT ? "--out " + value : value;
            case SOURCE, BEFORE, RESULTS -> value;
            default -> of(given);
          });
    }
    return words.toString();
  }

  /** The standard output of a command. */
  public static Terminal out(CommandSpec command) {
    return Terminal.on(command.commandLine().getOut(), SPELLING);
  }

  static Messages messages(CommandSpec command) {
    Terminal out = Terminal.plain(command.commandLine().getOut(), SPELLING);
    Terminal err = Terminal.plain(command.commandLine().getErr(), SPELLING);
    return new Messages(out::fields, text -> err.fields("warning: " + text), SPELLING);
  }
}
