package dev.plumbline.site.cli;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.site.internal.console.Summary;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.console.Terminal.Colour;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Says whether results, merged by target, pass the gate.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "RESULTS",
      arity = "1..*",
      description = "Results files, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Mixin GateFlags flags = new GateFlags();

  @Option(
      names = "--partial",
      description = "The run was narrowed on purpose, so what it left out is only a warning.")
  boolean partial;

  @Option(names = "--ignore-failures", description = "Failed tests are only warnings.")
  boolean ignoreFailures;

  @Override
  public Integer call() {
    Terminal terminal = Flags.out(spec);
    GateOptions options =
        flags.options().withPartial(partial).withIgnoredTestFailures(ignoreFailures);
    List<Path> empty = paths.stream().filter(path -> ResultsFiles.at(path).isEmpty()).toList();
    List<Path> present = paths.stream().filter(path -> !empty.contains(path)).toList();
    int exit = ExitCode.AS_EXPECTED;
    for (Results results : Merge.byTarget(List.copyOf(ResultsFiles.read(present).values()))) {
      Gate gate = Gate.apply(List.of(results), options);
      new Summary(results, terminal).print(gate, List.of());
      terminal.line("");
      exit = Math.max(exit, ExitCode.of(gate.verdict()));
    }
    // Results that are missing are a verdict on the build, and no mistake in its command.
    Gate none = Gate.apply(List.of(), options);
    for (Path path : empty) {
      terminal.line(
          none.isRed() ? Colour.RED : Colour.YELLOW,
          path + ": there are no results here. Run the tests first, or check the path.");
      exit = Math.max(exit, ExitCode.of(none.verdict()));
    }
    boolean green = exit == ExitCode.AS_EXPECTED;
    terminal.line(green ? Colour.GREEN : Colour.RED, "The gate is " + (green ? "green." : "red."));
    return exit;
  }
}
