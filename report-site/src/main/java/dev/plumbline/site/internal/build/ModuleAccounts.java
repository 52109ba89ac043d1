package dev.plumbline.site.internal.build;

import dev.plumbline.harness.gate.Accounts;
import dev.plumbline.harness.gate.Expected;
import dev.plumbline.harness.gate.Filter;
import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.gate.Omission;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.harness.results.Run;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.site.internal.operation.results.Check;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares what one module declares with what happened. Its results say which of their tests did
 * not run, and this adds the excuses, and the tests of which there are no results at all.
 */
final class ModuleAccounts {
  private static final int MOST_NAMED = 10;
  private static final Omission UNCOMPILED =
      new Omission(
          "They were not compiled.",
          "Remove what skips or excludes them from the compiler's settings, or add the plugin of their language.");
  private static final Omission STRAY =
      new Omission(
          "No class of the module has a @SpecCoverage that names their manifest.",
          "Add one in the package of these classes, or in a package above it.");

  private static final Omission ELSEWHERE =
      new Omission(
          "The tests have not run, or their results are elsewhere.",
          Phrase.of(
              "Run them, or name the folder of all their results with ", Option.RESULTS, "."));

  /** By file, with the excuses. */
  final Map<Path, Results> results = new LinkedHashMap<>();

  final List<Finding> findings = new ArrayList<>();

  /** Why a spec has no results, if that is on purpose. */
  final Set<Excuse> silences = new LinkedHashSet<>();

  private final Map<Run.NotRun, Omission> omissions = new HashMap<>();
  private final Map<String, Set<String>> specsByTarget = new HashMap<>();
  private final BuildModule module;
  private final List<Execution> executions;
  private final ExpectedTests expected;
  private final GateOptions options;

  ModuleAccounts(BuildModule module, GateOptions options) {
    this.module = module;
    this.options = options;
    this.expected = new ExpectedTests(module.layout());
    List<Execution> given =
        module.executions().isEmpty() ? List.of(ofStored(module)) : module.executions();
    this.executions =
        module.settings().isOn(Option.PARTIAL)
            ? given.stream()
                .map(each -> each.with(Filter.everything("the setting partial")))
                .toList()
            : given;
    findings.addAll(module.findings());
    read().forEach(this::settle);
  }

  /**
   * Adds a finding for the tests of which there are no results at all.
   *
   * @param ofScope all that are judged together, since CI jobs may have put theirs in one folder
   */
  void requireResults(Collection<Results> ofScope) {
    boolean isStored = module.executions().isEmpty();
    Set<String> known = isStored ? classesOf(ofScope) : Set.of();
    Predicate<List<Expected>> isUnknown =
        tests -> tests.stream().map(Expected::className).noneMatch(known::contains);
    List<ExpectedTests.OfSpec> specs = expected.specs();
    for (String target : targets()) {
      specs.stream()
          .filter(spec -> isUnknown.test(spec.tests()))
          .forEach(spec -> requireResults(spec, target));
    }
    List<Expected> uncompiled = expected.uncompiled();
    // The job that only judges the results of others need not compile anything.
    if (!isStored || !specs.isEmpty()) {
      requireExcuse(uncompiled, UNCOMPILED);
    } else if (isUnknown.test(uncompiled)) {
      requireExcuse(uncompiled, ELSEWHERE);
    }
    requireExcuse(expected.strays(), STRAY);
  }

  private static Set<String> classesOf(Collection<Results> all) {
    Set<String> names = new HashSet<>();
    for (Results part : all) {
      part.run().notRun().forEach(test -> names.add(test.className()));
      part.tests().stream()
          .flatMap(test -> Stream.ofNullable(test.source()))
          .forEach(source -> names.add(source.className().replaceFirst("\\$.*", "")));
    }
    return names;
  }

  Optional<Omission> explain(Run.NotRun test) {
    return Optional.ofNullable(omissions.get(test));
  }

  private static Execution ofStored(BuildModule module) {
    return new Execution(
        "", List.of(Filter.accident(test -> true, test -> ELSEWHERE)), module.stored());
  }

