package dev.plumbline.site.cli;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.site.Site;
import dev.plumbline.site.internal.operation.results.Check;
import dev.plumbline.site.internal.operation.results.Reporting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Renders a site from results of any spec.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "RESULTS",
      arity = "1..*",
      description = "Results files, or folders of them.")
  List<Path> results = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where the site goes.")
  Path out;

  @Option(
      names = "--spec-source",
      paramLabel = "DIR",
      description = "The spec's source. Shows its words on the site.")
  @Nullable Path specSource;

  @Mixin GateFlags gateFlags = new GateFlags();
  @Mixin SiteFlags flags = new SiteFlags();

  @Override
  public Integer call() {
    try (Reporting report = new Reporting()) {
      List<Finding> unfinished =
          results.stream()
              .flatMap(path -> ResultsFiles.unfinished(path).stream())
              .map(Check::unfinished)
              .toList();
      Check check = Check.of(Site.load(results), unfinished, gateFlags.options());
      report.render(
          check.gates(),
          out,
          Reporting.withSource(flags.options(), check.results(), specSource),
          Flags.out(spec));
    }
    return ExitCode.AS_EXPECTED;
  }
}
