package dev.plumbline.site.internal.console;

import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Tally;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import java.util.List;
import java.util.Optional;

/** The requirements of each chapter, where that says more than the whole and fits a screen. */
final class SectionRows {
  private static final int LONGEST_TITLE = 32;
  private static final int MOST_ROWS = 10;

  private SectionRows() {}

  static Optional<Table> of(Manifest manifest, Scoreboard scores, List<SectionNumber> chosen) {
    List<Section> shown =
        manifest.sections().stream()
            .filter(
                section ->
                    chosen.isEmpty()
                        ? section.number().depth() == 1
                            && scores.subtree(section.number()).tests() > 0
                        : chosen.contains(section.number()))
            .toList();
    boolean areChapters = shown.stream().anyMatch(manifest::hasSubsections);
    boolean addsNothing = chosen.isEmpty() ? shown.size() < 2 || !areChapters : shown.isEmpty();
    if (addsNothing || shown.size() > MOST_ROWS) {
      return Optional.empty();
    }
    Table table = new Table();
    table.add(List.of("requirements in", "hold", "fail", "not judged"));
    for (Section section : shown) {
      Tally tally =
          Tally.of(
              scores.requirements().stream()
                  .filter(
                      each ->
                          SectionNumber.tryParse(each.section())
                              .filter(section.number()::contains)
                              .isPresent())
                  .toList());
      table.add(
          List.of(
              section.number() + " " + Failures.clipped(section.title(), LONGEST_TITLE),
              cell(tally.holding()),
              cell(tally.failing()),
              cell(tally.notJudged())));
    }
    return Optional.of(table);
  }

  private static String cell(int count) {
    return count == 0 ? "-" : String.valueOf(count);
  }
}
