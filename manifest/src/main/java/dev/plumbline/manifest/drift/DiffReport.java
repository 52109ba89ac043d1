package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.drift.Change.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a diff to people and to programs. */
public final class DiffReport {
  private DiffReport() {}

  public static List<String> text(ManifestDiff diff) {
    if (diff.isEmpty()) {
      return List.of("No differences.");
    }
    List<String> lines = new ArrayList<>();
    list("Sections", diff.sections(), DiffReport::describeSection, lines);
    list("Requirements", diff.requirements(), DiffReport::describeRequirement, lines);
    return lines;
  }

  public static Map<String, Object> json(ManifestDiff diff) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("sections", json(diff.sections(), DiffReport::sectionJson));
    json.put("requirements", json(diff.requirements(), DiffReport::requirementJson));
    return json;
  }

  /** Such as "moved, renamed". */
  static String kinds(Change<?> change) {
    return String.join(", ", change.kinds().stream().map(Kind::label).toList());
  }

  private static <T> void list(
      String heading,
      List<Change<T>> changes,
      Function<Change<T>, String> describe,
      List<String> lines) {
    if (changes.isEmpty()) {
      return;
    }
    StringJoiner counts = new StringJoiner(", ", heading + ": ", "");
    for (Kind kind : Kind.values()) {
      long count = changes.stream().filter(change -> change.is(kind)).count();
      if (count > 0) {
        counts.add(count + " " + kind.label());
      }
    }
    lines.add(counts.toString());
    changes.forEach(
        change -> lines.add("  %-15s %s".formatted(kinds(change), describe.apply(change))));
  }

  private static String describeSection(Change<Section> change) {
    return sides(
        change,
        s -> s.number() + " " + s.title() + (change.is(Kind.RELINKED) ? " #" + s.anchor() : ""));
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

  private static <T> List<Object> json(List<Change<T>> changes, Function<T, Object> side) {
    List<Object> items = new ArrayList<>();
    for (Change<T> change : changes) {
      Map<String, @Nullable Object> item = new LinkedHashMap<>();
      item.put("changes", change.kinds().stream().map(Kind::label).toList());
      item.put("old", change.before() == null ? null : side.apply(change.before()));
      item.put("new", change.after() == null ? null : side.apply(change.after()));
      items.add(item);
    }
    return items;
  }

  private static Object sectionJson(Section section) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("number", section.number().toString());
    json.put("title", section.title());
    json.put("anchor", section.anchor());
    return json;
  }

  private static Object requirementJson(Located located) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("section", located.section().number().toString());
    json.put("id", located.requirement().id());
    json.put("level", located.requirement().level().label());
    json.put("kind", located.requirement().kind().label());
    return json;
  }
}
