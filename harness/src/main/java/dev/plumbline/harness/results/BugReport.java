package dev.plumbline.harness.results;

import dev.plumbline.harness.Evidence;
import java.util.regex.Pattern;

/** One cause as Markdown, to be pasted into the tracker of the target's project. */
public final class BugReport {
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private final StringBuilder out = new StringBuilder();

  private BugReport() {}

  public static String of(Results results, Cause cause) {
    return new BugReport().write(results, cause);
  }

  private String write(Results results, Cause cause) {
    TestResult test = cause.smallest();
    Target target = results.target();
    int count = cause.tests().size();
    out.append("## ").append(plain(cause.title())).append("\n\n");
    out.append(plain(target.describe()))
        .append(count == 1 ? " fails this test" : " fails " + count + " tests in this way")
        .append(" against ")
        .append(plain(results.manifest().spec().title()))
        .append(count == 1 ? ".\n" : ". This is the smallest case.\n");
    Evidence evidence = cause.evidence().orElse(new Evidence("", "", test.message()));
    block("Input", evidence.input());
    block("Expected", evidence.expected());
    block("Actual", evidence.actual());
    out.append("\n**Spec:** section ").append(plain(test.section()));
    results
        .link(test)
        .filter(url -> url.matches("(?i)https?://[^\\s<>]+"))
        .ifPresent(url -> out.append(", <").append(url).append('>'));
    out.append('\n');
    block("To run it again", target.rerunCommand(test));
    return out.toString();
  }

  private void block(String title, String text) {
    if (text.isEmpty()) {
      return;
    }
    int longestRun =
        BACKTICKS.matcher(text).results().mapToInt(r -> r.end() - r.start()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longestRun + 1));
    out.append("\n**%s**\n\n%s\n%s\n%s\n".formatted(title, fence, text, fence));
  }

  // A tracker also reads @name and #12, and would notify strangers.
  private static String plain(String text) {
    return text.replaceAll("\\s+", " ")
        .replaceAll("[\\\\`*_\\[\\]<>&|~$#!]", "\\\\$0")
        .replaceAll("@\\w+", "`$0`");
  }
}
