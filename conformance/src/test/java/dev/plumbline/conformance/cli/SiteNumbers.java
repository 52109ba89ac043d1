package dev.plumbline.conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.Json;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Every number of a site, held against what the site's own search finds for it in Chromium. */
final class SiteNumbers {
  private static final Pattern NUMBER = Pattern.compile("\\d+(?![\\d.]*%)");
  private static final String ASK =
      """
      <!DOCTYPE html><meta charset="utf-8"><base href="%s"><body><script src="site.js"></script>
      <script>plumbline.load().then((index) => (document.body.textContent = %s
        .map((query) => plumbline.find(index, plumbline.filterOf(query)).length).join(" ")));
      </script>
      """;

  record Link(String page, int number, String query) {}

  private final Path site;
  final List<Link> links = new ArrayList<>();
  final List<String> unlinked = new ArrayList<>();

  SiteNumbers(Path site) throws IOException {
    this.site = site;
    try (Stream<Path> files = Files.list(site)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".html")).toList()) {
        read(file.getFileName().toString(), Jsoup.parse(file));
      }
    }
  }

  private void read(String name, Document page) {
    for (Element link : page.select("main a[href^=search.html?]")) {
      Matcher number = NUMBER.matcher(link.text());
      assertThat(number.find()).as(link.outerHtml()).isTrue();
      String query = link.attr("href").substring("search.html".length());
      links.add(new Link(name, Integer.parseInt(number.group()), query));
    }
    for (Element figures : page.select(".tiles li, .coverage, .scores td + td, .matrix td + td")) {
      // A reason may hold a number of its own.
      figures.select("a, .small").remove();
      if (NUMBER.matcher(figures.text()).find()) {
        unlinked.add(name + ": " + figures.text());
      }
    }
  }

  /** The links that lead to more or fewer things than they say. */
  List<String> wrong(Path scratch) throws IOException, InterruptedException {
    String queries = Json.write(links.stream().map(Link::query).toList());
    Path ask = Files.writeString(scratch.resolve("ask.html"), ASK.formatted(site.toUri(), queries));
    String[] found = shownBy(ask, scratch).split(" ", -1);
    assertThat(found.length).isEqualTo(links.size());
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      if (Integer.parseInt(found[i]) != links.get(i).number()) {
        wrong.add(links.get(i) + " finds " + found[i]);
      }
    }
    return wrong;
  }

  private static String shownBy(Path page, Path scratch) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Path dom = scratch.resolve("dom.html");
    Process chromium =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(Redirect.DISCARD)
            .start();
    try {
      assertThat(chromium.waitFor(5, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      chromium.destroyForcibly();
    }
    return Jsoup.parse(dom).body().text();
  }
}
