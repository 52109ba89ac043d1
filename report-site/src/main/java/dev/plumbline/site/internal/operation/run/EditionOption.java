package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.editions.EditionList;
import dev.plumbline.harness.engine.spec.EditionChoice;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import java.nio.file.Files;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The editions that a run is asked for. A suite that lacks one of them keeps its default. */
record EditionOption(List<String> asked) {
  static final String NAME = "--edition";

  /** Refuses an id that none of the suites has. */
  void check(Collection<Suite> suites) {
    List<String> known =
        suites.stream()
            .flatMap(suite -> EditionList.of(suite.coverageClass()).ids().stream())
            .distinct()
            .toList();
    for (String id : asked) {
      if (!id.equals(EditionList.LATEST) && !known.contains(id)) {
        String all = known.isEmpty() ? "Leave it out" : "Choose from " + String.join(", ", known);
        throw new InputException(
            NAME + " " + id, "there is no such edition", Nearest.suggest(id, known, all));
      }
    }
  }

  /** Each edition once, for the suite and target whose gaps are at this place. */
  List<EditionChoice> choices(GapsPlace gaps) {
    if (asked.isEmpty()) {
      return List.of(choice(gaps, Optional.empty()));
    }
    Map<String, EditionChoice> byId = new LinkedHashMap<>();
    for (String id : asked) {
      EditionChoice choice = choice(gaps, Optional.of(id));
      byId.merge(choice.id(), choice, (one, other) -> other.id().equals(id) ? other : one);
    }
    return List.copyOf(byId.values());
  }

  private static EditionChoice choice(GapsPlace gaps, Optional<String> id) {
    return EditionChoice.of(
        gaps.suite().coverageClass(),
        id,
        () ->
            Optional.of(gaps.file())
                .filter(Files::exists)
                .map(file -> GapsFile.read(file).edition()));
  }
}
