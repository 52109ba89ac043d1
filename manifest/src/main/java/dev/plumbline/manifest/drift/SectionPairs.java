package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each section's counterpart in a newer manifest. A number alone is never enough. */
final class SectionPairs {
  private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern NUMBER_AS_ANCHOR =
      Pattern.compile("(?:section|appendix)-[A-Z\\d].*|\\d.*");
  private static final Pattern COUNTER = Pattern.compile("[-_]\\d+$");
  private static final Set<String> FILLERS =
      Set.of("", "a", "an", "and", "appendix", "for", "in", "of", "on", "or", "the", "to");
  private static final double LEAST_LIKENESS = 0.4;
  private static final double MOSTLY_ALIKE = 0.6;

  private final Manifest before;
  private final Manifest after;
  private final Pairing<Section> pairs;
  private final boolean withText;
  private final Map<SectionNumber, Traits> oldTraits = new HashMap<>();
  private final Map<SectionNumber, Traits> newTraits = new HashMap<>();

  private final Set<List<String>> clashing = new HashSet<>();

  private record Traits(Set<String> titleWords, Set<String> content) {}

  private SectionPairs(Manifest before, Manifest after) {
    this.before = before;
    this.after = after;
    this.pairs = new Pairing<>(before.sections(), after.sections(), SectionPairs::signs);
    this.withText = !FormerManifests.isFormer(before) && !FormerManifests.isFormer(after);
    findClashes(before);
    findClashes(after);
  }

  static Pairing<Section> of(Manifest before, Manifest after) {
    SectionPairs finder = new SectionPairs(before, after);
    finder.pairByName();
    finder.pairByLikeness();
    finder.byUniqueKey(section -> withTitle(lastingAnchor(section), section));
    return finder.pairs;
  }

  private static Stream<String> signs(Section section) {
    return Stream.of(
            NOT_WORD.splitAsStream(fold(section.title())),
            SectionFingerprint.hashes(section).stream(),
            RequirementPairs.sample(section).stream().flatMap(RequirementPairs::traits))
        .flatMap(Function.identity());
  }

  private void pairByName() {
    byUniqueKey(section -> withTitle(ownAnchor(section), section));
    pairNamesakes();
    pairs.byUniqueKey(old -> titlePath(before, old), now -> titlePath(after, now));
    byUniqueKey(this::ownAnchor);
    pairs.byUniqueKey(SectionPairs::lastingAnchor, anchorsOfAliases()::get);
    byUniqueKey(section -> fold(section.title()));
  }

  // Of several sections with one title, the content tells which is which. One may have moved to
  // where another stood, so the titles above them only add to that.
  private void pairNamesakes() {
    pairs.byUniqueKey(
        old -> List.of(titlePath(before, old), traits(old, true).content()),
        now -> List.of(titlePath(after, now), traits(now, false).content()));
    Function<Section, @Nullable Object> title = section -> fold(section.title());
    pairs.byScore(title, title, this::likenessOfNamesakes, MOSTLY_ALIKE);
  }

  private double likenessOfNamesakes(Section old, Section now) {
    double content = likenessOfContent(old, now);
    return content > 0 && titlePath(before, old).equals(titlePath(after, now))
        ? content + MOSTLY_ALIKE / 2
        : content;
  }

  // Parents first, so that a renamed chapter brings its sections with it.
  private void pairByLikeness() {
    pairs.byScore(old -> "", now -> "", this::sharedContent, MOSTLY_ALIKE);
    int deepest = before.sections().stream().mapToInt(s -> s.number().depth()).max().orElse(0);
    for (int depth = 1; depth <= deepest; depth++) {
      int level = depth;
      Function<Section, @Nullable Object> oldKey =
          old -> old.number().depth() == level ? parentsCounterpart(old) : null;
      pairs.byScore(oldKey, now -> now.number().parent(), this::likeness, LEAST_LIKENESS);
    }
  }

  private void byUniqueKey(Function<Section, @Nullable Object> key) {
    pairs.byUniqueKey(key, key);
  }

  private IdentityHashMap<Section, Object> anchorsOfAliases() {
    Set<String> single = new HashSet<>();
    for (Section old : before.sections()) {
      if (pairs.after(old) == null && old.anchor() != null) {
        single.add(old.anchor().toLowerCase(Locale.ROOT));
      }
    }
    IdentityHashMap<Section, Object> anchors = new IdentityHashMap<>();
    for (Section now : after.sections()) {
      now.aliases().stream()
          .map(alias -> alias.toLowerCase(Locale.ROOT))
          .filter(single::contains)
          .findFirst()
          .ifPresent(alias -> anchors.put(now, alias));
    }
    return anchors;
  }

