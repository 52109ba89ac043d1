package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.drift.Change.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a diff asks of the tests that were written for the older manifest. */
public final class TestImpact {

  public enum Action {
    RENUMBER,
    RETITLE,
    RECITE,
    REREAD;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public record Advice(Action action, String detail) {}

  private final Map<SectionNumber, Change<Section>> sections = new HashMap<>();
  private final Map<String, Change<Located>> requirements = new HashMap<>();
  private final Map<SectionNumber, List<Change<Located>>> byOldSection = new HashMap<>();
  private final Map<SectionNumber, List<Located>> arrivals = new HashMap<>();

  public TestImpact(ManifestDiff diff) {
    for (Change<Section> change : diff.sections()) {
      if (change.before() != null) {
        sections.put(change.before().number(), change);
      }
    }
    diff.requirements().forEach(this::index);
  }

  /**
   * For a class of tests, which is unaffected if the list is empty.
   *
   * @param cited as {@link Located#name}, whatever their section
   */
  public List<Advice> on(SectionNumber section, Collection<String> cited) {
    Set<Advice> advice = new LinkedHashSet<>();
    Change<Section> change = sections.get(section);
    if (change != null && change.is(Kind.REMOVED)) {
      advice.add(new Advice(Action.REREAD, "section " + section + " was removed"));
    } else if (change != null && change.after() != null) {
      if (change.is(Kind.MOVED)) {
        advice.add(new Advice(Action.RENUMBER, section + " -> " + change.after().number()));
      }
      if (change.is(Kind.RENAMED)) {
        advice.add(new Advice(Action.RETITLE, change.after().title()));
      }
      if (change.is(Kind.EDITED)) {
        String edits = String.join(", ", DiffReport.edits(change));
        advice.add(new Advice(Action.REREAD, "section " + section + " was edited (" + edits + ")"));
      }
    }
    cited.forEach(name -> onCitation(section, name, advice));
    byOldSection.getOrDefault(section, List.of()).forEach(own -> reread(own, advice));
    if (change == null || !change.is(Kind.REMOVED)) {
      for (Located arrival : arrivals.getOrDefault(renumbered(section), List.of())) {
        advice.add(new Advice(Action.REREAD, arrival.name() + " is new here"));
      }
    }
    return List.copyOf(advice);
  }

  private void index(Change<Located> change) {
    if (change.before() != null) {
      requirements.put(change.before().name(), change);
      byOldSection
          .computeIfAbsent(change.before().section().number(), unused -> new ArrayList<>())
          .add(change);
    }
    if (change.after() != null && (change.is(Kind.ADDED) || change.is(Kind.MOVED))) {
      arrivals
          .computeIfAbsent(change.after().section().number(), unused -> new ArrayList<>())
          .add(change.after());
    }
  }

  private void onCitation(SectionNumber own, String name, Set<Advice> advice) {
    Change<Located> change = requirements.get(name);
    if (change != null) {
      reread(change, advice);
      if (change.after() != null && (change.is(Kind.MOVED) || change.is(Kind.RENAMED))) {
        advice.add(new Advice(Action.RECITE, name + " -> " + change.after().name()));
        return;
      }
    }
    // A citation of another section spells that section's number out.
    int slash = name.indexOf('/');
    SectionNumber cited = SectionNumber.tryParse(name.substring(0, slash)).orElse(own);
    if (!cited.equals(own) && !renumbered(cited).equals(cited)) {
      advice.add(
          new Advice(Action.RECITE, name + " -> " + renumbered(cited) + name.substring(slash)));
    }
  }

  private static void reread(Change<Located> change, Set<Advice> advice) {
    if (change.before() != null && !change.kinds().equals(Set.of(Kind.RENAMED))) {
      advice.add(
          new Advice(Action.REREAD, change.before().name() + " was " + DiffReport.kinds(change)));
    }
  }

  private SectionNumber renumbered(SectionNumber old) {
    Change<Section> change = sections.get(old);
    return change == null || change.after() == null ? old : change.after().number();
  }
}
