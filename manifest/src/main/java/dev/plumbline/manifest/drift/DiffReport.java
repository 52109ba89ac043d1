package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.drift.Change.Kind;
import dev.plumbline.manifest.drift.SectionFingerprint.Part;
import dev.plumbline.manifest.drift.Wording.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shows a diff to people, with the words of each side where they are at hand. */
public final class DiffReport {
  private static final int MOST_QUOTED = 5;

  private DiffReport() {}

  public static List<String> text(ManifestDiff diff) {
    return text(diff, Wording.NONE, Wording.NONE);
  }

  public static List<String> text(ManifestDiff diff, Wording before, Wording after) {
    if (diff.isEmpty()) {
      return List.of("No differences.");
    }
    List<String> lines = new ArrayList<>();
    count("Sections", diff.sections(), lines);
    for (Change<Section> change : diff.sections()) {
      add(change, describeSection(change), Quotes.ofSection(change, before, after), lines);
    }
    count("Requirements", diff.requirements(), lines);
    for (Change<Located> change : diff.requirements()) {
      add(change, describeRequirement(change), Quotes.ofRequirement(change, before, after), lines);
    }
    return lines;
  }

  /** The diff for programs, with only the words that the manifests keep. */
  public static Map<String, Object> json(ManifestDiff diff) {
    return new DiffJson(Wording.NONE, Wording.NONE).of(diff);
  }

  /** Such as "moved, renamed". */
  static String kinds(Change<?> change) {
    return String.join(", ", change.kinds().stream().map(Kind::label).toList());
  }

  /** What was edited in a section, such as "code" and "tables". */
  static List<String> edits(Change<Section> change) {
    Section old = change.before();
    Section now = change.after();
    List<String> edits = new ArrayList<>();
    if (old != null && now != null) {
      SectionFingerprint.changedParts(old, now).stream().map(Part::label).forEach(edits::add);
      if (SectionFingerprint.changedStanding(old, now)) {
        edits.add(now.normative() ? "now normative" : "now informative");
      }
    }
    return edits;
  }

  private static <T> void count(String heading, List<Change<T>> changes, List<String> lines) {
    StringJoiner counts = new StringJoiner(", ", heading + ": ", "");
    for (Kind kind : Kind.values()) {
      long count = changes.stream().filter(change -> change.is(kind)).count();
      if (count > 0) {
        counts.add(count + " " + kind.label());
      }
    }
    if (!changes.isEmpty()) {
      lines.add(counts.toString());
    }
  }

  private static void add(Change<?> change, String subject, Quotes quotes, List<String> lines) {
    lines.add("  %-15s %s".formatted(kinds(change), subject));
    quote("old", quotes.old(), lines);
    quote("new", quotes.now(), lines);
    if (quotes.cause() != null) {
      lines.add("    why: " + quotes.cause());
    }
  }

  private static void quote(String side, List<Quote> quotes, List<String> lines) {
    quotes.stream().limit(MOST_QUOTED).forEach(quote -> lines.add("    " + side + ": " + quote));
    if (quotes.size() > MOST_QUOTED) {
      lines.add("    " + side + ": ... and " + (quotes.size() - MOST_QUOTED) + " more");
    }
  }

  private static String describeSection(Change<Section> change) {
    String sides =
        sides(
            change,
            s ->
                s.number() + " " + s.title() + (change.is(Kind.RELINKED) ? " #" + s.anchor() : ""));
    return change.is(Kind.EDITED) ? sides + " (" + String.join(", ", edits(change)) + ")" : sides;
  }

  private static String describeRequirement(Change<Located> change) {
    return sides(
        change,
        r ->
            r.name()
                + (change.is(Kind.REGRADED) ? " (" + r.requirement().level().label() + ")" : ""));
  }

  private static <T> String sides(Change<T> change, Function<T, String> describe) {
    Stream<T> present = Stream.of(change.before(), change.after()).filter(Objects::nonNull);
    return String.join(" -> ", present.map(describe).distinct().toList());
  }
}
