package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.drift.Change.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/** How the spec differs between two manifests. Labels, such as summaries, are not compared. */
public record ManifestDiff(List<Change<Section>> sections, List<Change<Located>> requirements) {

  public static ManifestDiff between(Manifest before, Manifest after) {
    Pairing<Section> sections = SectionPairs.of(before, after);
    List<Located> older = Located.allIn(before);
    List<Located> newer = Located.allIn(after);
    Pairing<Located> requirements = RequirementPairs.of(older, newer, sections);
    return new ManifestDiff(
        changes(before.sections(), after.sections(), sections, ManifestDiff::compare),
        changes(older, newer, requirements, (old, now) -> compare(old, now, sections)));
  }

  public boolean isEmpty() {
    return sections.isEmpty() && requirements.isEmpty();
  }

  private static <T> List<Change<T>> changes(
      List<T> before, List<T> after, Pairing<T> pairs, BiFunction<T, T, Set<Kind>> compare) {
    List<Change<T>> changes = new ArrayList<>();
    for (T now : after) {
      T old = pairs.before(now);
      Set<Kind> kinds = old == null ? EnumSet.of(Kind.ADDED) : compare.apply(old, now);
      if (!kinds.isEmpty()) {
        changes.add(new Change<>(kinds, old, now));
      }
    }
    for (T old : before) {
      if (pairs.after(old) == null) {
        changes.add(new Change<>(EnumSet.of(Kind.REMOVED), old, null));
      }
    }
    return List.copyOf(changes);
  }

  private static Set<Kind> compare(Section old, Section now) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    addIf(kinds, Kind.MOVED, !old.number().equals(now.number()));
    addIf(kinds, Kind.RENAMED, !old.title().equals(now.title()));
    addIf(kinds, Kind.RELINKED, kinds.isEmpty() && !Objects.equals(old.anchor(), now.anchor()));
    addIf(
        kinds,
        Kind.EDITED,
        !SectionFingerprint.changedParts(old, now).isEmpty()
            || SectionFingerprint.changedStanding(old, now));
    return kinds;
  }

  private static Set<Kind> compare(Located old, Located now, Pairing<Section> sections) {
    Section expected = sections.after(old.section());
    var older = old.requirement();
    var newer = now.requirement();
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    addIf(kinds, Kind.MOVED, expected == null || !expected.number().equals(now.section().number()));
    addIf(kinds, Kind.RENAMED, !older.id().equals(newer.id()));
    addIf(kinds, Kind.REWORDED, !Objects.equals(older.fingerprint(), newer.fingerprint()));
    addIf(kinds, Kind.REGRADED, older.level() != newer.level());
    return kinds;
  }

  private static void addIf(Set<Kind> kinds, Kind kind, boolean holds) {
    if (holds) {
      kinds.add(kind);
    }
  }
}
