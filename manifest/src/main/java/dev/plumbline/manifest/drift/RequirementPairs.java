package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.SpecRequirement.Kind;
import dev.plumbline.manifest.source.Fingerprint;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each requirement's counterpart by its words, since default ids only count positions. */
final class RequirementPairs {
  private static final double REWORDED = 0.4;
  private static final double REWORDED_IN_PLACE = 0.3;
  // With the whole spec to choose from, chance likenesses are many.
  private static final double MOVED_AND_REWORDED = 0.6;
  private static final double CONTAINED = 0.7;
  private static final Pattern PARAGRAPH_NUMBER = Pattern.compile("(?:section|appendix)-.*");
  private static final Pattern WORDS = Pattern.compile("\\p{L}{2,}(?:-\\p{L}+)+");
  private static final int MOST_SAMPLED = 8;

  private final Pairing<Section> sections;
  private final Pairing<Located> pairs;

  private RequirementPairs(Pairing<Section> sections, Pairing<Located> pairs) {
    this.sections = sections;
    this.pairs = pairs;
  }

  static Pairing<Located> of(List<Located> before, List<Located> after, Pairing<Section> sections) {
    RequirementPairs finder =
        new RequirementPairs(
            sections, new Pairing<>(before, after, one -> traits(one.requirement())));
    finder.pair();
    finder.pairByPosition(before, after);
    return finder.pairs;
  }

  static Stream<String> traits(SpecRequirement requirement) {
    return Stream.ofNullable(requirement.fingerprint()).flatMap(Fingerprint::bands);
  }

  /** The share of two sections' first requirements that are alike. */
  static double likeness(Section old, Section now) {
    List<SpecRequirement> older = sample(old);
    List<SpecRequirement> newer = sample(now);
    int alike = 0;
    for (SpecRequirement one : older) {
      for (SpecRequirement other : newer) {
        if (similarity(one, other) >= REWORDED + 0.1) {
          alike++;
          break;
        }
      }
    }
    return alike == 0 ? 0 : (double) alike / Math.max(older.size(), newer.size());
  }

  static List<SpecRequirement> sample(Section section) {
    return section.requirements().subList(0, Math.min(MOST_SAMPLED, section.requirements().size()));
  }

  private void pair() {
    inSection(r -> r.fingerprint() == null ? null : Arrays.asList(r.fingerprint(), place(r)));
    inSection(SpecRequirement::fingerprint);
    inSection(RequirementPairs::definedName);
    anywhere(RequirementPairs::definedName);
    anywhere(SpecRequirement::fingerprint);
    inSection(RequirementPairs::givenId);
    anywhere(RequirementPairs::givenId);
    pairs.byScoreInOrder(
        this::counterpartSection, now -> now.section().number(), this::score, REWORDED);
    Clauses clauses = new Clauses();
    pairs.byScore(
        this::counterpartSection,
        now -> now.section().number(),
        (old, now) -> clauses.likeness(old.requirement(), now.requirement()),
        CONTAINED);
    pairs.byUniqueKey(
        old -> both(counterpartSection(old), ownAnchor(old)),
        now -> both(now.section().number(), ownAnchor(now)));
    pairs.byScore(old -> "", now -> "", this::score, MOVED_AND_REWORDED);
    pairs.byUniqueKey(RequirementPairs::namingAnchor, RequirementPairs::namingAnchor);
    inSection(r -> r.fingerprint() == null ? r.id() : null);
  }

  // Following the same neighbour, at the same level, makes up for fewer shared words.
  private void pairByPosition(List<Located> before, List<Located> after) {
    IdentityHashMap<Located, Object> oldSlots =
        slots(before, pairs::after, this::counterpartSection);
    IdentityHashMap<Located, Object> newSlots =
        slots(after, now -> pairs.before(now) == null ? null : now, now -> now.section().number());
    pairs.byScore(oldSlots::get, newSlots::get, this::score, REWORDED_IN_PLACE);
  }

