package dev.plumbline.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Cause;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Headline;
import dev.plumbline.harness.results.Markdown;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Sentence;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.render.Templates;
import dev.plumbline.site.internal.view.Changes;
import dev.plumbline.site.internal.view.GateVerdict;
import dev.plumbline.site.internal.view.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The verdict, the counts and the changes, for the page of a job in GitHub Actions. */
public final class JobSummary {
  private static final int MOST_LISTED = 10;
  private static final int LONGEST_LINE = 500;

  private final StringBuilder out = new StringBuilder();

  private JobSummary() {}

  /** Does nothing outside GitHub Actions, and never fails the build. */
  public static void append(List<Gate> gates, SiteOptions options, Terminal terminal) {
    append(System.getenv("GITHUB_STEP_SUMMARY"), gates, options, terminal);
  }

  static void append(
      @Nullable String file, List<Gate> gates, SiteOptions options, Terminal terminal) {
    if (file == null || file.isBlank()) {
      return;
    }
    try {
      Files.write(Path.of(file), of(gates, options).getBytes(UTF_8), CREATE, APPEND);
    } catch (IOException | InvalidPathException | InputException e) {
      terminal.line(Terminal.Colour.YELLOW, "The job's summary was not written: " + e.getMessage());
    }
  }

  private static String of(List<Gate> gates, SiteOptions options) {
    JobSummary summary = new JobSummary();
    summary.paragraph("## " + GateVerdict.of(gates).sentence());
    gates.forEach(summary::add);
    if (!options.baseline().isEmpty() && gates.stream().anyMatch(it -> !it.results().isEmpty())) {
      Templates templates = new Templates(options.templates());
      for (Report report : ResultsLoader.reports(gates, SourceWords.textOf(options.words()))) {
        Changes.between(options.baseline(), report)
            .map(changes -> Map.of("site", report, "page", changes))
            .ifPresent(model -> summary.paragraph(templates.fill("changes.md.ftl", model)));
      }
    }
    return summary.out.toString();
  }

  private void add(Gate gate) {
    GateVerdict verdict = GateVerdict.of(List.of(gate));
    for (Results results : gate.results()) {
      paragraph("### " + text(results.target().describe() + " against " + results.edition()));
      Headline headline = Headline.of(results, Scoreboard.of(results));
      list(
          Stream.of(
                  headline.requirements(),
                  headline.tests(),
                  headline.unjudged(),
                  headline.coverage())
              .map(Sentence::text)
              .filter(line -> !line.isEmpty())
              .toList());
      paragraph("**" + text(verdict.sentence(results.target().name())) + "**");
    }
    list(verdict.reasons().stream().map(GateVerdict.Reason::sentence).toList());
    for (Results results : gate.results()) {
      List<Cause> causes = Causes.unknown(results);
      if (!causes.isEmpty()) {
        paragraph("The likely causes of the failures:");
        list(
            causes.stream()
                .map(it -> it.title() + " (" + Terminal.count(it.tests().size(), "test") + ")")
                .toList());
      }
    }
  }

  private void list(List<String> lines) {
    lines.stream().limit(MOST_LISTED).forEach(line -> out.append("- " + text(line) + "\n"));
    if (lines.size() > MOST_LISTED) {
      out.append("- and " + (lines.size() - MOST_LISTED) + " more, which the site lists\n");
    }
    out.append('\n');
  }

  private void paragraph(String markdown) {
    out.append(markdown.strip()).append("\n\n");
  }

  // GitHub drops a summary of more than 1 MiB.
  private static String text(String text) {
    String line = Terminal.printable(text);
    return Markdown.text(
        line.length() <= LONGEST_LINE ? line : line.substring(0, LONGEST_LINE) + "...");
  }
}
