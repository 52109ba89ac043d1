package dev.plumbline.harness.editions;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.drift.Counterparts;
import dev.plumbline.manifest.io.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The manifests of a spec's editions, and what each section and requirement is called in the
 * others. An edition is given by its place in the list. A manifest is read when it is first needed.
 */
public final class Lineage {
  private final EditionList list;
  private final Function<String, ManifestDocument> reader;
  private final Map<Integer, ManifestDocument> manifests = new ConcurrentHashMap<>();
  private final Map<Integer, Counterparts> steps = new ConcurrentHashMap<>();

  /**
   * Reads nothing yet.
   *
   * @param reader gives the manifest of a resource's name
   */
  public Lineage(EditionList list, Function<String, ManifestDocument> reader) {
    this.list = list;
    this.reader = reader;
  }

  public EditionList list() {
    return list;
  }

  /** As its file has it. */
  public Manifest manifest(int edition) {
    return document(edition).manifest();
  }

  public ManifestDocument document(int edition) {
    return manifests.computeIfAbsent(edition, place -> reader.apply(list.manifests().get(place)));
  }

  /** With the list of editions, and since which of them each requirement holds. */
  public Manifest labelled(int edition) {
    Manifest manifest = manifest(edition);
    if (list.ids().isEmpty()) {
      return manifest;
    }
    Spec spec = manifest.spec();
    String id = list.ids().get(edition);
    String name = spec.edition() == null ? id : spec.edition();
    return new Manifest(
            new Spec(spec.id(), spec.title(), name, spec.url(), id, list.ids()),
            manifest.sections())
        .withEachRequirement(
            (section, one) ->
                one.withSince(since(section.number() + "/" + one.id(), one, edition)));
  }

  /** What a section, or a requirement as {@code 5.3/id}, is called in another edition. */
  @Nullable String carry(String name, int from, int to) {
    if (from == to) {
      return name;
    }
    int next = from < to ? from + 1 : from - 1;
    Counterparts step = step(Math.min(from, next));
    String there = (from < to ? step.newer() : step.older()).get(name);
    return there == null || (from < to ? startsIn(there, next) : startsIn(name, from))
        ? null
        : carry(there, next, to);
  }

  Optional<Section> section(String number, int edition) {
    return SectionNumber.tryParse(number).flatMap(manifest(edition)::section);
  }

  Optional<SpecRequirement> requirement(String name, int edition) {
    int slash = name.indexOf('/');
    return slash < 0
        ? Optional.empty()
        : section(name.substring(0, slash), edition)
            .flatMap(section -> section.requirement(name.substring(slash + 1)));
  }

  /**
   * A manifest's own {@code since} parts a requirement from an earlier one that only looks alike.
   */
  private boolean startsIn(String name, int edition) {
    return requirement(name, edition)
        .filter(one -> list.ids().get(edition).equals(one.since()))
        .isPresent();
  }

  private String since(String name, SpecRequirement requirement, int edition) {
    if (requirement.since() != null) {
      return requirement.since();
    }
    String earlier = edition == 0 ? null : carry(name, edition, edition - 1);
    if (earlier == null) {
      return list.ids().get(edition);
    }
    SpecRequirement before = requirement(earlier, edition - 1).orElseThrow();
    return before.level() == requirement.level()
        ? since(earlier, before, edition - 1)
        : list.ids().get(edition);
  }

  private Counterparts step(int older) {
    return steps.computeIfAbsent(older, this::pair);
  }

  private Counterparts pair(int older) {
    Manifest before = manifest(older);
    Manifest after = manifest(older + 1);
    if (!before.spec().id().equals(after.spec().id())) {
      List<String> files = list.manifests().subList(older, older + 2);
      throw new InputException(
          String.join(" and ", files),
          "they are editions of one spec, but give it the ids \"%s\" and \"%s\""
              .formatted(before.spec().id(), after.spec().id()),
          "Give both the same id");
    }
    return Counterparts.between(before, after);
  }
}
