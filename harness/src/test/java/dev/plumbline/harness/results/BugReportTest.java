package dev.plumbline.harness.results;

import static dev.plumbline.harness.results.Runs.failure;
import static dev.plumbline.harness.results.Runs.whole;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class BugReportTest {
  private static String of(Results results) {
    return BugReport.of(results, Causes.of(results).get(0));
  }

  @Test
  void itHoldsTheCaseAndTheLinkAndKeepsTextAsText() {
    assertThat(of(whole(failure("T#it's", "Skips <b> for @all", "", "```\n# no heading"))))
        .startsWith(
            """
            ## Skips \\<b\\> for `@all`

            mine 1.0 departs from what the specification "Kettle" requires in section 2 \
            (Boiling), <https://example.org/kettle#boiling>.

            **Input**

            ````
            ```
            # no heading
            ````

            **Expected**

            ```
            off
            ```

            **Actual**

            ```
            on
            ```

            This was found with Plumbline, a tool that\
            """)
        .endsWith("```\nrun 'T#it'\\''s'\n```\n");
  }

  @Test
  void charactersThatCannotBeSeenAreThereAndAlsoSpeltOut() {
    String input = "a\r\"b\"\uFEFF\\\n";
    String report = of(whole(failure("T#a", "Drops it", "", input)));

    assertThat(report).contains(input);
    assertThat(report.lines().filter(line -> line.startsWith("\"a")).map(Json::parse))
        .containsExactly(input);
  }

  @Test
  void itNamesTheEditionAndSinceWhenTheRuleHolds() {
    Results plain =
        whole(
            failure("T#a", "", "", "x")
                .with(new Marks("", "", false, false, "May2020", false, null)));
    Spec spec =
        new Spec("kettle", "Kettle", "June 2024", null, "June2024", List.of("May2020", "June2024"));
    Manifest manifest = new Manifest(spec, plain.manifest().sections());

    assertThat(of(new Results(manifest, plain.target(), plain.run(), List.of(), plain.tests())))
        .contains("(edition June 2024)", "This has held at least since the edition May 2020.");
  }

  @Test
  void adviceAndABlockedTestAccuseNoSection() {
    Results advised = whole(Runs.advice(Runs.test("T#a", "2", Outcome.ADVICE)));

    assertThat(BugReport.of(advised, Causes.advice(advised).get(0)))
        .contains("This is a suggestion", "does not demand it")
        .doesNotContain("departs");
    assertThat(of(whole(Runs.blocked(failure("T#a", "Leaks", "", "x")))))
        .contains("only uses in passing")
        .doesNotContain("departs");
  }
}
