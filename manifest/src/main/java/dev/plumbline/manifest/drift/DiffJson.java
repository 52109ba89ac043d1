package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.drift.Change.Kind;
import dev.plumbline.manifest.drift.Wording.Quote;
import dev.plumbline.manifest.io.Members;
import dev.plumbline.manifest.source.blocks.Place;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Shows a diff to programs. */
public record DiffJson(Wording before, Wording after) {

  public Map<String, Object> of(ManifestDiff diff) {
    return new Members()
        .put("format", 1)
        .put("sections", diff.sections().stream().map(this::section).toList())
        .put("requirements", diff.requirements().stream().map(this::requirement).toList())
        .build();
  }

  private Object section(Change<Section> change) {
    Map<String, @Nullable Object> json = sides(change, (section, wording) -> section(section));
    if (change.is(Kind.EDITED)) {
      json.put("edited", DiffReport.edits(change));
    }
    return json;
  }

  private Object requirement(Change<Located> change) {
    return sides(change, DiffJson::requirement);
  }

  private <T> Map<String, @Nullable Object> sides(
      Change<T> change, BiFunction<T, Wording, Object> side) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("changes", change.kinds().stream().map(Kind::label).toList());
    json.put("old", change.before() == null ? null : side.apply(change.before(), before));
    json.put("new", change.after() == null ? null : side.apply(change.after(), after));
    return json;
  }

  private static Object section(Section section) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("number", section.number().toString());
    json.put("title", section.title());
    json.put("anchor", section.anchor());
    return json;
  }

  private static Object requirement(Located located, Wording wording) {
    Optional<Quote> quote = wording.of(located);
    Optional<Place> place = quote.map(Quote::place);
    return new Members()
        .put("section", located.section().number().toString())
        .put("id", located.requirement().id())
        .put("level", located.requirement().level().label())
        .put("kind", located.requirement().kind().label())
        .optional("words", quote.map(Quote::text).orElse(null))
        .optional("file", place.map(Place::file).orElse(null))
        .optional("line", place.map(Place::line).orElse(null))
        .build();
  }
}
