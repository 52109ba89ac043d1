package dev.plumbline.site.internal.operation.results;

import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.site.internal.operation.Messages;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes results from the JUnit XML of any runner. The verdict on them is the gate's.
 *
 * @param reports files, or folders of them
 * @param targetName null for that of the gaps file, or else "implementation"
 */
public record ResultsImport(
    List<Path> reports,
    Path manifest,
    @Nullable Path gaps,
    @Nullable String targetName,
    String targetVersion,
    Path out) {

  public void run(Messages messages) {
    if (!out.toString().endsWith(".json")) {
      throw new InputException(
          out, "results are JSON", Phrase.of("Give ", Option.OUT, " a name that ends in .json"));
    }
    Manifest spec = ManifestFile.read(manifest);
    GapsFile listed = gaps == null ? GapsFile.none() : GapsFile.read(gaps);
    String name = targetName != null && !targetName.isBlank() ? targetName : listed.targetName();
    List<ReportedTest> reported = JUnitReports.read(reports);
    Results results =
        new ImportedRun(
                spec,
                name.isEmpty() ? "implementation" : name,
                targetVersion,
                listed,
                gaps == null ? "" : gaps.toString())
            .of(reported);
    ResultsFile.write(results, out);
    long citing = results.tests().stream().filter(TestResult::hasCode).count();
    messages.line(
        "Wrote %s. Tests that cite the spec: %d of %d.".formatted(out, citing, reported.size()));
    if (citing == 0) {
      messages.warning(
          "No test has [spec:CITATION] in its name, or a property \"spec\". Surefire writes display"
              + " names only with usePhrasedTestCaseMethodName.");
    }
    results.run().notices().forEach(messages::warning);
  }
}
