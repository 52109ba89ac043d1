package dev.plumbline.harness.results;

import static dev.plumbline.harness.results.Markdown.text;

import dev.plumbline.harness.Evidence;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.SpecRequirement;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One cause as Markdown, to be pasted into the tracker of the target's project. Its reader has
 * neither the site nor any knowledge of Plumbline.
 */
public final class BugReport {
  /** What a reader cannot see, and a text field may drop or change. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}\\x{FFFE}\\x{FFFF}&&[^\\n\\t ]]");

  private final StringBuilder out = new StringBuilder();
  private final Results results;
  private final Cause cause;
  private final TestResult test;

  private BugReport(Results results, Cause cause) {
    this.results = results;
    this.cause = cause;
    this.test = cause.smallest();
  }

  public static String of(Results results, Cause cause) {
    return new BugReport(results, cause).write();
  }

  private String write() {
    out.append("## ").append(text(cause.title())).append('\n');
    paragraph(charge());
    requirement()
        .flatMap(BugReport::words)
        .filter(unused -> test.accuses())
        .ifPresent(words -> paragraph("> " + text(words)));
    Optional<Evidence> evidence = cause.evidence();
    if (evidence.isPresent()) {
      value("Input", evidence.get().input());
      value("Expected", evidence.get().expected());
      value("Actual", evidence.get().actual());
    } else {
      value("The test " + text(test.id()) + " says", test.message());
    }
    Optional.ofNullable(test.source())
        .flatMap(source -> web(source.link()))
        .ifPresent(url -> paragraph("The case comes from " + url + "."));
    paragraph(origin());
    String rerun = results.target().rerunCommand(test);
    if (!rerun.isEmpty()) {
      paragraph("Where those tests are set up, this command runs the case again:");
      out.append('\n').append(Markdown.block(rerun));
    }
    return out.toString();
  }

  private String charge() {
    String target = text(results.target().describe());
    Spec spec = results.manifest().spec();
    String document =
        "the specification \"%s\"%s"
            .formatted(
                text(spec.title()),
                spec.edition() == null ? "" : " (edition " + text(spec.edition()) + ")");
    if (test.outcome() == Outcome.ADVICE) {
      return "This is a suggestion for %s, and no breach of %s, which does not demand it. It bears on %s."
          .formatted(target, document, place());
    }
    if (test.isBlocked()) {
      return "%s fails a test of %s on something that the test only uses in passing, so the fault may lie outside %s. %s"
          .formatted(target, document, place(), text(test.marks().blocked()));
    }
    String demands =
        switch (test.level()) {
          case MUST -> "requires";
          case SHOULD -> "recommends";
          case MAY -> "describes as an option";
        };
    String since = test.marks().since();
    return "%s departs from what %s %s in %s.%s"
        .formatted(
            target,
            document,
            demands,
            place(),
            since.isEmpty() ? "" : " This has held " + text(Since.of(spec, since)) + ".");
  }

  /** That of the first requirement which the test cites. */
  private String place() {
    String name =
        section()
            .map(section -> section.number() + " (" + section.title() + ")")
            .orElse(test.section());
    return "section "
        + text(name)
        + section().flatMap(this::link).flatMap(BugReport::web).map(", "::concat).orElse("");
  }

  private Optional<String> link(Section section) {
    return requirement()
        .map(cited -> results.manifest().link(section, cited))
        .orElseGet(() -> results.manifest().link(section));
  }

  private static Optional<String> web(String url) {
    return url.matches("(?i)https?://[^\\s<>]+") ? Optional.of("<" + url + ">") : Optional.empty();
  }

  private Optional<SpecRequirement> requirement() {
    String id = cited().substring(cited().indexOf('/') + 1);
    return section().flatMap(section -> section.requirement(id));
  }

  private static Optional<String> words(SpecRequirement requirement) {
    return Optional.ofNullable(requirement.summary())
        .map(summary -> "In short: " + summary)
        .or(() -> Optional.ofNullable(requirement.words()));
  }

  private Optional<Section> section() {
    int slash = cited().indexOf('/');
    return SectionNumber.tryParse(slash < 0 ? test.section() : cited().substring(0, slash))
        .flatMap(results.manifest()::section);
  }

  private String cited() {
    return test.requirements().isEmpty() ? "" : test.requirements().get(0);
  }

  private String origin() {
    int count = cause.tests().size();
    return "This was found with Plumbline, a tool that runs tests written from a specification"
        + " against an implementation of it."
        + (count == 1
            ? ""
            : " It is the smallest of " + count + " cases that seem to share a cause.");
  }

  private void value(String title, String value) {
    if (value.isEmpty()) {
      return;
    }
    paragraph("**" + title + "**");
    out.append('\n').append(Markdown.block(value));
    if (UNSEEN.matcher(value).find()) {
      paragraph("That holds characters which cannot be seen. As a JSON string it is exactly:");
      out.append('\n').append(Markdown.block(asJson(value)));
    }
  }

  private static String asJson(String value) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '"', '\\' -> json.append('\\').append(c);
        case '\n' -> json.append("\\n");
        case '\r' -> json.append("\\r");
        default ->
            json.append(c < ' ' || c > '~' ? String.format(Locale.ROOT, "\\u%04X", (int) c) : c);
      }
    }
    return json.append('"').toString();
  }

  private void paragraph(String markdown) {
    out.append('\n').append(markdown).append('\n');
  }
}