  private static IdentityHashMap<Located, Object> slots(
      List<Located> all,
      Function<Located, @Nullable Located> pairedAs,
      Function<Located, @Nullable Object> section) {
    IdentityHashMap<Located, Object> slots = new IdentityHashMap<>();
    Located previous = null;
    String neighbour = "";
    for (Located one : all) {
      if (previous != null && !previous.section().number().equals(one.section().number())) {
        neighbour = "";
      }
      slots.put(one, Arrays.asList(section.apply(one), neighbour, one.requirement().level()));
      Located paired = pairedAs.apply(one);
      neighbour = paired == null ? neighbour : paired.name();
      previous = one;
    }
    return slots;
  }

  private void inSection(Function<SpecRequirement, @Nullable Object> key) {
    pairs.inOrder(
        old -> both(counterpartSection(old), key.apply(old.requirement())),
        now -> both(now.section().number(), key.apply(now.requirement())));
  }

  private void anywhere(Function<SpecRequirement, @Nullable Object> key) {
    pairs.byUniqueKey(old -> key.apply(old.requirement()), now -> key.apply(now.requirement()));
  }

  private @Nullable Object counterpartSection(Located old) {
    Section section = sections.after(old.section());
    return section == null ? null : section.number();
  }

  // The same sentence may stand under several subheadings, so the anchor breaks ties.
  private double score(Located old, Located now) {
    boolean samePlace = place(old.requirement()).equals(place(now.requirement()));
    return similarity(old.requirement(), now.requirement()) - (samePlace ? 0 : 0.02);
  }

  private static double similarity(SpecRequirement old, SpecRequirement now) {
    return old.fingerprint() == null || now.fingerprint() == null || isText(old) != isText(now)
        ? 0
        : Fingerprint.similarity(old.fingerprint(), now.fingerprint());
  }

  private static boolean isText(SpecRequirement requirement) {
    return requirement.kind() == Kind.STATEMENT || requirement.kind() == Kind.RULE;
  }

  /** A production or an algorithm stays the same one, however much of it is rewritten. */
  private static @Nullable String definedName(SpecRequirement requirement) {
    String anchor = requirement.anchor();
    boolean named =
        requirement.kind() == Kind.PRODUCTION
            || (requirement.kind() == Kind.ALGORITHM && anchor != null && anchor.endsWith("()"));
    return named && requirement.fingerprint() != null ? anchor : null;
  }

  /** An id of several words names the requirement. One such as b or must-2 only counts. */
  private static @Nullable String givenId(SpecRequirement requirement) {
    return WORDS.matcher(requirement.id()).matches() ? requirement.id() : null;
  }

  /** A requirement that has an anchor to itself stays the same one, however it is rewritten. */
  private static @Nullable String ownAnchor(Located located) {
    String anchor = located.requirement().anchor();
    if (anchor == null || PARAGRAPH_NUMBER.matcher(anchor).matches()) {
      return null;
    }
    long sharing =
        located.section().requirements().stream().filter(r -> anchor.equals(r.anchor())).count();
    String spelling = anchor.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
    return sharing == 1 ? located.requirement().kind() + spelling : null;
  }

  // One with a digit may only count positions, so it leads to no other section.
  private static @Nullable String namingAnchor(Located located) {
    String anchor = ownAnchor(located);
    return anchor == null || anchor.chars().anyMatch(Character::isDigit) ? null : anchor;
  }

  // The part of an anchor that survives its section's renaming.
  private static String place(SpecRequirement requirement) {
    String anchor = Objects.requireNonNullElse(requirement.anchor(), "");
    return anchor.substring(anchor.lastIndexOf('.') + 1);
  }

  private static @Nullable Object both(@Nullable Object a, @Nullable Object b) {
    return a == null || b == null ? null : List.of(a, b);
  }
}
