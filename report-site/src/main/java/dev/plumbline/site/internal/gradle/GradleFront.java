package dev.plumbline.site.internal.gradle;

import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Node;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.site.internal.build.BuildModule;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.BuildSpelling;
import dev.plumbline.site.internal.build.ManifestGoals;
import dev.plumbline.site.internal.build.ResultGoals;
import dev.plumbline.site.internal.build.Scope;
import dev.plumbline.site.internal.console.Spelling;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.Messages;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Runs the operation that a task of the Gradle plugin asks for. */
public final class GradleFront {
  private static final Spelling SPELLING =
      new BuildSpelling(
          "-P",
          operation ->
              "gradle plumbline"
                  + Pattern.compile("(?:^|_)(.)")
                      .matcher(operation.name().toLowerCase(Locale.ROOT))
                      .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT)));

  private final Node request;
  private final GradleProject project;
  private final Messages messages;

  private GradleFront(Node request, Terminal terminal) {
    this.request = request;
    this.project = new GradleProject(request.get("module"), request.get("states"));
    this.messages =
        new Messages(terminal::line, text -> terminal.line("warning: " + text), SPELLING);
  }

  /** Takes the file of the request, and the file in which to leave why the task must fail. */
  public static void main(String[] args) {
    Terminal terminal =
        Terminal.plain(new PrintWriter(System.out, true, StandardCharsets.UTF_8), SPELLING);
    try (ResultGoals goals = new ResultGoals(terminal)) {
      Node request =
          Node.json(
              TextFiles.read(Path.of(args[0]), Integer.MAX_VALUE / 2),
              args[0],
              "Use one version of the plugin");
      new GradleFront(request, terminal).run(goals);
    } catch (InputException e) {
      AtomicFiles.write(Path.of(args[1]), Terminal.printable(SPELLING.of(e.phrase())));
    }
  }

  private void run(ResultGoals goals) {
    BuildSettings settings = project.settings();
    Path sources = project.paths("sources").stream().findFirst().orElse(Path.of("src/test/java"));
    ManifestGoals onManifest =
        new ManifestGoals(settings, project.paths("resources"), sources, messages);
    switch (request.text("operation")) {
      case "import" -> onManifest.importSpec();
      case "scaffold" -> onManifest.scaffold();
      case "renumber" -> onManifest.renumber();
      case "update-gaps" -> updateGaps(goals);
      case "site" -> site(goals);
      default -> check(goals);
    }
  }

  private void check(ResultGoals goals) {
    Scope.Judged judged = judge(goals);
    BuildModule module = judged.scope().owner();
    boolean isWhole = judged.scope().missing().isEmpty() && !module.settings().isOn(Option.PARTIAL);
    if (judged.isEmpty()
        && isWhole
        && (module.hasSpec() || (module.usesHarness() && project.is("isAlone")))) {
      goals.print(module.name(), Scope.withoutTests(module));
      throw new InputException(ResultGoals.failure(module.name()));
    }
    if (judged.check().isRed()) {
      throw new InputException(ResultGoals.failure(module.name()));
    }
  }

  private void site(ResultGoals goals) {
    if (judge(goals).settled().isEmpty() && !runsTests() && project.is("isAlone")) {
      throw new InputException(
          project.folder(Option.RESULTS, "results").toString(),
          "there are no results",
          "Run the tests first, with gradle check");
    }
  }

  private Scope.Judged judge(ResultGoals goals) {
    BuildModule own = project.module(runsTests());
    List<BuildModule> members = new ArrayList<>(List.of(own));
    request.items("members", each -> new GradleProject(each, request.get("states"))).stream()
        .filter(each -> runsTests())
        .forEach(each -> members.add(each.module(true)));
    boolean isMember = project.is("isMember");
    boolean lacksSome = isMember || (runsTests() && !request.get("hasAllMembers").bool());
    Scope scope =
        new Scope(
            own, members, Optional.of("not asking for all subprojects").filter(words -> lacksSome));
    Scope.Judged judged = scope.judge(GateOptions.DEFAULTS.withReportModeHonoured(true), messages);
    // The sum speaks for a member that has nothing against it.
    if (!judged.isEmpty() && (!isMember || judged.check().isRed())) {
      goals.print(own.name(), judged.check());
    }
    if (!project.is("isRerun")) {
      if (runsTests()) {
        keep(judged.check().results());
      }
      if (!isMember) {
        goals.site(judged, project.folder(Option.OUT, "site"));
      }
    }
    return judged;
  }

  /** The folders of the test tasks stay as they are, or else Gradle would run those again. */
  private void keep(List<Results> results) {
    Set<String> targets = new HashSet<>();
    for (Results each : results) {
      String target = each.target().name();
      String name = targets.add(target) ? target : target + "." + each.edition();
      ResultsFile.write(
          each, project.folder(Option.RESULTS, "results").resolve(ResultsFile.nameFor(name)));
    }
  }

  private void updateGaps(ResultGoals goals) {
    BuildModule module = project.module(false);
    BuildSettings settings = module.settings();
    if (project.is("isAlone")
        || (!module.results().isEmpty() && !project.paths("sources").isEmpty())) {
      goals.updateGaps(
          List.of(module),
          (any, spec) ->
              settings
                  .text(Option.GAPS)
                  .map(name -> settings.resolve(name.replace("{spec}", spec))),
          settings,
          project.property("plumbline.target.name"));
    }
  }

  private boolean runsTests() {
    return request.get("runsTests").bool();
  }
}
