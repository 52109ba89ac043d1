package dev.plumbline.site;

import dev.plumbline.harness.results.Results;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A site on disk, made by one JRuby that all tests share. */
record Rendered(Path folder) {
  static final Site SITE = Site.start();

  static Rendered of(Path folder, Results... results) {
    return of(folder, SiteOptions.DEFAULTS, results);
  }

  static Rendered of(Path folder, SiteOptions options, Results... results) {
    SITE.render(List.of(results), folder, options);
    return new Rendered(folder);
  }

  String text(String file) {
    try {
      return Files.readString(folder.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Document page(String name) {
    return Jsoup.parse(text(name + ".html"), folder.resolve(name + ".html").toUri().toString());
  }

  /** Each file's content by its path. */
  Map<String, String> files() {
    try (Stream<Path> paths = Files.walk(folder)) {
      Map<String, String> files = new TreeMap<>();
      paths
          .filter(Files::isRegularFile)
          .map(path -> folder.relativize(path).toString().replace(File.separatorChar, '/'))
          .forEach(path -> files.put(path, text(path)));
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> pageNames() {
    return files().keySet().stream()
        .filter(path -> path.endsWith(".html"))
        .map(path -> path.substring(0, path.length() - ".html".length()))
        .toList();
  }

  /** Addresses within the site that lead nowhere, and anything that a page loads from outside. */
  List<String> brokenLinks() {
    List<String> broken = new ArrayList<>();
    for (String name : pageNames()) {
      for (Element element : page(name).select("[href], [src], [action]")) {
        String address = element.attr("href") + element.attr("src") + element.attr("action");
        boolean outward =
            (element.is("a") && address.startsWith("https://")) || address.equals("data:,");
        if (!outward && !leadsSomewhere(name, URI.create(address))) {
          broken.add(name + " → " + address);
        }
      }
    }
    return broken;
  }

  private boolean leadsSomewhere(String from, URI address) {
    if (address.isAbsolute() || address.getPath().startsWith("/")) {
      return false;
    }
    Path page = folder.resolve(from + ".html");
    Path file = address.getPath().isEmpty() ? page : page.resolveSibling(address.getPath());
    return Files.isRegularFile(file)
        && (address.getFragment() == null
            || text(folder.relativize(file).toString())
                .contains(" id=\"" + address.getFragment() + "\""));
  }
}
