package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.results.Observation;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is behind a failure.
 *
 * @param homes the sections and requirements whose tests are to be charged with it. If there are
 *     none, no experiment has cleared any test.
 */
record Finding(String title, Observation seen, List<String> homes) {
  private static final int LONGEST_CASE = 70;

  static Finding of(String title, Stage stage, String due, String came, String where, Harm harm) {
    return new Finding(
        title, new Observation(stage.label, due, came, where, List.of(), harm), List.of());
  }

  /** The places are parted by spaces. */
  Finding at(String places) {
    return new Finding(
        title, seen, Stream.of(places.split(" ", -1)).filter(it -> !it.isEmpty()).toList());
  }

  Finding needing(List<String> needs) {
    return new Finding(
        title,
        new Observation(seen.stage(), seen.due(), seen.came(), seen.where(), needs, seen.harm()),
        homes);
  }

  /** For a flaw that shows only where a feature meets something else, which its tests may cite. */
  Finding withWhatItsTestsCite() {
    Stream<String> cited =
        TestPlace.current().filter(test -> test.judgesAnyOf(homes)).stream()
            .flatMap(test -> test.requirements().stream());
    return new Finding(title, seen, Stream.concat(homes.stream(), cited).toList());
  }

  boolean isChargedTo(TestPlace test) {
    return homes.isEmpty() || (test.judgesAnyOf(homes) && !test.citesBeyond(homes));
  }

  /** A text on one line, with what cannot be seen spelled out. Empty if it is too long. */
  static Optional<String> shown(String text) {
    StringBuilder line = new StringBuilder();
    text.replaceAll(" +", " ")
        .replaceAll("^ | $", "")
        .codePoints()
        .forEach(
            each ->
                line.append(
                    each >= ' ' && each <= '~'
                        ? Character.toString(each)
                        : "<U+%04X>".formatted(each)));
    return Optional.of(line.toString()).filter(it -> !it.isEmpty() && it.length() <= LONGEST_CASE);
  }
}
