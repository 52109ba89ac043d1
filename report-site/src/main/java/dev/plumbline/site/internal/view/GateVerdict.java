package dev.plumbline.site.internal.view;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the gate said and why, in the words of the console, the site and the badges.
 *
 * @param reasons those that make it red come first
 */
public record GateVerdict(Light light, List<Reason> reasons) {
  private static final Pattern HEADING_OF_TESTS = Pattern.compile("\\d+ tests? .*:");

  public enum Light {
    GREEN("green"),
    /** Of a partial run. */
    SO_FAR("green so far"),
    RED("red");

    private final String words;

    Light(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /**
   * One finding of the gate, or why there is none.
   *
   * @param kind null if it is no finding
   * @param detail the further lines, or empty
   * @param advice for the console alone, since it depends on the front
   */
  public record Reason(
      Finding.@Nullable Kind kind, boolean isFatal, String heading, String detail, Phrase advice) {
    private static Reason of(Finding finding) {
      String[] lines = finding.message().strip().split("\n", 2);
      String detail = lines.length == 1 ? "" : lines[1];
      return new Reason(finding.kind(), finding.fatal(), lines[0], detail, finding.advice());
    }

    public boolean isWarning() {
      return kind != null && kind != Finding.Kind.PARTIAL && !isFatal;
    }

    /** Whether the detail only names tests that went wrong. */
    public boolean listsTests() {
      return (kind == Finding.Kind.TEST_FAILED || kind == Finding.Kind.NO_ANSWER)
          && HEADING_OF_TESTS.matcher(heading).matches();
    }

    /** The first line, to be read without the others. */
    public String sentence() {
      return (isWarning() ? "Warning: " : "") + heading.replaceFirst(":$", ".");
    }

    public String whole() {
      return ((isWarning() ? "Warning: " : "") + heading + "\n" + detail).stripTrailing();
    }
  }

  /** Of several gates together. It is red if one of them is. */
  public static GateVerdict of(List<Gate> gates) {
    List<Results> results = gates.stream().flatMap(gate -> gate.results().stream()).toList();
    List<Reason> reasons = new ArrayList<>();
    gates.forEach(gate -> gate.findings().stream().map(Reason::of).forEach(reasons::add));
    reasons.sort(Comparator.comparing(reason -> !reason.isFatal()));
    if (gates.stream().anyMatch(Gate::isRed)) {
      return new GateVerdict(Light.RED, reasons);
    }
    if (tests(results).anyMatch(TestResult::gaveVerdict)
        && tests(results).noneMatch(test -> test.outcome().failsTheBuild())) {
      boolean hasGaps = tests(results).anyMatch(test -> test.outcome() == Outcome.GAP);
      String why = hasGaps ? "Each test that fails is a known gap." : "No test fails.";
      reasons.add(0, new Reason(null, false, why, "", Phrase.of()));
    }
    boolean partial =
        reasons.stream().anyMatch(reason -> reason.kind() == Finding.Kind.PARTIAL)
            || results.stream().anyMatch(it -> it.run().isFiltered() || it.run().isBrokenOff());
    return new GateVerdict(partial ? Light.SO_FAR : Light.GREEN, reasons);
  }

  /** Such as "The gate is red." */
  public String sentence() {
    return "The gate is " + light.words + ".";
  }

  /** Such as "The gate is green so far for mine." */
  public String sentence(String subject) {
    return "The gate is " + light.words + " for " + subject + ".";
  }

  private static Stream<TestResult> tests(List<Results> results) {
    return results.stream().flatMap(each -> each.tests().stream());
  }
}
