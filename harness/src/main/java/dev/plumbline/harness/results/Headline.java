package dev.plumbline.harness.results;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.plumbline.harness.results.Scoreboard.Requirement;
import dev.plumbline.harness.results.Sentence.Counted;
import dev.plumbline.harness.results.Sentence.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a reader asks first about a target: which requirements hold, which tests pass, and what was
 * not judged. The console and the site both say it in these words.
 *
 * @param tally of the requirements of every level
 * @param causes how many likely causes lie behind the tests that fail
 * @param notJudged why requirements have no verdict, most frequent first; each counts once
 */
public record Headline(Tally tally, Figures figures, int causes, List<Unjudged> notJudged) {
  public Headline {
    notJudged = List.copyOf(notJudged);
  }

  /** These requirements have no verdict for this reason. */
  public record Unjudged(String reason, List<Requirement> requirements) {
    public int items() {
      return requirements.size();
    }
  }

  public static Headline of(Results results, Scoreboard scores) {
    Map<String, Long> uses =
        results.tests().stream().collect(groupingBy(TestResult::reason, counting()));
    List<Unjudged> notJudged = new ArrayList<>();
    scores.requirements().stream()
        .filter(each -> !each.grade().isJudged())
        .collect(groupingBy(each -> whyNot(each.standing(), uses), LinkedHashMap::new, toList()))
        .forEach((reason, some) -> notJudged.add(new Unjudged(reason, some)));
    notJudged.sort(Comparator.comparing(each -> -each.items()));
    return new Headline(
        Tally.of(scores.requirements()), scores.total(), Causes.of(results).size(), notJudged);
  }

  /** Those of the strict figure, which counts no "should" and no "may". */
  public Standings standings() {
    return figures.standings();
  }

  /** Such as "9 of 12 judged requirements hold, 2 of them in part; 3 fail as known gaps." */
  public Sentence requirements() {
    if (tally.judged() == 0) {
      return new Words().add("No requirement was judged").end();
    }
    int holding = tally.holding();
    return new Words()
        .add(holding, "", Counted.HOLDING_REQUIREMENTS)
        .add(" of ")
        .add(tally.judged(), "", Counted.JUDGED_REQUIREMENTS)
        .add(tally.judged() == 1 ? " judged requirement" : " judged requirements")
        .add(holding == 1 ? " holds" : " hold")
        .unlessNone(
            ", ",
            tally.count(Grade.HOLDS_IN_PART),
            " of them in part",
            Counted.REQUIREMENTS_IN_PART)
        .failing(
            tally.failing(),
            tally.count(Grade.KNOWN_GAP),
            Counted.FAILING_REQUIREMENTS,
            Counted.REQUIREMENT_GAPS)
        .end();
  }

  /** The text of {@link #requirements}. */
  public String verdict() {
    return requirements().text();
  }

  /** Such as "5 of 6 tests pass; 1 fails as a known gap, from 1 cause." */
  public Sentence tests() {
    if (judgedTests() == 0) {
      return new Words().add("No test gave a verdict").end();
    }
    int passed = figures.tests(Outcome.PASSED);
    int gaps = figures.tests(Outcome.GAP);
    int failing = figures.tests(Outcome.FAILED) + gaps;
    int errors = figures.tests(Outcome.ERROR);
    int stale = figures.tests(Outcome.STALE_GAP);
    return new Words()
        .add(passed, "", Counted.PASSING_TESTS)
        .add(" of ")
        .add(judgedTests(), "", Counted.JUDGED_TESTS)
        .add(judgedTests() == 1 ? " test" : " tests")
        .add(passed == 1 ? " passes" : " pass")
        .failing(failing, gaps, Counted.FAILING_TESTS, Counted.TEST_GAPS)
        .unlessNone(
            ", from ", failing > 1 ? causes : 0, causes == 1 ? " cause" : " causes", Counted.CAUSES)
        .unlessNone("; ", errors, errors == 1 ? " gives an error" : " give errors", Counted.ERRORS)
        .unlessNone(
            "; ", stale, stale == 1 ? " is a stale gap" : " are stale gaps", Counted.STALE_GAPS)
        .end();
  }

  /** The tests that were put to the target, less the advice that it does not follow. */
  public int judgedTests() {
    return figures.tests()
        - figures.tests(Outcome.UNSUPPORTED)
        - figures.tests(Outcome.UNCOVERED)
        - figures.tests(Outcome.ADVICE);
  }

  /** Such as "2 requirements and 7 tests were not judged." It has no parts if all were. */
  public Sentence unjudged() {
    int requirements = tally.notJudged();
    int tests = figures.tests(Outcome.UNSUPPORTED);
    if (requirements + tests == 0) {
      return new Sentence(List.of());
    }
    return new Words()
        .unlessNone(
            "",
            requirements,
            requirements == 1 ? " requirement" : " requirements",
            Counted.UNJUDGED_REQUIREMENTS)
        .unlessNone(
            requirements == 0 ? "" : " and ",
            tests,
            tests == 1 ? " test" : " tests",
            Counted.UNJUDGED_TESTS)
        .add(requirements + tests == 1 ? " was not judged" : " were not judged")
        .end();
  }

  /** Such as "Coverage is 60.0%: 3 of 5 sections and musts have a test." */
  public Sentence coverage() {
    Ratio coverage = figures.coverage();
    if (coverage.total() == 0) {
      return new Words().add("The manifest demands no test").end();
    }
    return new Words()
        .add("Coverage is " + coverage.percent() + ": ")
        .add(coverage.count(), "", Counted.COVERED)
        .add(" of ")
        .add(coverage.total(), "", Counted.TO_COVER)
        .add(" sections and musts " + (coverage.count() == 1 ? "has" : "have") + " a test")
        .end();
  }

  /** Of several reasons, the one that the fewest tests of the run give says the most. */
  private static String whyNot(Standing standing, Map<String, Long> uses) {
    return switch (standing.status()) {
      case BLOCKED -> "The tests fail on something that they only use in passing.";
      case ERROR -> "The tests gave an error.";
      case NOT_RUN -> "This run left the tests out.";
      case UNSUPPORTED ->
          standing.tests().stream()
              .filter(test -> test.outcome() == Outcome.UNSUPPORTED && !test.reason().isEmpty())
              .map(TestResult::reason)
              .min(Comparator.comparing(reason -> uses.getOrDefault(reason, 0L)))
              .orElse("The target does not support the tests.");
      default -> "There is no test yet.";
    };
  }

  private static final class Words {
    private final List<Part> parts = new ArrayList<>();

    Words add(String text) {
      parts.add(new Part(text, null));
      return this;
    }

    Words add(int number, String after, Counted counted) {
      parts.add(new Part(number + after, counted));
      return this;
    }

    Words unlessNone(String before, int number, String after, Counted counted) {
      return number == 0 ? this : add(before).add(number, after, counted);
    }

    Words failing(int all, int known, Counted allCounted, Counted knownCounted) {
      String verb = all == 1 ? " fails" : " fail";
      String asKnown = known == 1 ? " as a known gap" : " as known gaps";
      return all == known
          ? unlessNone("; ", known, verb + asKnown, knownCounted)
          : unlessNone("; ", all, verb, allCounted)
              .unlessNone(", ", known, " of them" + asKnown, knownCounted);
    }

    Sentence end() {
      add(".");
      parts.removeIf(part -> part.text().isEmpty());
      return new Sentence(parts);
    }
  }
}
