package dev.plumbline.site.internal.operation.results;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.site.internal.console.Summary;
import dev.plumbline.site.internal.console.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The gate's verdict on a build or on stored results.
 *
 * @param gates one for each target and spec. One with no results speaks of the whole.
 */
public record Check(List<Gate> gates) {

  /**
   * Merges the parts of each target, and applies the gate to them.
   *
   * @param besides what the results themselves cannot show
   */
  public static Check of(List<Results> parts, List<Finding> besides, GateOptions options) {
    List<Gate> gates = new ArrayList<>();
    Merge.byTarget(parts).forEach(results -> gates.add(Gate.apply(List.of(results), options)));
    if (gates.size() == 1) {
      gates.set(0, gates.get(0).with(besides));
    } else if (!besides.isEmpty()) {
      gates.add(new Gate(List.of(), besides));
    }
    return new Check(List.copyOf(gates));
  }

  /** For results files and folders of them, which must add up to a whole run. */
  public static Check ofStored(List<Path> paths, GateOptions options) {
    List<Path> present = new ArrayList<>();
    List<Finding> besides = new ArrayList<>();
    for (Path path : paths) {
      if (ResultsFiles.at(path).isEmpty()) {
        // That is a verdict on the build, and no mistake in its command.
        String message =
            path + ": there are no results here. Run the tests first, or check the path.";
        besides.add(new Finding(Finding.Kind.NO_RESULTS, !options.partial(), message));
      } else {
        present.add(path);
      }
      ResultsFiles.unfinished(path).forEach(file -> besides.add(unfinished(file)));
    }
    return of(
        ResultsFiles.read(present).values().stream().map(Check::asShard).toList(),
        besides,
        options);
  }

  /** What the command line of one job left out is due from another. */
  public static Results asShard(Results part) {
    Map<String, Excuse> excuses = new HashMap<>(part.run().excuses());
    excuses.values().removeIf(Excuse::isOnPurpose);
    return part.withExcuses(excuses);
  }

  /** For the file that an execution has left behind. */
  public static Finding unfinished(Path file) {
    return new Finding(
        Finding.Kind.NO_ANSWER,
        true,
        "An execution of the tests began and did not end, so its results are lost.",
        Phrase.of(
            "Likely cause: Its JVM crashed, was killed, or met a call of System.exit. It left ",
            file,
            ".\nCure: Mend that, and run the tests again."));
  }

  public Results.Verdict verdict() {
    return gates.stream()
        .map(Gate::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Results.Verdict.AS_EXPECTED);
  }

  public boolean isRed() {
    return verdict() != Results.Verdict.AS_EXPECTED;
  }

  public List<Results> results() {
    return gates.stream().flatMap(gate -> gate.results().stream()).toList();
  }

  /** The summary of each target, and what speaks of the whole. */
  public void print(Terminal terminal) {
    for (Gate gate : gates) {
      gate.results().forEach(results -> new Summary(results, terminal).print(gate, List.of()));
    }
    if (!isOneRun()) {
      Summary.printVerdict(gates, terminal);
    }
  }

  /** Whether one summary says it all. */
  public boolean isOneRun() {
    return gates.size() == 1 && results().size() == 1;
  }
}
