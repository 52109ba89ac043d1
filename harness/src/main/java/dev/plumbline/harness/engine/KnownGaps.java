package dev.plumbline.harness.engine;

import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The gaps file of one execution, held against the tests that exist. */
final class KnownGaps {
  static final KnownGaps NONE = new KnownGaps(GapsFile.none(), "");

  private static final int MAX_SUGGESTIONS = 20;

  private final GapsFile file;
  private final String fileName;
  private final Map<String, List<Gap>> byMethod = new HashMap<>();

  private KnownGaps(GapsFile file, String location) {
    this.file = file;
    // Messages end up in the results, which hold no path of the machine.
    this.fileName = new File(location).isAbsolute() ? new File(location).getName() : location;
    for (Gap gap : file.gaps()) {
      byMethod.computeIfAbsent(DeclaredTest.methodId(gap.test()), id -> new ArrayList<>()).add(gap);
    }
  }

  /** Reads the file or resource that the user named. An empty name means no gaps. */
  static KnownGaps named(String location, Class<?> coverageClass) {
    if (location.isEmpty()) {
      return NONE;
    }
    if (new File(location).exists()) {
      return new KnownGaps(GapsFile.read(new File(location).toPath()), location);
    }
    return resource(location, coverageClass)
        .orElseThrow(
            () ->
                new InputException(
                    location,
                    "there is no such file or class path resource",
                    "Correct the setting " + Settings.GAPS));
  }

  static Optional<KnownGaps> resource(@Nullable String name, Class<?> coverageClass) {
    byte[] bytes = name == null ? null : Resources.read(coverageClass, name);
    return name == null || bytes == null
        ? Optional.empty()
        : Optional.of(new KnownGaps(GapsFile.read(bytes, name), name));
  }

  Optional<Gap> find(String id) {
    return file.find(id);
  }

  String place(int line) {
    return fileName + ":" + line;
  }

  String unexplained(Gap gap) {
    return place(gap.reasonLine()) + ": this reason is still a placeholder. Write the real one.";
  }

  Optional<String> notice(TargetProvider.Description target) {
    boolean otherName = !file.targetName().isEmpty() && !file.targetName().equals(target.name());
    boolean otherVersion =
        !file.targetVersion().isEmpty() && !file.targetVersion().equals(target.version());
    if (!otherName && !otherVersion) {
      return Optional.empty();
    }
    return Optional.of(
        "%s was made for %s, and this run is of %s."
            .formatted(
                fileName,
                (file.targetName() + " " + file.targetVersion()).strip(),
                (target.name() + " " + target.version()).strip()));
  }

  /** What can be told without running anything. */
  List<Problem> problems(Declarations declarations) {
    List<Problem> problems = new ArrayList<>();
    int lastReasonLine = 0;
    for (Gap gap : file.gaps()) {
      DeclaredTest test = declarations.test(gap.test()).orElse(null);
      if (test == null) {
        // Each suggestion compares with every id, and a file for another suite is wrong throughout.
        boolean suggest = problems.size() < MAX_SUGGESTIONS;
        problems.add(unknown(gap, suggest ? idsOf(declarations) : List.of()));
      } else if (test.hasCases() && gap.test().equals(test.id())) {
        problems.add(unknown(gap, "It has cases: list each as " + test.id() + "[case]."));
      } else if (!test.hasCases() && !gap.test().equals(test.id())) {
        problems.add(unknown(gap, List.of(test.id())));
      } else if (!gap.isExplained() && gap.reasonLine() != lastReasonLine) {
        lastReasonLine = gap.reasonLine();
        problems.add(
            new Problem(Problem.Kind.UNEXPLAINED_GAP, gap.test(), unexplained(gap), "", false));
      }
    }
    return problems;
  }

  /** The listed cases that a method did not have when it ran in full. */
  List<Problem> missingCases(DeclaredTest test, Collection<String> cases) {
    List<Problem> problems = new ArrayList<>();
    for (Gap gap : byMethod.getOrDefault(test.id(), List.of())) {
      if (!gap.test().equals(test.id()) && !cases.contains(gap.test())) {
        problems.add(unknown(gap, cases).asFatal());
      }
    }
    return problems;
  }

  private static List<String> idsOf(Declarations declarations) {
    return declarations.tests().stream().map(DeclaredTest::id).toList();
  }

  private Problem unknown(Gap gap, Collection<String> candidates) {
    return unknown(gap, Nearest.suggest(gap.test(), candidates, "Remove the entry."));
  }

  private Problem unknown(Gap gap, String cure) {
    String message = place(gap.line()) + ": " + gap.test() + " names no test. " + cure;
    return new Problem(Problem.Kind.UNKNOWN_GAP, gap.test(), message, "", false);
  }
}
