package dev.plumbline.site;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Results;
import dev.plumbline.site.internal.render.Converter;
import dev.plumbline.site.internal.render.Templates;
import dev.plumbline.site.internal.view.Report;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Renders results as a static site. Starting takes seconds and goes on in the background, so start
 * early:
 *
 * <pre>{@code
 * try (Site site = Site.start()) {
 *   Path index = site.render(Site.load(paths), folder, SiteOptions.DEFAULTS);
 * }
 * }</pre>
 *
 * Bad input throws an {@code InputException} whose message is fit to print.
 */
@API(status = STABLE, since = "0.1.0")
public final class Site implements AutoCloseable {
  private final Converter converter = new Converter();

  private Site() {}

  /** Returns at once, and never keeps the JVM alive. */
  public static Site start() {
    return new Site();
  }

  /** Reads results files, and those in folders and their subfolders. */
  public static List<Results> load(List<Path> filesOrFolders) {
    return ResultsLoader.load(filesOrFolders);
  }

  /**
   * Writes the site and returns its {@code index.html}. Results of several specs or editions get a
   * subfolder each. It shows what the gate says of them with its default options. If this fails,
   * the folder is as it was.
   */
  public Path render(List<Results> results, Path folder, SiteOptions options) {
    List<Gate> gates =
        ResultsLoader.merged(results).stream()
            .map(each -> Gate.apply(List.of(each), GateOptions.DEFAULTS))
            .toList();
    return renderGated(gates, folder, options);
  }

  Path renderGated(List<Gate> gates, Path folder, SiteOptions options) {
    List<Report> specs = ResultsLoader.reports(gates, SourceWords.textOf(options.words()));
    List<Results> results = gates.stream().flatMap(gate -> gate.results().stream()).toList();
    ResultsLoader.requireComparable(options.baseline(), results);
    Templates templates = new Templates(options.templates());
    new OutputFolder(folder)
        .replace(staging -> new Pages(templates, converter, options, staging).of(specs));
    return folder.resolve("index.html");
  }

  @Override
  public void close() {
    converter.close();
  }
}
