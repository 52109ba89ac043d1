package dev.plumbline.conformance.examples;

import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;

import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.ImportedSpec.Example;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A check of a target's parser against text that we did not write. It is no part of the score. */
public final class SpecExamples {
  private final List<Example> examples;

  /**
   * What a target made of the examples.
   *
   * @param leftOut examples that are not whole syntax, or that the target has no entry point for
   */
  public record Findings(int parsed, int leftOut, List<Mismatch> mismatches) {
    public int checked() {
      return parsed + mismatches.size();
    }
  }

  /**
   * An example that has to parse, and did not.
   *
   * @param detail the input and the target's answer, on several lines
   */
  public record Mismatch(String section, String anchor, String detail) {}

  private SpecExamples(List<Example> examples) {
    this.examples = examples;
  }

  public static SpecExamples of(ImportedSpec spec) {
    List<Example> examples =
        spec.examples().stream().filter(example -> example.language().equals("graphql")).toList();
    if (examples.isEmpty()) {
      throw new InputException(
          "--spec-source holds no GraphQL example. Give it the source of the GraphQL spec.");
    }
    return new SpecExamples(examples);
  }

  /** Asks the current target. A target that gives no answer ends the check with its exception. */
  public Findings check() {
    int parsed = 0;
    List<Mismatch> mismatches = new ArrayList<>();
    for (Example example : examples) {
      try {
        parsed += parses(example) ? 1 : 0;
      } catch (AssertionError refused) {
        mismatches.add(
            new Mismatch(
                example.section().toString(),
                example.anchor(),
                String.valueOf(refused.getMessage())));
      }
    }
    return new Findings(
        parsed, examples.size() - parsed - mismatches.size(), List.copyOf(mismatches));
  }

  /** False if the example is left out. */
  private static boolean parses(Example example) {
    Optional<String> document = ExampleDocuments.of(example);
    try {
      document.ifPresent(text -> expectValidSyntax(text));
      return document.isPresent();
    } catch (UnsupportedByTarget noParser) {
      return false;
    }
  }
}
