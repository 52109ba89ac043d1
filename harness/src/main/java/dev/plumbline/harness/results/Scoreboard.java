package dev.plumbline.harness.results;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All arithmetic on results. It is done once, and each lookup then takes constant time. */
public final class Scoreboard {
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, Cell> cells = new HashMap<>();
  private final Map<String, String> restated = new HashMap<>();
  private final Map<SectionNumber, Figures> subtrees = new HashMap<>();
  private final List<Standing> items = new ArrayList<>();
  private Figures total = Figures.NONE;

  private Scoreboard(Results results) {
    for (Section section : results.manifest().sections()) {
      addSection(results.manifest(), section);
    }
    // A rule that the spec states twice is one item, with the tests of both places.
    restated.forEach((copy, rule) -> cells.put(copy, cells.getOrDefault(rule, cells.get(copy))));
    for (TestResult test : results.tests()) {
      for (Standing standing : standings(test.section(), test.requirements(), test.hasCode())) {
        standing.add(test);
      }
    }
    for (Run.NotRun test : results.run().notRun()) {
      for (Standing standing : standings(test.section(), test.requirements(), true)) {
        standing.add(test);
      }
    }
    Set<String> covered = Demands.coveredBy(results.tests(), results.run().notRun());
    rows.forEach((section, row) -> addUp(section, row, covered.contains(section)));
  }

  public static Scoreboard of(Results results) {
    return new Scoreboard(results);
  }

  public Figures total() {
    return total;
  }

  /** The items that conformance counts: testable musts, and plain sections. */
  List<Standing> items() {
    return items;
  }

  /** A chapter or section with all below it. The number need not be listed in the manifest. */
  public Figures subtree(SectionNumber number) {
    return subtrees.getOrDefault(number, Figures.NONE);
  }

  /** A section without its subsections. */
  public Figures alone(SectionNumber number) {
    Row row = rows.get(number.toString());
    return row == null ? Figures.NONE : row.figures;
  }

  /** The tests declared in this very section, of any level. */
  public Standing standing(SectionNumber section) {
    Row row = rows.get(section.toString());
    return row == null ? new Standing(false) : row.all;
  }

  /** The tests that cite a requirement, from any section. */
  public Standing standing(SectionNumber section, String requirement) {
    Cell cell = cells.get(section + "/" + requirement);
    return cell == null ? new Standing(false) : cell.standing;
  }

  private void addSection(Manifest manifest, Section section) {
    boolean normative = manifest.isNormative(section);
    List<Cell> own = new ArrayList<>();
    boolean anyTestable = false;
    for (SpecRequirement requirement : section.requirements()) {
      Cell cell = new Cell(requirement.level(), new Standing(normative && requirement.testable()));
      cells.put(section.number() + "/" + requirement.id(), cell);
      anyTestable |= requirement.testable();
      if (requirement.sameAs() != null) {
        restated.put(section.number() + "/" + requirement.id(), requirement.sameAs());
      } else if (normative) {
        own.add(cell);
      }
    }
    boolean expected = manifest.expectsTest(section);
    rows.put(section.number().toString(), new Row(expected, expected && !anyTestable, own));
  }

  private List<Standing> standings(String section, List<String> citations, boolean hasCode) {
    Row row = rows.computeIfAbsent(section, unknown -> new Row(false, false, List.of()));
    List<Standing> standings = new ArrayList<>(3);
    standings.add(row.all);
    boolean scored = false;
    for (String citation : citations) {
      Row whole = citation.endsWith("/") ? rows.get(citation.replace("/", "")) : null;
      if (whole != null && whole != row) {
        standings.addAll(List.of(whole.all, whole.plain));
      }
      Cell cell = cells.get(citation.contains("/") ? citation : section + "/" + citation);
      if (cell != null && !standings.contains(cell.standing)) {
        standings.add(cell.standing);
        scored |= cell.standing.isExpected();
      }
    }
    // No failing test may be left out of every figure.
    if (hasCode && (!scored || row.plain.isExpected())) {
      standings.add(row.plain);
    }
    return standings;
  }

  private void addUp(String section, Row row, boolean isCovered) {
    row.figures = row.count(isCovered);
    items.addAll(row.items());
    total = total.plus(row.figures);
    for (SectionNumber number :
        SectionNumber.tryParse(section).map(SectionNumber::lineage).orElse(List.of())) {
      subtrees.merge(number, row.figures, Figures::plus);
    }
  }

  private record Cell(Level level, Standing standing) {}

  private static final class Row {
    final Standing all;
    final Standing plain;
    final List<Cell> requirements;
    Figures figures = Figures.NONE;

    Row(boolean expectsTest, boolean isPlain, List<Cell> requirements) {
      this.all = new Standing(expectsTest);
      this.plain = new Standing(isPlain);
      this.requirements = requirements;
    }

    List<Standing> items() {
      List<Standing> items = new ArrayList<>();
      if (plain.status() != Status.UNTESTABLE) {
        items.add(plain);
      }
      for (Cell cell : requirements) {
        if (cell.level == Level.MUST && cell.standing.isExpected()) {
          items.add(cell.standing);
        }
      }
      return items;
    }

    Figures count(boolean isCovered) {
      Status status = plain.status();
      return new Figures(
          all.isExpected() ? Ratio.one(isCovered) : Ratio.NONE,
          status == Status.UNTESTABLE ? Ratio.NONE : Ratio.one(status == Status.PASSED),
          count(Level.MUST),
          count(Level.SHOULD),
          count(Level.MAY),
          items().stream()
              .map(item -> Standings.of(item.kind()))
              .reduce(Standings.NONE, Standings::plus));
    }

    private Figures.ByLevel count(Level level) {
      Ratio covered = Ratio.NONE;
      Ratio passed = Ratio.NONE;
      int untestable = 0;
      for (Cell cell : requirements) {
        if (cell.level == level && cell.standing.isExpected()) {
          covered = covered.plus(Ratio.one(cell.standing.isCovered()));
          passed = passed.plus(Ratio.one(cell.standing.status() == Status.PASSED));
        } else if (cell.level == level) {
          untestable++;
        }
      }
      Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
      for (TestResult test : all.tests()) {
        if (test.level() == level) {
          outcomes.merge(test.outcome(), 1, Integer::sum);
        }
      }
      return new Figures.ByLevel(covered, passed, untestable, Map.copyOf(outcomes));
    }
  }
}
