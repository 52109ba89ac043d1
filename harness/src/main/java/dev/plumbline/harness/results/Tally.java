package dev.plumbline.harness.results;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;

/** How many of some requirements, of any level, have each grade. */
public final class Tally {
  private final Map<Grade, Integer> counts = new EnumMap<>(Grade.class);

  private Tally() {}

  public static Tally of(Collection<Scoreboard.Requirement> requirements) {
    Tally tally = new Tally();
    requirements.forEach(each -> tally.counts.merge(each.grade(), 1, Integer::sum));
    return tally;
  }

  public int count(Grade grade) {
    return counts.getOrDefault(grade, 0);
  }

  public int holding() {
    return sum(Grade::holds);
  }

  public int failing() {
    return sum(Grade::fails);
  }

  public int judged() {
    return sum(Grade::isJudged);
  }

  public int notJudged() {
    return total() - judged();
  }

  public int total() {
    return sum(grade -> true);
  }

  private int sum(Predicate<Grade> wanted) {
    return counts.keySet().stream().filter(wanted).mapToInt(this::count).sum();
  }
}