  private Map<Path, Results> read() {
    Map<Path, Results> read = new LinkedHashMap<>(ResultsFiles.read(module.results()));
    if (module.executions().isEmpty()) {
      read.replaceAll((file, part) -> Check.asShard(part));
    }
    return read;
  }

  private void settle(Path file, Results part) {
    Set<String> targets =
        executions.stream()
            .filter(each -> each.results().contains(file))
            .map(Execution::target)
            .collect(Collectors.toSet());
    Manifest manifest = part.manifest();
    targets.forEach(
        target ->
            specsByTarget
                .computeIfAbsent(target, key -> new HashSet<>())
                .add(manifest.spec().id()));
    Accounts accounts = accountsOf(targets::contains);
    Results settled =
        accounts.settle(part, test -> expected.describe(test, manifest), expected.check(manifest));
    results.put(file, settled);
    for (Run.NotRun test : settled.run().notRun()) {
      if (!settled.run().excuses().containsKey(test.id())) {
        omissions.put(test, accounts.explain(expected.describe(test, manifest)));
      }
    }
  }

  /** Beside executions that name targets, one that names none may be there for other tests. */
  private List<String> targets() {
    List<String> all = executions.stream().map(Execution::target).distinct().toList();
    return all.stream()
        .filter(target -> !target.isEmpty() || all.size() == 1 || specsByTarget.containsKey(target))
        .toList();
  }

  private void requireResults(ExpectedTests.OfSpec spec, String target) {
    Set<String> tested = specsByTarget.getOrDefault(target, Set.of());
    if (tested.contains(spec.id()) || (!spec.isOwn() && !tested.isEmpty())) {
      return;
    }
    Accounts accounts = accountsOf(target::equals);
    List<Expected> due = withoutPurpose(spec.tests(), accounts);
    if (due.isEmpty()) {
      return;
    }
    String message =
        "The spec %s has no results%s, since none of these ran:%s"
            .formatted(spec.id(), target.isEmpty() ? "" : " for the target " + target, list(due));
    Optional<Expected> lost =
        due.stream().filter(test -> accounts.excuse(test, null).isEmpty()).findFirst();
    Omission why =
        lost.map(accounts::explain)
            .orElseGet(() -> Omission.of(accounts.excuse(due.get(0), null).orElseThrow()));
    // A build may give each of its targets a spec of its own.
    boolean isChoice =
        lost.isEmpty()
            && !tested.isEmpty()
            && specsByTarget.values().stream().anyMatch(ids -> ids.contains(spec.id()));
    findings.add(
        new Finding(Finding.Kind.NO_RESULTS, !isChoice || options.strict(), message, why.advice()));
  }

  /** For tests that no execution could have given results for. */
  private void requireExcuse(List<Expected> tests, Omission why) {
    Filter hindrance = Filter.accident(test -> true, test -> why);
    Accounts accounts =
        new Accounts(executions.stream().map(each -> each.with(hindrance).filters()).toList());
    List<Expected> due = withoutPurpose(tests, accounts);
    if (!due.isEmpty()) {
      String message = "These classes have spec tests, and no results:" + list(due);
      findings.add(new Finding(Finding.Kind.NO_RESULTS, true, message, why.advice()));
    }
  }

  private List<Expected> withoutPurpose(List<Expected> tests, Accounts accounts) {
    List<Expected> due = new ArrayList<>();
    for (Expected test : tests) {
      accounts
          .excuse(test, null)
          .filter(Excuse::isOnPurpose)
          .ifPresentOrElse(silences::add, () -> due.add(test));
    }
    return due;
  }

  private Accounts accountsOf(Predicate<String> target) {
    return new Accounts(
        executions.stream()
            .filter(each -> target.test(each.target()))
            .map(Execution::filters)
            .toList());
  }

  private static String list(List<Expected> tests) {
    List<String> names = tests.stream().map(Expected::className).distinct().toList();
    int more = names.size() - MOST_NAMED;
    return "\n  "
        + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