  private Optional<SectionNumber> parentsCounterpart(Section old) {
    return old.number()
        .parent()
        .map(
            parent -> before.section(parent).map(pairs::after).map(Section::number).orElse(parent));
  }

  // Keeping its place in the order adds to other signs, and decides between twins.
  private double likeness(Section old, Section now) {
    if (subsectionsWentElsewhere(old, now)) {
      return 0;
    }
    double title = overlap(traits(old, true).titleWords(), traits(now, false).titleWords());
    return Math.max(title, likenessOfContent(old, now))
        + (lastPart(old).equals(lastPart(now)) ? 0.1 : 0);
  }

  private double likenessOfContent(Section old, Section now) {
    return Math.max(sharedContent(old, now), RequirementPairs.likeness(old, now));
  }

  private boolean subsectionsWentElsewhere(Section old, Section now) {
    List<SectionNumber> places =
        before.subtree(old.number()).stream()
            .map(pairs::after)
            .filter(Objects::nonNull)
            .map(Section::number)
            .toList();
    return !places.isEmpty()
        && after.hasSubsections(now)
        && places.stream().noneMatch(now.number()::contains);
  }

  private double sharedContent(Section old, Section now) {
    return overlap(traits(old, true).content(), traits(now, false).content());
  }

  private Traits traits(Section section, boolean old) {
    return (old ? oldTraits : newTraits)
        .computeIfAbsent(section.number(), unused -> traitsOf(old ? before : after, section));
  }

  private Traits traitsOf(Manifest manifest, Section section) {
    Set<String> words =
        NOT_WORD
            .splitAsStream(fold(section.title()))
            .filter(word -> !FILLERS.contains(word))
            .map(word -> word.replaceFirst("(?<=..)s$", ""))
            .collect(Collectors.toSet());
    Set<String> content = new HashSet<>();
    if (withText) {
      content.addAll(SectionFingerprint.hashes(section));
    }
    for (SpecRequirement requirement : section.requirements()) {
      Optional.ofNullable(requirement.fingerprint()).ifPresent(content::add);
    }
    for (Section below : manifest.subtree(section.number())) {
      if (below.number().depth() == section.number().depth() + 1) {
        content.add(fold(below.title()));
      }
    }
    return new Traits(words, content);
  }

  private static double overlap(Set<String> a, Set<String> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return 0;
    }
    return 2.0 * a.stream().filter(b::contains).count() / (a.size() + b.size());
  }

  private static List<String> titlePath(Manifest manifest, Section section) {
    List<String> titles = new ArrayList<>();
    for (SectionNumber number : section.number().lineage()) {
      titles.add(manifest.section(number).map(found -> fold(found.title())).orElse(""));
    }
    return titles;
  }

  // GitHub and Asciidoctor number the anchors of equal titles by position: rules, rules-1, rules-2.
  private void findClashes(Manifest manifest) {
    Set<List<String>> seen = new HashSet<>();
    for (Section section : manifest.sections()) {
      if (!seen.add(family(section))) {
        clashing.add(family(section));
      }
    }
  }

  private static List<String> family(Section section) {
    return List.of(
        COUNTER.matcher(String.valueOf(lastingAnchor(section))).replaceFirst(""),
        fold(section.title()));
  }

  /** An anchor that depends on neither the section's number nor its position. */
  private @Nullable String ownAnchor(Section section) {
    return clashing.contains(family(section)) ? null : lastingAnchor(section);
  }

  private static @Nullable Object withTitle(@Nullable String anchor, Section section) {
    return anchor == null ? null : List.of(anchor, fold(section.title()));
  }

  // An anchor that is made from the number follows the number, not the section.
  private static @Nullable String lastingAnchor(Section section) {
    String anchor = section.anchor();
    return anchor == null || NUMBER_AS_ANCHOR.matcher(anchor).matches()
        ? null
        : anchor.toLowerCase(Locale.ROOT);
  }

  private static String lastPart(Section section) {
    return section.number().parts().get(section.number().depth() - 1);
  }

  private static String fold(String title) {
    return title.toLowerCase(Locale.ROOT).replace("`", "");
  }
}
