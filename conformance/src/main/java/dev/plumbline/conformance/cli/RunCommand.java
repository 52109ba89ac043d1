package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.cli.Terminal.Colour;
import dev.plumbline.conformance.examples.SpecExamples;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.site.Site;
import dev.plumbline.site.SiteOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs the GraphQL suite, and renders its site.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin TargetOptions targetOptions = new TargetOptions();

  @Option(
      names = "--section",
      paramLabel = "N",
      description = "Only this section and those below it.")
  List<String> sections = new ArrayList<>();

  @Option(names = "--test", paramLabel = "ID", description = "Only this test, case or class.")
  @Nullable String test;

  @Option(
      names = "--proposals",
      description = "Tests proposals in place of the spec, and writes to DIR/proposals.")
  boolean proposals;

  @Option(
      names = "--update-gaps",
      description = "Lists what failed in the gaps file, and keeps the reasons in it.")
  boolean updateGaps;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results and site go (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("target/plumbline");

  @Option(names = "--no-site", description = "Writes results only.")
  boolean noSite;

  @Mixin SiteFlags siteFlags = new SiteFlags();

  @Override
  public Integer call() {
    // JRuby takes seconds to start, so it starts first and does so while the tests run.
    try (Site site = noSite ? null : Site.start()) {
      return run(site, Terminal.on(spec.commandLine().getOut()));
    }
  }

  private int run(@Nullable Site site, Terminal terminal) {
    Suite suite = proposals ? Suite.PROPOSALS : Suite.STANDARD;
    Path folder = proposals ? out.resolve("proposals") : out;
    TargetRun run = new TargetRun(new Selection(suite, sections, test), folder, terminal);
    List<ChosenTarget> targets = targetOptions.choose(suite, terminal);
    targets.forEach(target -> target.gaps().check(updateGaps));
    Optional<ImportedSpec> source = siteFlags.readSpec();
    SpecExamples examples = source.map(SpecExamples::of).orElse(null);
    // The baseline is read now, since this run may be about to replace it.
    SiteOptions options = siteFlags.options(source);

    List<Results> all = new ArrayList<>();
    int exit = ExitCode.AS_EXPECTED;
    for (ChosenTarget target : targets) {
      Results results = run.judge(target);
      all.add(results);
      terminal.line((target.name() + " " + results.target().version()).strip());
      Failures.print(results, terminal);
      Summary.print(results, run.selection().sections(), terminal);
      if (updateGaps) {
        updateGaps(target.gaps(), results, terminal);
      }
      exit = Math.max(exit, ExitCode.of(results.verdict()));
      if (examples != null && !results.run().isBrokenOff()) {
        exit = Math.max(exit, ExamplesReport.print(examples, target, terminal));
      }
      terminal.line("");
    }
    terminal.line("Results: " + folder.resolve("results"));
    if (site != null) {
      terminal.status("Rendering the site");
      terminal.line("Site: " + site.render(all, folder.resolve("site"), options));
    }
    return exit;
  }

  private static void updateGaps(Gaps gaps, Results results, Terminal terminal) {
    if (results.run().isBrokenOff()) {
      terminal.line(Colour.YELLOW, "The gaps file is unchanged, since the run was broken off.");
      return;
    }
    long unexplained = gaps.update(results);
    terminal.line(
        "Wrote "
            + gaps.file()
            + (unexplained == 0 ? "" : ". Replace each TODO in it with a reason."));
  }
}
