package dev.plumbline.conformance.verdict;

import dev.plumbline.harness.internal.RunningTest;
import java.util.List;
import java.util.Optional;

/**
 * What a test of the GraphQL spec judges.
 *
 * @param requirements each with its section in front, as in {@code 5.3.1/field-is-defined}
 */
public record TestPlace(String section, List<String> requirements) {
  private static final String SPEC = "graphql";

  /** Empty in a plain JUnit test, and in a test of another spec. */
  public static Optional<TestPlace> current() {
    return RunningTest.currentPlace()
        .filter(place -> place.specId().equals(SPEC))
        .map(
            place ->
                new TestPlace(
                    place.section(),
                    place.requirements().stream()
                        .map(id -> id.contains("/") ? id : place.section() + "/" + id)
                        .toList()));
  }

  /** Chapter 7 looks into refusals. Elsewhere, a check that fails on one did not expect it. */
  public static boolean judgesResponses() {
    return current().filter(place -> place.isInChapter("7")).isPresent();
  }

  /** From a section's number, or from one requirement with its section in front. */
  public static TestPlace of(String place) {
    int slash = place.indexOf('/');
    return slash < 0
        ? new TestPlace(place, List.of())
        : new TestPlace(place.substring(0, slash), List.of(place));
  }

  public boolean isInChapter(String chapter) {
    return section.equals(chapter) || section.startsWith(chapter + ".");
  }

  /** Whether the test stands in one of these very sections, or cites one of these requirements. */
  public boolean judgesAnyOf(List<String> places) {
    return places.contains(section) || requirements.stream().anyMatch(places::contains);
  }

  /** Whether a failure would accuse a section in which none of these places lies. */
  public boolean citesBeyond(List<String> places) {
    List<String> sections = places.stream().map(place -> of(place).section()).toList();
    return requirements.stream().anyMatch(cited -> !sections.contains(of(cited).section()));
  }
}
