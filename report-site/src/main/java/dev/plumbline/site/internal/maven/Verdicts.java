package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.results.Cause;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Headline;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;

/** The judgements of a build's scopes, and how they read in Maven's log. */
record Verdicts(List<Judgement> judgements) {
  /**
   * Adds that a build with no spec at all is red. A project that merely inherits the block from a
   * parent elsewhere need not have one, and nor need a parent that is built alone.
   */
  static Verdicts ofWholeBuild(List<Judgement> judgements, boolean isAskedFor) {
    boolean wantsSpec =
        isAskedFor
            || members(judgements).anyMatch(each -> declaresBlock(each.project.getOriginalModel()));
    Optional<GatedModule> likeliest =
        members(judgements)
            .filter(each -> isAskedFor || !each.runs.isEmpty() || !isPom(each))
            .max(
                Comparator.comparing(GatedModule::usesHarness).thenComparing(each -> !isPom(each)));
    if (!wantsSpec || likeliest.isEmpty() || !judgements.stream().allMatch(Judgement::isEmpty)) {
      return new Verdicts(judgements);
    }
    return new Verdicts(
        judgements.stream()
            .filter(each -> each.scope().members().contains(likeliest.get()))
            .map(each -> each.with(nothingRan(each, likeliest.get())))
            .toList());
  }

  private static Finding nothingRan(Judgement judgement, GatedModule module) {
    if (judgement.whyPartial().isPresent()) {
      return new Finding(Finding.Kind.NO_RESULTS, false, "No spec test ran.");
    }
    return new ModuleFindings(module, judgement.scope().build().runsTests()).noSpec();
  }

  List<Judgement> red() {
    return judgements.stream().filter(Judgement::isRed).toList();
  }

  static String failureMessage(List<Judgement> red) {
    return "The Plumbline gate is red for %s. The reasons are listed above."
        .formatted(
            red.stream()
                .map(each -> each.scope().owner().name())
                .collect(Collectors.joining(", ")));
  }

  void print(BuildLog log) {
    judgements.stream().filter(each -> !each.isEmpty()).forEach(each -> print(each, log));
  }

  private static void print(Judgement judgement, BuildLog log) {
    String gate = "Plumbline gate for " + judgement.scope().owner().name();
    if (judgement.isRed()) {
      log.error(gate + ": red.");
    } else if (judgement.whyPartial().isPresent()) {
      log.warning(
          gate + ": green so far. The run is partial, since " + judgement.whyPartial().get() + ".");
    } else {
      log.info(gate + ": green.");
    }
    for (Results results : judgement.results()) {
      log.info(figures(results));
      Causes.of(results).stream()
          .filter(Cause::isKnown)
          .map(Verdicts::describeGap)
          .forEach(log::info);
    }
    judgement.findings().stream()
        .filter(each -> !each.fatal())
        .map(Finding::message)
        .forEach(log::warning);
    judgement.findings().stream()
        .filter(Finding::fatal)
        .map(each -> each.message() + "\n" + BuildLog.SPELLING.of(each.advice()))
        .forEach(log::error);
    if (judgement.isRed()) {
      judgement.advice().forEach(log::error);
    }
  }

  private static String figures(Results results) {
    Scoreboard scores = Scoreboard.of(results);
    Figures total = scores.total();
    // Conformance alone would charge the target with what it was never asked.
    String judged =
        total.tests(Outcome.UNSUPPORTED) > 0 ? "\n" + Headline.of(results, scores).verdict() : "";
    String tests =
        Arrays.stream(Outcome.values())
            .filter(outcome -> outcome == Outcome.PASSED || total.tests(outcome) > 0)
            .map(outcome -> total.tests(outcome) + " " + outcome.label())
            .collect(Collectors.joining(", "));
    return "%s against %s: coverage %s, conformance %s (tests: %s).%s"
        .formatted(
            results.target().describe(),
            results.edition(),
            total.coverage().percent(),
            total.conformance().percent(),
            tests,
            judged);
  }

  private static String describeGap(Cause gap) {
    int more = gap.tests().size() - 1;
    return "Known gap in %s%s: %s"
        .formatted(gap.tests().get(0).id(), more == 0 ? "" : " and " + more + " more", gap.title());
  }

  private static Stream<GatedModule> members(List<Judgement> judgements) {
    return judgements.stream().flatMap(each -> each.scope().members().stream());
  }

  private static boolean isPom(GatedModule module) {
    return "pom".equals(module.project.getPackaging());
  }

  private static boolean declaresBlock(Model pom) {
    return Stream.<BuildBase>concat(
            Stream.ofNullable(pom.getBuild()),
            pom.getProfiles().stream().map(Profile::getBuild).filter(build -> build != null))
        .anyMatch(build -> build.getPluginsAsMap().containsKey(PluginSettings.PLUGIN));
  }
}
