package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.editions.EditionList;
import dev.plumbline.harness.engine.config.Settings;
import java.util.Optional;

/**
 * The edition that a run is judged by: the one that is asked for, or else the default.
 *
 * @param id empty if the spec declares no editions
 * @param notice what the user may not expect about the choice
 */
public record EditionChoice(String id, Optional<String> notice) {

  public static EditionChoice of(Class<?> coverageClass, Settings settings) {
    EditionList list = Specification.lineageOf(coverageClass).list();
    Optional<String> asked = settings.edition();
    Optional<String> found = asked.flatMap(list::find);
    if (found.isPresent() || list.ids().isEmpty()) {
      return new EditionChoice(found.orElse(""), Optional.empty());
    }
    String id = list.defaultId();
    String title = Specification.manifestOf(coverageClass).spec().title();
    if (asked.isPresent()) {
      return new EditionChoice(
          id,
          Optional.of(
              "%s has no edition %s, so it is judged by %s.".formatted(title, asked.get(), id)));
    }
    return new EditionChoice(
        id,
        list.find(EditionList.LATEST)
            .filter(latest -> !latest.equals(id))
            .map(
                latest ->
                    "%s is judged by its edition %s. For the newest, set %s=%s."
                        .formatted(title, id, Settings.EDITION, latest)));
  }
}
