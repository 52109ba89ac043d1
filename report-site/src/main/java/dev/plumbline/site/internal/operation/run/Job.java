package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.driver.CommandWords;
import dev.plumbline.harness.driver.Supervisor;
import dev.plumbline.harness.gate.Accounts;
import dev.plumbline.harness.gate.Expected;
import dev.plumbline.harness.gate.Filter;
import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Begun;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.run.ChosenTarget;
import dev.plumbline.harness.run.Selection;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.harness.run.SuiteRun;
import dev.plumbline.harness.run.TargetKind;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.Claim;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.platform.launcher.TestExecutionListener;

/**
 * One suite on one target.
 *
 * @param suffix what sets its files apart from those of the target's other suites
 * @param editionSuffix what sets them apart from those of the suite's other editions
 */
record Job(
    Suite suite,
    ChosenTarget target,
    Selection selection,
    GapsPlace gaps,
    String suffix,
    String editionSuffix,
    RunOptions options) {

  /** Where its results, its XML and its site go. */
  Path folder() {
    return suite
        .requestFlag()
        .map(flag -> options.out().resolve(flag.name().replaceFirst("^-+", "")))
        .orElse(options.out());
  }

  Path resultsFile(String targetName) {
    return folder().resolve("results").resolve(baseName(targetName) + ".json");
  }

  private Path xmlFile(String targetName) {
    return folder().resolve("junit").resolve(baseName(targetName) + ".xml");
  }

  private String baseName(String targetName) {
    return ResultsFile.nameFor(targetName).replaceFirst("\\.json$", "") + suffix + editionSuffix;
  }

  /** Keeps a second run from replacing the results that this one is making. */
  Claim claimFiles() {
    Path file = resultsFile(target.name());
    return Claim.attempt(folder(), baseName(target.name()))
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "another run is making these results",
                    Phrase.of(
                        "Wait for it, or give this one a folder of its own with ", Option.OUT)));
  }

  /** So that a run that dies leaves no results of an earlier one in the place of its own. */
  void clearFiles() {
    for (Path file : List.of(resultsFile(target.name()), xmlFile(target.name()))) {
      try {
        Files.createDirectories(file.resolveSibling(""));
        Files.deleteIfExists(file);
        Begun.forget(file);
      } catch (IOException e) {
        throw InputException.cannot("write", file, e);
      }
    }
  }

  /** Runs it. The gate holds its results. */
  Gate judge(TestExecutionListener progress) {
    int threads = suite.runsInParallel() ? options.classesAtOnce() : 1;
    Results results =
        new SuiteRun(selection, parameters(), !Suites.isBundled(suite), threads).execute(progress);
    Manifest manifest = results.manifest();
    Results settled =
        new Accounts(List.of(filters()))
            .settle(
                results,
                test -> Expected.of(test, manifest, Set.of(), ""),
                Expected.ofCheck(suite.coverageClass().getName(), manifest));
    return gate(settled, options.gate());
  }

  private List<Filter> filters() {
    List<Filter> filters = new ArrayList<>();
    List<String> sections = selection.sections().stream().map(String::valueOf).toList();
    if (!sections.isEmpty()) {
      filters.add(
          Filter.chosen(
              Excuse.Place.COMMAND_LINE,
              "--section " + String.join(", ", sections),
              Filter.outsideOf(sections)));
    }
    if (options.test() != null) {
      filters.add(
          Filter.chosen(Excuse.Place.COMMAND_LINE, "--test", Filter.otherThan(options.test())));
    }
    return filters;
  }

  void writeFiles(Gate gate) {
    Results results = gate.results().get(0);
    ResultsFile.write(results, resultsFile(results.target().name()));
    AtomicFiles.write(xmlFile(results.target().name()), JUnitXml.of(gate, options.gate().level()));
  }

  private Gate gate(Results results, GateOptions gateOptions) {
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : Gate.apply(List.of(results), gateOptions).findings()) {
      // No target has to offer anything of a suite that runs only on request.
      boolean excused =
          finding.kind() == Finding.Kind.NOTHING_JUDGED && suite.requestFlag().isPresent();
      findings.add(excused ? new Finding(finding.kind(), false, finding.message()) : finding);
    }
    if (results.tests().isEmpty() && selection.isNarrowed()) {
      findings.add(
          new Finding(
              Finding.Kind.NOTHING_JUDGED,
              true,
              "No test matches the selection. Copy an id from the site or the results file."));
    }
    return new Gate(List.of(results), findings);
  }

  private Map<String, String> parameters() {
    Map<String, String> parameters = new HashMap<>();
    if (!target.equals(ChosenTarget.IMPLEMENTATION)) {
      parameters.put("plumbline.target.name", target.name());
    }
    parameters.put(Supervisor.TIMEOUT, options.timeout());
    parameters.put("plumbline.rerun.command", rerunCommand());
    gaps.setting().ifPresent(location -> parameters.put("plumbline.gaps", location));
    if (options.specSource() != null) {
      parameters.put("plumbline.spec.source", options.specSource().toAbsolutePath().toString());
    }
    parameters.putAll(target.parameters());
    return parameters;
  }

  private String rerunCommand() {
    // The launcher says so if it was found on the PATH.
    String program = System.getProperty("plumbline.program", "./plumbline");
    List<String> words = new ArrayList<>(List.of(program, "run"));
    options
        .classPath()
        .forEach(path -> words.add(UserClassPath.NAME + " " + CommandWords.quote(path)));
    suite.requestFlag().map(TargetKind.Option::name).ifPresent(words::add);
    if (suite.requestFlag().isEmpty() && !(suffix.isEmpty() && Suites.isBundled(suite))) {
      words.add("--suite " + suite.id());
    }
    words.add(target.arguments());
    if (!options.editions().isEmpty() && !selection.edition().isEmpty()) {
      words.add(EditionOption.NAME + " " + selection.edition());
    }
    if (gaps.given()) {
      words.add("--gaps " + CommandWords.quote(target.name() + "=" + gaps.file()));
    }
    if (options.specSource() != null) {
      words.add("--spec-source " + CommandWords.quote(options.specSource().toString()));
    }
    words.add("--test {id} --out target/plumbline-rerun --no-site");
    words.removeIf(String::isEmpty);
    return String.join(" ", words);
  }
}
