package dev.plumbline.site.cli;

import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.site.JobSummary;
import dev.plumbline.site.SiteOptions;
import dev.plumbline.site.internal.console.Summary;
import dev.plumbline.site.internal.operation.results.Check;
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
      description = "The run is partial on purpose, so what it left out is only a warning.")
  boolean partial;

  @Option(names = "--ignore-failures", description = "Failed tests are only warnings.")
  boolean ignoreFailures;

  @Override
  public Integer call() {

    GateOptions options =
        flags.options().withPartial(partial).withIgnoredTestFailures(ignoreFailures);
    Check check = Check.ofStored(paths, options);
    check.print(Flags.out(spec));
    if (check.isOneRun()) {
      // Scripts look for this closing line.
      Summary.printVerdict(check.gates(), Flags.out(spec));
    }
    JobSummary.append(check.gates(), SiteOptions.DEFAULTS, Flags.out(spec));
    return ExitCode.of(check.verdict());
  }
}
