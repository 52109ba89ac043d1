package dev.plumbline.site.cli;

import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.results.Reporting;
import dev.plumbline.site.internal.operation.run.RunOptions;
import dev.plumbline.site.internal.operation.run.RunSuites;
import dev.plumbline.site.internal.operation.run.Suites;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs a suite on some targets, and renders the site.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  private final Suites services = Suites.ofServices();
  private CommandSpec spec;

  @Mixin RunFlags flags = new RunFlags();
  @Mixin GateFlags gateFlags = new GateFlags();

  @Option(names = "--no-site", description = "Writes results only.")
  boolean noSite;

  @Mixin SiteFlags siteFlags = new SiteFlags();

  @Spec
  void addOptionsOfServices(CommandSpec command) {
    spec = command;
    services.options().forEach(option -> TypedArguments.declare(option, command));
  }

  @Override
  public Integer call() {
    Terminal terminal = Flags.out(spec);
    // First of all, since the renderer takes seconds to start and can do so while the tests run.
    try (Reporting report = noSite ? null : new Reporting()) {
      RunOptions options = flags.options(gateFlags.options(), new TypedArguments(spec, terminal));
      return ExitCode.of(
          new RunSuites(options, report, siteFlags.options(), terminal).run(services));
    }
  }
}
