package dev.plumbline.harness.editions;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.manifest.io.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The editions that a coverage class declares, oldest first. Making it reads no manifest.
 *
 * @param ids empty if it declares none
 * @param manifests a resource for each id, or else the only one
 * @param cited the place of the default edition, which tests cite
 */
public record EditionList(List<String> ids, List<String> manifests, int cited) {
  public static final String LATEST = "latest";

  /**
   * Reads the annotation.
   *
   * @throws InputException if the editions contradict each other
   */
  public static EditionList of(Class<?> coverageClass) {
    SpecCoverage coverage = Objects.requireNonNull(coverageClass.getAnnotation(SpecCoverage.class));
    List<SpecCoverage.Edition> editions = Arrays.asList(coverage.editions());
    if (editions.isEmpty()) {
      return new EditionList(List.of(), List.of(coverage.value()), 0);
    }
    List<String> ids = editions.stream().map(SpecCoverage.Edition::id).toList();
    List<String> manifests = editions.stream().map(SpecCoverage.Edition::manifest).toList();
    String place = "@SpecCoverage on " + coverageClass.getName();
    for (String id : ids) {
      if (!id.matches("\\w[\\w.-]*") || id.equals(LATEST)) {
        throw new InputException(
            place,
            "\"" + id + "\" cannot be the id of an edition",
            "Use letters, digits, dots and hyphens, and not the word " + LATEST);
      }
    }
    if (Set.copyOf(ids).size() < ids.size() || Set.copyOf(manifests).size() < ids.size()) {
      throw new InputException(
          place, "an edition is listed twice", "Give each an id and a manifest of its own");
    }
    if (!manifests.contains(coverage.value())) {
      throw new InputException(
          place,
          coverage.value() + " is the manifest of none of its editions",
          "List that edition too");
    }
    return new EditionList(ids, manifests, manifests.indexOf(coverage.value()));
  }

  /** Empty if there are no editions. */
  public String defaultId() {
    return ids.isEmpty() ? "" : ids.get(cited);
  }

  /** The id that a user's word stands for, which may be {@code latest}. */
  public Optional<String> find(String asked) {
    return asked.equals(LATEST) && !ids.isEmpty()
        ? Optional.of(ids.get(ids.size() - 1))
        : Optional.of(asked).filter(ids::contains);
  }

  /** The place of an edition, or of the default one for an id that names none. */
  public int placeOf(String id) {
    return ids.contains(id) ? ids.indexOf(id) : cited;
  }
}
