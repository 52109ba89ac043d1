package dev.plumbline.site.internal.build;

import dev.plumbline.harness.gaps.Acceptance;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsUpdate;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.site.JobSummary;
import dev.plumbline.site.SiteOptions;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.results.Check;
import dev.plumbline.site.internal.operation.results.Reporting;
import dev.plumbline.site.internal.view.GateVerdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The operations on results, with a build's settings as their options. */
public final class ResultGoals implements AutoCloseable {
  private final Terminal terminal;
  private @Nullable Reporting reporting;

  public ResultGoals(Terminal terminal) {
    this.terminal = terminal;
  }

  /** What a front fails its build with. */
  public static String failure(String module) {
    return "The Plumbline gate is red for %s. The reasons are listed above.".formatted(module);
  }

  /** Under a line that names the module, since a build may have many. */
  public void print(String module, Check check) {
    boolean isPartial = GateVerdict.of(check.gates()).light() == GateVerdict.Light.SO_FAR;
    String heading = "Plumbline gate for " + module + ": ";
    if (check.isRed()) {
      terminal.line(Terminal.Colour.RED, heading + "red.");
    } else {
      terminal.line(heading + (isPartial ? "green so far." : "green."));
    }
    check.print(terminal);
  }

  /** Writes the site of a scope that has results. All of a build's sites share one renderer. */
  public void site(Scope.Judged judged, Path folder) {
    List<Results> results = judged.check().results();
    if (results.isEmpty()) {
      return;
    }
    BuildSettings settings = judged.scope().owner().settings();
    List<Gate> gates = new ArrayList<>(judged.check().gates());
    for (Path file : judged.scope().owner().stored()) {
      if (!judged.settled().containsKey(file)) {
        comparable(file, results)
            .ifPresent(old -> gates.add(Gate.apply(List.of(old), GateOptions.DEFAULTS)));
      }
    }
    SiteOptions options =
        new Reporting.Options(
                settings.text(Option.SOURCE_URL).orElse(null),
                settings.path(Option.TEMPLATES).orElse(null),
                settings.path(Option.BASELINE).filter(this::hasBaseline).stream().toList())
            .load();
    JobSummary.append(judged.check().gates(), options, terminal);
    reporting = Objects.requireNonNullElseGet(reporting, Reporting::new);
    reporting.render(
        gates,
        folder,
        judged.source() == null ? options : options.withSource(judged.source()),
        terminal);
  }

  /**
   * Brings each gaps file up to date.
   *
   * @param fileOf the gaps file of a module and a spec's id
   * @param target the only target to take, if the user has named one
   */
  public void updateGaps(
      List<BuildModule> modules,
      BiFunction<BuildModule, String, Optional<Path>> fileOf,
      BuildSettings settings,
      Optional<String> target) {
    Map<BuildModule, List<Results>> read = new LinkedHashMap<>();
    for (BuildModule module : modules) {
      read.put(
          module,
          ResultsFiles.read(module.results()).values().stream()
              .filter(each -> target.isEmpty() || target.get().equals(each.target().name()))
              .toList());
    }
    List<Results> all = read.values().stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      throw new InputException(
          "There are no results%s. Run the tests first."
              .formatted(target.map(" of the target "::concat).orElse("")));
    }
    // The tests of each module read that module's file, so merged modules are updated apart.
    Map<Path, List<Results>> byFile = new LinkedHashMap<>();
    read.forEach(
        (module, parts) ->
            parts.forEach(
                part ->
                    byFile
                        .computeIfAbsent(
                            fileOf
                                .apply(module, part.manifest().spec().id())
                                .orElseThrow(() -> noGapsFile(module)),
                            file -> new ArrayList<>())
                        .add(part)));

    Acceptance accepted =
        new Acceptance(settings.isOn(Option.ACCEPT), settings.isOn(Option.UNCOVERED));
    byFile.forEach(
        (file, parts) -> {
          List<Results> beside = all.stream().filter(each -> !parts.contains(each)).toList();
          GapsUpdate.apply(settings.resolve(file), parts, beside, GapsFile.none(), accepted)
              .describe()
              .forEach(terminal::line);
        });
  }

  private static InputException noGapsFile(BuildModule module) {
    return new InputException(
        module.name(),
        "it does not name one gaps file",
        Phrase.of("Name it, as in ", Option.GAPS.is("gaps.yaml")));
  }

  private boolean hasBaseline(Path path) {
    boolean isThere = !ResultsFiles.at(path).isEmpty();
    if (!isThere) {
      terminal.line(
          Terminal.Colour.YELLOW,
          "There is no baseline at " + path + " yet, so the site shows no changes.");
    }
    return isThere;
  }

  /** Building once for each target is a way to compare them. Other old files are passed over. */
  private Optional<Results> comparable(Path file, List<Results> current) {
    try {
      Results old = ResultsFile.read(file);
      List<Results> ofSpec =
          current.stream().filter(each -> each.manifest().equals(old.manifest())).toList();
      if (!ofSpec.isEmpty()
          && ofSpec.stream()
              .noneMatch(each -> each.target().name().equalsIgnoreCase(old.target().name()))) {
        terminal.line("The site also shows " + file.getFileName() + ", from an earlier build.");
        return Optional.of(old);
      }
    } catch (InputException e) {
      terminal.line(Terminal.Colour.YELLOW, "The site leaves out an old file: " + e.getMessage());
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    if (reporting != null) {
      reporting.close();
    }
  }
}
