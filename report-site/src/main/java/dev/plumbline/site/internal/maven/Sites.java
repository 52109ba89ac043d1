package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.Site;
import dev.plumbline.site.SiteOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Renders the sites of a build. The renderer takes seconds to start, so they share one. */
final class Sites implements AutoCloseable {
  private final BuildLog log;
  private @Nullable Site renderer;

  Sites(BuildLog log) {
    this.log = log;
  }

  void render(Scope scope, List<Results> parts) {
    if (renderer == null) {
      renderer = Site.start();
    }
    PluginSettings settings = scope.settings();
    SiteOptions options =
        SiteOptions.DEFAULTS
            .withSourceUrl(settings.text(Setting.SOURCE_URL).orElse(null))
            .withTemplates(settings.path(Setting.TEMPLATES).orElse(null))
            .withBaseline(settings.path(Setting.BASELINE).map(this::baseline).orElse(List.of()));
    List<Results> shown = new ArrayList<>(parts);
    scope.olderFiles().forEach(file -> comparable(file, parts).ifPresent(shown::add));
    Path index =
        renderer.render(
            Merge.byTarget(shown),
            settings.out(),
            new SourceAtHand(scope).read(log).map(options::withSource).orElse(options));
    log.info("Plumbline site: " + index.toUri());
  }

  private List<Results> baseline(Path path) {
    if (ResultsFiles.at(path).isEmpty()) {
      log.warning("There is no baseline at " + path + " yet, so the site shows no changes.");
      return List.of();
    }
    return Site.load(List.of(path));
  }

  /** Building once for each target is a way to compare them. Other old files are passed over. */
  private Optional<Results> comparable(Path file, List<Results> current) {
    try {
      Results old = ResultsFile.read(file);
      List<Results> ofSpec =
          current.stream().filter(each -> each.manifest().equals(old.manifest())).toList();
      if (!ofSpec.isEmpty()
          && ofSpec.stream()
              .noneMatch(r -> r.target().name().equalsIgnoreCase(old.target().name()))) {
        log.info("The site also shows " + file.getFileName() + ", from an earlier build.");
        return Optional.of(old);
      }
    } catch (InputException e) {
      log.warning("The site leaves out an old file: " + e.getMessage());
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    if (renderer != null) {
      renderer.close();
    }
  }
}
