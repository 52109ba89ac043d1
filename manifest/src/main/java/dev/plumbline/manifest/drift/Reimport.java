package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.ImportedSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A fresh import, with all that people added to the manifest before it. */
public final class Reimport {
  private static final Pattern DEFAULT_ID =
      Pattern.compile(
          "(?:must|should|may|rule|requirement)-\\d[\\d.-]*|(?:grammar|algorithm|semantics)-.*");

  private final Pairing<Section> sections;
  private final Pairing<Located> requirements;
  private final IdentityHashMap<SpecRequirement, Located> freshByRequirement =
      new IdentityHashMap<>();
  private final Map<String, String> newNames = new HashMap<>();
  private final Set<String> orphans = new LinkedHashSet<>();
  private final Manifest before;
  private final Manifest merged;
  private final boolean idsFromSource;

  public Reimport(Manifest before, Manifest fresh) {
    this(before, fresh, false);
  }

  /**
   * Pairs the two, and merges them.
   *
   * @param idsFromSource whether the source is the list that tests cite, so that its ids win
   */
  public Reimport(Manifest before, Manifest fresh, boolean idsFromSource) {
    this.idsFromSource = idsFromSource;
    List<Located> older = Located.allIn(before);
    List<Located> newer = Located.allIn(fresh);
    newer.forEach(located -> freshByRequirement.put(located.requirement(), located));
    this.before = before;
    this.sections = SectionPairs.of(before, fresh);
    this.requirements = RequirementPairs.of(older, newer, sections);
    List<Section> labelled = fresh.sections().stream().map(this::merge).toList();
    this.merged = new Manifest(before.spec(), labelled.stream().map(this::followSameAs).toList());
    findOrphans(older);
  }

  public Manifest merged() {
    return merged;
  }

  /** What carried labels and is gone from the source, such as "2.1" or "2.1/some-id". */
  public List<String> orphans() {
    return List.copyOf(orphans);
  }

  /** What each section and requirement is now called, by the name that it had. */
  public Map<String, String> newNames() {
    return Map.copyOf(newNames);
  }

  /** Whether a number, title or id that a test may give is no longer right. */
  public boolean renamesSomething() {
    return newNames.entrySet().stream().anyMatch(name -> !name.getKey().equals(name.getValue()))
        || before.sections().stream().anyMatch(this::isRetitledOrReplaced);
  }

  private boolean isRetitledOrReplaced(Section old) {
    return merged.section(old.number()).filter(now -> !now.title().equals(old.title())).isPresent();
  }

  /** Whether importing would change nothing that a test or a reader could notice. */
  public boolean isUpToDate() {
    List<Section> older = before.sections();
    List<Section> newer = merged.sections();
    return older.size() == newer.size()
        && IntStream.range(0, older.size())
            .allMatch(i -> Sameness.holds(older.get(i), newer.get(i)));
  }

  private Section merge(Section fresh) {
    Section old = sections.before(fresh);
    List<SpecRequirement> merged = mergeRequirements(fresh);
    if (old == null) {
      return fresh.withRequirements(merged);
    }
    newNames.put(old.number().toString(), fresh.number().toString());
    Set<String> aliases = new LinkedHashSet<>(old.aliases());
    aliases.addAll(fresh.aliases());
    return new Section(
        fresh.number(),
        fresh.title(),
        fresh.anchor(),
        List.copyOf(aliases),
        SectionFingerprint.changedStanding(old, fresh) ? fresh.normative() : old.normative(),
        old.planned(),
        old.note(),
        merged,
        fresh.fingerprint(),
        fresh.page());
  }

  private Section followSameAs(Section section) {
    List<SpecRequirement> followed = new ArrayList<>();
    for (SpecRequirement requirement : section.requirements()) {
      String original = requirement.sameAs();
      if (original != null && !newNames.containsKey(original)) {
        orphans.add(original);
      }
      followed.add(original == null ? requirement : requirement.withSameAs(newNames.get(original)));
    }
    return section.withRequirements(followed);
  }

  private List<SpecRequirement> mergeRequirements(Section fresh) {
    Section old = sections.before(fresh);
    List<SpecRequirement> earlier = old == null ? List.of() : old.requirements();
    // A removed requirement's id stays taken: a test that cites it must not cover a newcomer.
    Set<String> taken = new HashSet<>();
    earlier.forEach(requirement -> taken.add(requirement.id()));
    List<SpecRequirement> merged = new ArrayList<>();
    for (SpecRequirement requirement : fresh.requirements()) {
      merged.add(merge(Objects.requireNonNull(freshByRequirement.get(requirement)), taken));
    }
    for (SpecRequirement requirement : earlier) {
      if (old != null && requirement.fingerprint() == null) {
        merged.add(requirement);
        newNames.put(new Located(old, requirement).name(), new Located(fresh, requirement).name());
      }
    }
    return merged;
  }

  private SpecRequirement merge(Located fresh, Set<String> taken) {
    Located old = requirements.before(fresh);
    SpecRequirement now = fresh.requirement();
    if (old == null) {
      return labelled(now, idsFromSource ? now.id() : freeId(now.id(), taken), now);
    }
    Section home = sections.after(old.section());
    boolean stays = home != null && home.number().equals(fresh.section().number());
    String id =
        idsFromSource
            ? now.id()
            : stays ? old.requirement().id() : freeId(old.requirement().id(), taken);
    newNames.put(old.name(), fresh.section().number() + "/" + id);
    return labelled(now, id, old.requirement());
  }

  // A level that people corrected holds for as long as the words do.
  private static SpecRequirement labelled(
      SpecRequirement fresh, String id, SpecRequirement labels) {
    boolean sameWords = Objects.equals(fresh.fingerprint(), labels.fingerprint());
    return new SpecRequirement(
        id,
        sameWords ? labels.level() : fresh.level(),
        fresh.kind(),
        fresh.anchor(),
        fresh.fingerprint(),
        labels.summary(),
        sameWords || hasOwnReason(labels) ? labels.untestable() : fresh.untestable(),
        labels.note(),
        labels.sameAs(),
        fresh.words(),
        labels.since());
  }

  private static String freeId(String wanted, Set<String> taken) {
    String stem = wanted.replaceFirst("-\\d+$", "");
    String id = wanted;
    for (int n = 2; !taken.add(id); n++) {
      id = stem + "-" + n;
    }
    return id;
  }

  private void findOrphans(List<Located> older) {
    for (Section section : before.sections()) {
      boolean labelled =
          section.planned() != null
              || section.note() != null
              || SectionFingerprint.isMarkedByHand(section);
      if (labelled && sections.after(section) == null) {
        orphans.add(section.number().toString());
      }
    }
    for (Located located : older) {
      if (isLabelled(located.requirement()) && !newNames.containsKey(located.name())) {
        orphans.add(located.name());
      }
    }
  }

  private boolean isLabelled(SpecRequirement requirement) {
    return requirement.summary() != null
        || hasOwnReason(requirement)
        || requirement.note() != null
        || requirement.sameAs() != null
        || requirement.fingerprint() == null
        || !(idsFromSource || hasDefaultId(requirement));
  }

  /** Whether a person, and not the source, called it untestable. */
  private static boolean hasOwnReason(SpecRequirement requirement) {
    return !requirement.testable() && !ImportedSpec.NOT_TESTABLE.equals(requirement.untestable());
  }

  private static boolean hasDefaultId(SpecRequirement requirement) {
    String anchor = requirement.anchor();
    return DEFAULT_ID.matcher(requirement.id()).matches()
        || (anchor != null && requirement.id().matches(Pattern.quote(anchor) + "(?:-\\d+)?"));
  }
}
