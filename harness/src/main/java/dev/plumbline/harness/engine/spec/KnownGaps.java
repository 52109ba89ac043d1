package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The gaps file of one execution, held against the target and the tests that exist. */
public final class KnownGaps {
  private static final int MAX_SUGGESTIONS = 20;

  private final GapsFile file;
  private final String fileName;
  private final TargetProvider.Description target;
  private final Map<String, List<Gap>> byMethod = new HashMap<>();

  private KnownGaps(GapsFile file, String location, TargetProvider.Description target) {
    this.file = file;
    // Messages end up in the results, which hold no path of the machine.
    this.fileName = new File(location).isAbsolute() ? new File(location).getName() : location;
    this.target = target;
    for (Gap gap : file.gaps()) {
      byMethod.computeIfAbsent(TestResult.methodId(gap.test()), id -> new ArrayList<>()).add(gap);
    }
  }

  /** Reads the file or resource that the settings name, or else the one that the target brings. */
  public static KnownGaps read(
      Class<?> coverageClass, String specId, Settings settings, TargetProvider.Description target) {
    Optional<String> named = settings.gaps(specId);
    String location = named.orElse(Objects.requireNonNullElse(target.gapsResource(), ""));
    GapsFile file =
        location.isEmpty() ? GapsFile.none() : find(coverageClass, location, named.isPresent());
    if (file == null) {
      if (named.isPresent() && !settings.hasGapsPattern()) {
        throw new InputException(
            location,
            "there is no such file or class path resource",
            "Correct the setting " + Settings.GAPS);
      }
      file = GapsFile.none();
    }
    if (!file.spec().isEmpty() && !file.spec().equals(specId)) {
      throw new InputException(
          location,
          "it is the gaps file of the spec \"%s\", and these are the tests of \"%s\""
              .formatted(file.spec(), specId),
          "Name this spec's own file. In " + Settings.GAPS + ", {spec} stands for a spec's id");
    }
    return new KnownGaps(file, location, target);
  }

  private static @Nullable GapsFile find(Class<?> coverageClass, String location, boolean isUsers) {
    if (isUsers && new File(location).exists()) {
      return GapsFile.read(new File(location).toPath());
    }
    byte[] bytes = Resources.read(coverageClass, location);
    return bytes == null ? null : GapsFile.read(bytes, location);
  }

  public Optional<Gap> find(String id) {
    return file.find(id);
  }

  public String place(int line) {
    return fileName + ":" + line;
  }

  public String unexplained(Gap gap) {
    return place(gap.reasonLine()) + ": this reason is still a placeholder. Write the real one.";
  }

  /** A notice, if the file was made for another target or version. */
  public Optional<String> otherTarget() {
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

  /** The tests of such a capability would turn unsupported, and fail nothing. */
  public List<Problem> lostCapabilities() {
    List<Problem> problems = new ArrayList<>();
    for (String capability : file.capabilities()) {
      if (!target.capabilities().contains(capability)) {
        String message =
            "%s no longer offers \"%s\", which %s records. Restore it, or remove it from that file."
                .formatted(target.name(), capability, fileName);
        problems.add(new Problem(Problem.Kind.LOST_CAPABILITY, capability, message, "", true));
      }
    }
    return problems;
  }

  /** What can be told without running anything. */
  public List<Problem> problems(Declarations declarations, Consumer<String> notices) {
    List<Problem> problems = new ArrayList<>();
    int lastReasonLine = 0;
    for (Gap gap : file.gaps()) {
      DeclaredTest test = declarations.test(gap.test()).orElse(null);
      boolean exists = test != null && test.hasCases() != gap.test().equals(test.id());
      if (test != null && test.advice() != null) {
        notices.accept(needless(gap, "is advice, which fails nothing"));
      } else if (!exists && isRetired(gap)) {
        notices.accept(retired(gap));
      } else if (test == null) {
        // Each suggestion compares with every id, and a file for another suite is wrong throughout.
        boolean suggest = problems.size() < MAX_SUGGESTIONS;
        problems.add(unknown(gap, suggest ? idsOf(declarations) : List.of()));
      } else if (!exists && test.hasCases()) {
        problems.add(unknown(gap, "It has cases: list each as " + test.id() + "[case]."));
      } else if (!exists) {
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
  public List<Problem> missingCases(
      DeclaredTest test, Collection<String> cases, Consumer<String> notices) {
    if (test.isOptional() || test.advice() != null) {
      return List.of();
    }
    List<Problem> problems = new ArrayList<>();
    for (Gap gap : byMethod.getOrDefault(test.id(), List.of())) {
      if (gap.test().equals(test.id()) || cases.contains(gap.test())) {
        continue;
      }
      if (isRetired(gap)) {
        notices.accept(retired(gap));
      } else {
        problems.add(unknown(gap, cases).asFatal());
      }
    }
    return problems;
  }

  private boolean isRetired(Gap gap) {
    return target.retiredTests().stream().anyMatch(gap.test()::startsWith);
  }

  private String retired(Gap gap) {
    return needless(gap, "is no longer in the suite");
  }

  private String needless(Gap gap, String why) {
    return place(gap.line()) + ": " + gap.test() + " " + why + ". Remove the entry.";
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
