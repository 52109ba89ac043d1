package dev.plumbline.harness.support;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Results made by hand, and text as people save it. */
public final class Samples {
  public static final Manifest MANIFEST =
      ManifestFile.read(
          """
          format: 1
          spec: {id: demo, title: Démo, edition: "1.0", url: "https://example.org/demo"}
          sections:
            - {number: 1, title: Overview, normative: false, requirements: [{id: aside}]}
            - {number: 2, title: Language, aliases: [syntax], note: Only groups}
            - number: 2.1
              title: Names
              anchor: names
              requirements:
                - {id: a, kind: rule, anchor: x, fingerprint: f00, summary: Starts well, note: N.B.}
                - {id: b}
                - {id: short, level: should}
                - {id: hidden, untestable: Nothing shows it}
            - {number: 2.10, title: Values}
            - {number: 3, title: Errors, planned: Later on}
          """
              .getBytes(StandardCharsets.UTF_8),
          "demo.yaml");

  private Samples() {}

  public static Results results(List<Run.NotRun> notRun, TestResult... tests) {
    return new Results(
        MANIFEST,
        new Target("mine", "1.10", Map.of("limits", "off"), "run {id}"),
        new Run(true, notRun, "", List.of()),
        List.of(),
        List.of(tests));
  }

  public static TestResult test(String id, String section, Outcome outcome, String... cited) {
    List<String> requirements = List.of(cited);
    Level level = requirements.equals(List.of("short")) ? Level.SHOULD : Level.MUST;
    var source = new TestResult.Source("demo.T", "m", "demo/T.java", 3);
    return new TestResult(id, id, section, requirements, level, outcome, "", "", List.of(), source);
  }

  public static List<byte[]> asPeopleSaveIt(String text) {
    String windows = "\uFEFF" + text.replace("\n", "\r\n");
    return List.of(
        windows.getBytes(StandardCharsets.UTF_8),
        windows.getBytes(StandardCharsets.UTF_16LE),
        text.getBytes(StandardCharsets.UTF_16));
  }
}
