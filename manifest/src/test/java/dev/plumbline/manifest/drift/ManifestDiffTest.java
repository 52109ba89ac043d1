package dev.plumbline.manifest.drift;

import static dev.plumbline.manifest.Manifests.withSections;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestDiffTest {
  private static final String SHORT = "A key must have at most ten letters in it. ";
  private static final String SORTED = "Writers should sort all entries by date of birth. ";
  private static final String QUOTED = "Text with spaces must stand between double quotes. ";

  @TempDir Path folder;

  @Test
  void pairs_sections_by_anchor_letter_case_and_alias_but_not_by_number() {
    Manifest before =
        withSections(
            """
            - {number: 1, title: Names, anchor: n}
            - {number: 2, title: Root field, anchor: Root-field}
            - {number: 3, title: Faults, anchor: faults}
            - {number: 4, title: Legacy, anchor: legacy}
            - {number: 5, title: Index, anchor: index}
            """);
    Manifest after =
        withSections(
            """
            - {number: 1, title: Errors, anchor: errors, aliases: [faults]}
            - {number: 2, title: Root Field, anchor: Root-Field}
            - {number: 3, title: Identifiers, anchor: n}
            - {number: 4, title: Streams, anchor: streams}
            - {number: 5, title: Index, anchor: terms}
            """);
    assertThat(lines(before, after))
        .containsExactly(
            "Sections: 1 added, 1 removed, 2 moved, 3 renamed, 1 relinked",
            "moved, renamed 3 Faults -> 1 Errors",
            "renamed 2 Root field -> 2 Root Field",
            "moved, renamed 1 Names -> 3 Identifiers",
            "added 4 Streams",
            "relinked 5 Index #index -> 5 Index #terms",
            "removed 4 Legacy");
  }

  @Test
  void a_section_keeps_its_own_anchor_and_title_though_a_namesake_stood_where_it_goes() {
    Manifest before =
        withSections(
            """
            - {number: 1, title: Small Ovens, anchor: _small_ovens}
            - {number: 1.1, title: Timers, anchor: timers}
            - {number: 2, title: Timers, anchor: timers_large}
            """);
    assertThat(lines(before, withSections("- {number: 1, title: Timers, anchor: timers}")))
        .contains("moved 1.1 Timers -> 1 Timers", "removed 2 Timers");
  }

  @Test
  void a_dissolved_part_is_not_taken_for_a_new_chapter_with_a_similar_title() {
    assertThat(
            lines(
                markdown("# Scope\n# Large Ovens\n## Doors"),
                markdown("# Scope\n# Doors\n# Fans in Large Ovens\n## Blades")))
        .contains("moved 2.1 Doors -> 2 Doors", "removed 2 Large Ovens");
  }

  @Test
  void a_requirement_with_an_anchor_to_itself_is_followed_through_a_rewrite() {
    String one = "- {number: 1, title: A, requirements: [{id: a, anchor: %s, fingerprint: %s}]}\n";
    Manifest before = withSections(one.formatted("doorSize", "x"));
    assertThat(lines(before, withSections(one.formatted("door-size", "y"))))
        .contains("reworded 1/a");
    assertThat(
            lines(
                withSections(one.formatted("section-1-2", "x")),
                withSections(one.formatted("section-1-2", "y"))))
        .contains("added 1/a", "removed 1/a");
  }

  @Test
  void an_id_of_several_words_is_followed_through_a_rewrite_and_a_move() {
    String two =
        "- {number: 1, title: A, requirements: [%s]}\n- {number: 2, title: B, requirements: [%s]}";
    assertThat(
            lines(
                withSections(two.formatted("{id: door-size, fingerprint: x}", "")),
                withSections(two.formatted("", "{id: door-size, fingerprint: y}"))))
        .contains("moved, reworded 1/door-size -> 2/door-size");
  }

  @Test
  void an_anchor_that_only_repeats_the_number_pairs_nothing() {
    assertThat(
            lines(
                withSections("- {number: 1, title: Keys, anchor: section-1}"),
                withSections("- {number: 1, title: Scope, anchor: section-1}")))
        .contains("added 1 Scope", "removed 1 Keys");
  }

  @Test
  void clashing_titles_follow_their_parents_and_not_their_anchors() {
    assertThat(
            lines(markdown("# A\n## Rules\n# B"), markdown("# New\n## Rules\n# A\n## Rules\n# B")))
        .contains("added 1.1 Rules", "moved 1.1 Rules -> 2.1 Rules");
  }

  @Test
  void a_section_with_a_new_number_and_title_is_known_by_its_requirements() {
    assertThat(
            lines(
                markdown("# Keys\n" + SHORT + SORTED),
                markdown("# Scope\n# Names\n" + SHORT + SORTED)))
        .containsExactly(
            "Sections: 1 added, 1 moved, 1 renamed",
            "added 1 Scope",
            "moved, renamed 1 Keys -> 2 Names");
  }

  @Test
  void tells_a_reworded_requirement_from_a_replaced_one() {
    assertThat(
            lines(markdown("# Keys\n" + SHORT), markdown("# Keys\n" + SHORT.replace("ten", "six"))))
        .containsExactly("Requirements: 1 reworded", "reworded 1/must-1");
    assertThat(lines(markdown("# Keys\n" + SHORT), markdown("# Keys\n" + QUOTED)))
        .containsExactly("Requirements: 1 added, 1 removed", "added 1/must-1", "removed 1/must-1");
  }

  @Test
  void a_lesser_likeness_is_enough_only_after_the_same_neighbour() {
    String old =
        "- {number: 1, title: A, requirements: [{id: a, fingerprint: x}, {id: b, fingerprint: 00000000-000000000000000000000000}]}";
    String changed = "{id: b, fingerprint: 11111111-ffffffff0000000000000000}";
    String inPlace =
        "- {number: 1, title: A, requirements: [{id: a, fingerprint: x}, " + changed + "]}";
    String elsewhere =
        "- {number: 1, title: A, requirements: [" + changed + ", {id: a, fingerprint: x}]}";
    assertThat(lines(withSections(old), withSections(inPlace))).contains("reworded 1/b");
    assertThat(lines(withSections(old), withSections(elsewhere)))
        .contains("added 1/b", "removed 1/b");
  }

  @Test
  void follows_a_requirement_to_another_section_or_level() {
    Manifest before = markdown("# Keys\n" + SHORT + SORTED + "\n# Values");
    Manifest after =
        markdown("# Keys\n" + SORTED.replace("should", "may") + "\n# Values\n" + SHORT);
    assertThat(lines(before, after))
        .contains(
            "moved 1/must-1 -> 2/must-1",
            "renamed, reworded, regraded 1/should-1 (should) -> 1/may-1 (may)");
  }

  @Test
  void advises_the_tests_of_changed_sections_and_those_that_cite_them() {
    Manifest before = markdown("# Intro\n# Keys\n" + SHORT + SORTED + "\n# Legacy");
    Manifest after =
        markdown("# Intro\n# Scope\n# KEYS\n" + QUOTED + SHORT.replace("ten", "six") + SORTED);
    TestImpact impact = new TestImpact(ManifestDiff.between(before, after));
    assertThat(advice(impact, "1")).isEmpty();
    assertThat(advice(impact, "1", "2/should-1"))
        .containsExactly("recite 2/should-1 -> 3/should-1");
    assertThat(advice(impact, "3")).containsExactly("reread section 3 was removed");
    assertThat(advice(impact, "2", "2/must-1"))
        .containsExactly(
            "renumber 2 -> 3",
            "retitle KEYS",
            "reread 2/must-1 was renamed, reworded",
            "recite 2/must-1 -> 3/must-2",
            "reread 3/must-1 is new here");
  }

  private static List<String> advice(TestImpact impact, String section, String... cited) {
    return impact.on(SectionNumber.parse(section), List.of(cited)).stream()
        .map(a -> a.action().label() + " " + a.detail())
        .toList();
  }

  private static List<String> lines(Manifest before, Manifest after) {
    return DiffReport.text(ManifestDiff.between(before, after)).stream()
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  private Manifest markdown(String text) {
    return Sources.read(folder, SourceFormat.MARKDOWN, text).manifest();
  }
}
