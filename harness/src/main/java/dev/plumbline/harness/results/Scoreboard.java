package dev.plumbline.harness.results;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.Collections;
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
  private final List<Requirement> requirements = new ArrayList<>();
  private Figures total = Figures.NONE;

  /**
   * A testable requirement of any level.
   *
   * @param id empty for a section as a whole, which is judged by tests that cite no requirement
   */
  public record Requirement(String section, String id, Level level, Standing standing) {
    public Grade grade() {
      return standing.grade();
    }
  }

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

  /** In the order of the spec. A rule that is stated twice is here once. */
  public List<Requirement> requirements() {
    return Collections.unmodifiableList(requirements);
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
      Standing standing = new Standing(normative && requirement.testable());
      Cell cell = new Cell(requirement.id(), requirement.level(), standing);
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
    List<Requirement> own = row.counted(section);
    row.figures = row.count(section, isCovered, own);
    requirements.addAll(own);
    total = total.plus(row.figures);
    for (SectionNumber number :
        SectionNumber.tryParse(section).map(SectionNumber::lineage).orElse(List.of())) {
      subtrees.merge(number, row.figures, Figures::plus);
    }
  }

  private record Cell(String id, Level level, Standing standing) {}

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

    List<Requirement> counted(String section) {
      List<Requirement> counted = new ArrayList<>();
      if (plain.status() != Status.UNTESTABLE) {
        counted.add(new Requirement(section, "", Level.MUST, plain));
      }
      for (Cell cell : requirements) {
        // A "may" demands nothing, so it counts only where someone chose to test it.
        if (cell.standing.isExpected() && (cell.level != Level.MAY || cell.standing.isCovered())) {
          counted.add(new Requirement(section, cell.id, cell.level, cell.standing));
        }
      }
      return counted;
    }

    Figures count(String section, boolean isCovered, List<Requirement> counted) {
      Status status = plain.status();
      return new Figures(
          all.isExpected() ? Ratio.one(isCovered) : Ratio.NONE,
          status == Status.UNTESTABLE ? Ratio.NONE : Ratio.one(status == Status.PASSED),
          count(section, Level.MUST),
          count(section, Level.SHOULD),
          count(section, Level.MAY),
          counted.stream()
              .filter(each -> each.level() == Level.MUST)
              .map(each -> Standings.of(each.standing().kind()))
              .reduce(Standings.NONE, Standings::plus));
    }

    private Figures.ByLevel count(String section, Level level) {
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
        // A test that cites several sections counts once, in its own.
        if (test.level() == level && test.section().equals(section)) {
          outcomes.merge(test.outcome(), 1, Integer::sum);
        }
      }
      return new Figures.ByLevel(covered, passed, untestable, Map.copyOf(outcomes));
    }
  }
}
