package dev.plumbline.site.internal.build;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.gate.Omission;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.Operation;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.operation.results.Check;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Modules whose results get one verdict and one site.
 *
 * @param owner the member whose settings count
 * @param missing what keeps other members out of this build, if anything does
 */
public record Scope(BuildModule owner, List<BuildModule> members, Optional<String> missing) {

  /**
   * What became of a scope.
   *
   * @param settled each results file as it should be kept, with the excuses
   * @param source the spec's source, if it is at hand
   */
  public record Judged(
      Scope scope, Check check, Map<Path, Results> settled, @Nullable ImportedSpec source) {
    /** True if there is no spec test. */
    public boolean isEmpty() {
      return check.gates().isEmpty();
    }
  }

  /** For a build that has a spec, and in which no module has a test of it. */
  public static Check withoutTests(BuildModule module) {
    Omission why =
        new Omission(
            "No class with @SpecCoverage or @SpecSection was among the tests.",
            Phrase.of(
                module.usesHarness()
                    ? "Write"
                    : "Add the test dependency dev.plumbline:plumbline-harness, and write",
                " those classes or run ",
                Operation.SCAFFOLD.with(),
                ". If they are in a dependency, have the launcher scan it, as with Surefire's <dependenciesToScan>."));
    Finding finding =
        new Finding(
            Finding.Kind.NO_RESULTS,
            true,
            "There are no results, so no spec test ran.",
            why.advice());
    return Check.of(List.of(), List.of(finding), GateOptions.DEFAULTS);
  }

  /** The options are the front's own. Those of the settings are added. */
  public Judged judge(GateOptions ofFront, Messages messages) {
    GateOptions options = ofFront.withStrict(owner.settings().isOn(Option.STRICT));
    List<ModuleAccounts> accounts =
        members.stream().map(each -> new ModuleAccounts(each, options)).toList();
    Map<Path, Results> settled = new LinkedHashMap<>();
    accounts.forEach(each -> settled.putAll(each.results));
    List<Finding> findings = new ArrayList<>();
    Set<String> silences = new LinkedHashSet<>();
    for (int i = 0; i < members.size(); i++) {
      String heading = members.size() == 1 ? "" : members.get(i).name() + ": ";
      accounts.get(i).requireResults(settled.values());
      accounts.get(i).findings.forEach(finding -> findings.add(finding.under(heading)));
      accounts.get(i).silences.forEach(excuse -> silences.add(excuse.filter()));
    }
    if (!settled.isEmpty()) {
      missing.ifPresent(silences::add);
    }
    List<Results> parts = new ArrayList<>(settled.values());
    if (!silences.isEmpty()) {
      String filters = String.join(", ", silences);
      String what = settled.isEmpty() ? "all spec tests" : "whole modules, specs or targets";
      findings.add(
          new Finding(
              Finding.Kind.PARTIAL,
              false,
              "This run is partial: %s left out %s.".formatted(filters, what)));
      // The sum lacks what those would have covered.
      parts.replaceAll(part -> isMerged() ? withoutCheck(part, filters) : part);
    }
    ImportedSpec source = null;
    if (!parts.isEmpty()) {
      List<Path> resources =
          members.stream().flatMap(each -> each.layout().resources().stream()).toList();
      Drift drift = new Drift(owner.settings(), resources, parts, options, messages);
      findings.addAll(drift.findings);
      source = drift.source;
    }
    GateOptions explained =
        options
            // Merged modules only report what each lacks, which is no excuse for their sum.
            .withReportModeHonoured(options.honoursReportMode() && !isMerged())
            .withOmissions(
                test ->
                    accounts.stream()
                        .flatMap(each -> each.explain(test).stream())
                        .findFirst()
                        .orElse(Omission.LOST));
    return new Judged(this, Check.of(parts, findings, explained), settled, source);
  }

  private boolean isMerged() {
    return owner.settings().isOn(Option.MERGE_MODULES);
  }

  private static Results withoutCheck(Results part, String filters) {
    Map<String, Excuse> excuses = new HashMap<>(part.run().excuses());
    excuses.put(Excuse.COVERAGE_CHECK, new Excuse(Excuse.Place.COMMAND_LINE, filters));
    return part.withExcuses(excuses);
  }
}
