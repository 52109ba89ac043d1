package dev.plumbline.manifest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * What a specification demands.
 *
 * @param sections kept in the order of their numbers, each number once
 */
public record Manifest(Spec spec, List<Section> sections) {

  public Manifest {
    sections = sections.stream().sorted(Comparator.comparing(Section::number)).toList();
    for (int i = 1; i < sections.size(); i++) {
      if (sections.get(i).number().equals(sections.get(i - 1).number())) {
        throw new IllegalArgumentException(
            "Section " + sections.get(i).number() + " is listed twice.");
      }
    }
  }

  public Optional<Section> section(SectionNumber number) {
    int index = firstFrom(number);
    return index < sections.size() && sections.get(index).number().equals(number)
        ? Optional.of(sections.get(index))
        : Optional.empty();
  }

  /** The listed sections at or below a number, which need not be listed itself. */
  public List<Section> subtree(SectionNumber number) {
    int start = firstFrom(number);
    int end = start;
    while (end < sections.size() && number.contains(sections.get(end).number())) {
      end++;
    }
    return sections.subList(start, end);
  }

  public boolean hasSubsections(Section section) {
    int next = firstFrom(section.number()) + 1;
    return next < sections.size() && section.number().contains(sections.get(next).number());
  }

  /** False if the section, or one above it, is marked non-normative. */
  public boolean isNormative(Section section) {
    for (Section enclosing : outwardFrom(section)) {
      if (!enclosing.normative()) {
        return false;
      }
    }
    return true;
  }

  /** Why the section has no tests yet: its own reason, or that of the nearest section above it. */
  public Optional<String> planned(Section section) {
    for (Section enclosing : outwardFrom(section)) {
      if (enclosing.planned() != null) {
        return Optional.of(enclosing.planned());
      }
    }
    return Optional.empty();
  }

  /**
   * Whether the section counts towards coverage, planned or not. It does unless it is non-normative
   * or only groups others: it has subsections, and no testable "must" or "should" of its own.
   */
  public boolean expectsTest(Section section) {
    return isNormative(section) && (!hasSubsections(section) || demandsSomething(section));
  }

  /** Whether the coverage check fails if the section has no test. */
  public boolean needsTest(Section section) {
    return expectsTest(section) && planned(section).isEmpty();
  }

  /** Whether the coverage check fails if no test cites the requirement. */
  public boolean needsTest(Section section, SpecRequirement requirement) {
    return requirement.level() == Level.MUST && requirement.testable() && needsTest(section);
  }

  /** Empty if the spec has no URL. */
  public Optional<String> link(Section section) {
    return spec.atPage(section.page()).link(section.anchor());
  }

  /** Empty if the spec has no URL. */
  public Optional<String> link(Section section, SpecRequirement requirement) {
    return spec.atPage(section.page())
        .link(requirement.anchor() == null ? section.anchor() : requirement.anchor());
  }

  /** The same sections, with each requirement replaced by what the function makes of it. */
  public Manifest withEachRequirement(
      BiFunction<Section, SpecRequirement, SpecRequirement> change) {
    return new Manifest(
        spec,
        sections.stream()
            .map(
                s ->
                    s.withRequirements(
                        s.requirements().stream().map(r -> change.apply(s, r)).toList()))
            .toList());
  }

  /** Without what a run says of the suite's other editions, which a later release may add to. */
  public Manifest withoutEditions() {
    return new Manifest(new Spec(spec.id(), spec.title(), spec.edition(), spec.url()), sections)
        .withEachRequirement((section, requirement) -> requirement.withSince(null));
  }

  private static boolean demandsSomething(Section section) {
    for (SpecRequirement requirement : section.requirements()) {
      if (requirement.testable() && requirement.level() != Level.MAY) {
        return true;
      }
    }
    return false;
  }

  private List<Section> outwardFrom(Section section) {
    List<Section> chain = new ArrayList<>();
    for (SectionNumber ancestor : section.number().ancestors()) {
      section(ancestor).ifPresent(found -> chain.add(0, found));
    }
    chain.add(0, section);
    return chain;
  }

  private int firstFrom(SectionNumber number) {
    int low = 0;
    int high = sections.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sections.get(middle).number().compareTo(number) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
