package dev.plumbline.site;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.render.Converter;
import dev.plumbline.site.internal.render.Templates;
import dev.plumbline.site.internal.view.Badge;
import dev.plumbline.site.internal.view.Changes;
import dev.plumbline.site.internal.view.Frame;
import dev.plumbline.site.internal.view.GateBox;
import dev.plumbline.site.internal.view.Judged;
import dev.plumbline.site.internal.view.Node;
import dev.plumbline.site.internal.view.Report;
import dev.plumbline.site.internal.view.SectionPage;
import dev.plumbline.site.internal.view.Shelf;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which files a site has, and stages them. */
final class Pages {
  /** Asciidoctor's own way to inline an image reads files, which its secure mode forbids. */
  private static final Pattern HEAT_MAP = Pattern.compile("<img src=\"heat-map\\.svg\"[^>]*>");

  private final Templates templates;
  private final Converter converter;
  private final SiteOptions options;
  private final Staging staging;
  private final Map<String, CompletableFuture<Path>> files = new TreeMap<>();

  Pages(Templates templates, Converter converter, SiteOptions options, Staging staging) {
    this.staging = staging;
    this.templates = templates;
    this.converter = converter;
    this.options = options;
  }

  /** Returns each staged file by its path in the site. */
  Map<String, Path> of(List<Report> reports) {
    if (reports.size() == 1) {
      new Folder("", Map.of("site", reports.get(0), "hasSiblings", false)).addSite(reports.get(0));
    } else {
      requireOwnFolders(reports);
      // It comes first, since it adds lists to the search index of each spec.
      new Folder(
              "",
              Map.of("reports", reports, "shelves", Shelf.of(reports), "gate", GateBox.of(reports)))
          .addListOfSpecs();
      reports.forEach(
          each ->
              new Folder(each.slug() + "/", Map.of("site", each, "hasSiblings", true))
                  .addSite(each));
    }
    Map<String, Path> staged = new TreeMap<>();
    try {
      files.forEach((path, content) -> staged.put(path, content.join()));
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return staged;
  }

  private static void requireOwnFolders(List<Report> reports) {
    Set<String> taken = new HashSet<>();
    for (Report report : reports) {
      if (!taken.add(report.slug().toLowerCase(Locale.ROOT))) {
        throw new InputException(
            report.slug(), "two specs would share this folder of the site", "Give one another id");
      }
    }
  }

  private final class Folder {
    private final String prefix;
    private final Map<String, Object> shared;

    Folder(String prefix, Map<String, Object> shared) {
      this.prefix = prefix;
      this.shared = new HashMap<>(shared);
    }

    void addListOfSpecs() {
      addAssets();
      addPage("index", "specs", "Specifications", List.of(), "");
    }

    void addSite(Report report) {
      Optional<Changes> changes = Changes.between(options.baseline(), report);
      shared.put("hasChanges", changes.isPresent());
      addOverview(report);
      List<Node> chapters = report.tree().around(null);
      for (Judged target : report.targets()) {
        addPage(target.page(), "target", target.name(), chapters, report.pageOf(target));
        add(target.badge(), fill("badge.svg", Badge.of(report, target)));
      }
      addSections(report);
      addPage("missing", "missing", "What is missing", chapters, report.missing());
      addPage("search", "search", "Search", chapters, "");
      if (changes.isPresent()) {
        addPage("changes", "changes", "What changed", chapters, changes.get());
        add("changes.md", fill("changes.md", changes.get()));
      }
      add("search-index.js", report.index().script());
      addAssets();
    }

    private void addOverview(Report report) {
      String heatMap = fill("heat-map.svg", report.heatMap());
      add("heat-map.svg", heatMap);
      add("badge-coverage.svg", fill("badge.svg", Badge.coverage(report)));
      String inline = Matcher.quoteReplacement(heatMap);
      addPage(
          new Frame("index", "index", "Overview", List.of()),
          "",
          body -> HEAT_MAP.matcher(body).replaceFirst(inline));
    }

    private void addSections(Report report) {
      for (Node node : report.tree().pages()) {
        SectionPage page = new SectionPage(report, node);
        addPage(node.page(), "section", node.heading(), report.tree().around(node), page);
      }
    }

    private void addAssets() {
      add("site.css", fill("site.css", ""));
      add("site.js", fill("site.js", ""));
    }

    private void addPage(String name, String kind, String title, List<Node> tree, Object page) {
      addPage(new Frame(name, kind, title, tree), page, UnaryOperator.identity());
    }

    private void addPage(Frame frame, Object page, UnaryOperator<String> finish) {
      // Pages wait for their turn on disk, so that a large site needs no more memory.
      Path source = add(frame.name() + ".adoc", fill(frame.kind() + ".adoc", page));
      Map<String, Object> model = model(frame);
      files.put(
          prefix + frame.name() + ".html",
          converter
              .toHtml(() -> read(source))
              .thenApply(body -> stage(templates.frame(model, finish.apply(body)))));
    }

    private String fill(String template, Object page) {
      return templates.fill(template + ".ftl", model(page));
    }

    private Map<String, Object> model(Object page) {
      Map<String, Object> model = new HashMap<>(shared);
      model.put("page", page);
      model.put("sourceUrl", Objects.requireNonNullElse(options.sourceUrl(), ""));
      return model;
    }

    private Path add(String name, String content) {
      Path staged = stage(content);
      files.put(prefix + name, CompletableFuture.completedFuture(staged));
      return staged;
    }
  }

  private Path stage(String content) {
    try {
      return staging.stage(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path staged) {
    try {
      return Files.readString(staged);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
