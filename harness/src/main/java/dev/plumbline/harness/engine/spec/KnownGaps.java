package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.results.KnownHoles;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The gaps file of one execution, held against the target and the tests that exist. */
public final class KnownGaps {
  private static final int MAX_SUGGESTIONS = 20;

  private final GapsFile file;
  private final String fileName;
  private final TargetProvider.Description target;
  private final Set<String> retiredTests;
  private final Map<String, Gap> byTest = new LinkedHashMap<>();
  private final Map<String, List<Gap>> byMethod = new HashMap<>();

  /**
   * Takes the entries that hold in the spec's edition.
   *
   * @param isOfAnotherEdition whether an id names a test that only other editions have
   * @throws InputException if the file is for another spec, or names an unknown edition
   */
  public KnownGaps(
      GapsFile file,
      String location,
      Spec spec,
      TargetProvider.Description target,
      List<String> retiredTests,
      Predicate<String> isOfAnotherEdition) {
    requireFit(file, location, spec);
    this.file = file;
    // Messages end up in the results, which hold no path of the machine.
    this.fileName = new File(location).isAbsolute() ? new File(location).getName() : location;
    this.target = target;
    this.retiredTests = new HashSet<>(retiredTests);
    this.retiredTests.addAll(target.retiredTests());
    for (Gap gap : file.gapsIn(GapsFile.editionOf(spec))) {
      if (!isOfAnotherEdition.test(gap.test())) {
        byTest.put(gap.test(), gap);
        byMethod.computeIfAbsent(TestResult.methodId(gap.test()), id -> new ArrayList<>()).add(gap);
      }
    }
  }

  /** Reads the file or resource that the settings name, or else the one that the target brings. */
  public static KnownGaps read(
      Class<?> coverageClass,
      Specification spec,
      Settings settings,
      TargetProvider.Description target) {
    Optional<String> named = settings.gaps(spec.id());
    String location = named.orElse(Objects.requireNonNullElse(target.gapsResource(), ""));
    GapsFile file = find(coverageClass, location, named.isPresent());
    if (file == null && named.isPresent() && !location.isEmpty() && !settings.hasGapsPattern()) {
      throw new InputException(
          location,
          "there is no such file or class path resource",
          "Correct the setting " + Settings.GAPS);
    }
    return new KnownGaps(
        Objects.requireNonNullElse(file, GapsFile.none()),
        location,
        spec.manifest().spec(),
        target,
        List.of(Specification.annotationOf(coverageClass).retiredTests()),
        spec.edition()::isOfAnotherEdition);
  }

  /**
   * The edition that the user's gaps file records. Empty too if the file is bad, which {@link
   * #read} reports.
   */
  public static Optional<String> edition(Class<?> coverageClass, String specId, Settings settings) {
    try {
      return settings
          .gaps(specId)
          .map(location -> find(coverageClass, location, true))
          .map(GapsFile::edition)
          .filter(edition -> !edition.isEmpty());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static void requireFit(GapsFile file, String location, Spec spec) {
    List<String> editions = spec.editions();
    if (!file.spec().isEmpty() && !file.spec().equals(spec.id())) {
      throw new InputException(
          location,
          "it is the gaps file of the spec \"%s\", and these are the tests of \"%s\""
              .formatted(file.spec(), spec.id()),
          "Name this spec's own file. In " + Settings.GAPS + ", {spec} stands for a spec's id");
    }
    for (String named : file.namedEditions()) {
      if (!editions.isEmpty() && !editions.contains(named)) {
        throw new InputException(
            location,
            "it names the edition \"" + named + "\", which this suite does not have",
            Nearest.suggest(named, editions, "Use one of " + String.join(", ", editions)));
      }
    }
  }

  private static @Nullable GapsFile find(Class<?> coverageClass, String location, boolean isUsers) {
    if (location.isEmpty()) {
      return null;
    }
    if (isUsers && new File(location).exists()) {
      return GapsFile.read(new File(location).toPath());
    }
    byte[] bytes = Resources.read(coverageClass, location);
    return bytes == null ? null : GapsFile.read(bytes, location);
  }

  public Optional<Gap> find(String id) {
    return Optional.ofNullable(byTest.get(id));
  }

  /** The listed holes that have a reason, held against all that has no test. */
  public KnownHoles holes(List<TestResult> uncovered) {
    return new KnownHoles(
        byTest.values().stream()
            .filter(gap -> gap.isHole() && gap.isExplained())
            .map(gap -> new KnownHoles.Entry(gap.test(), gap.reason(), place(gap.line())))
            .sorted(Comparator.comparing(KnownHoles.Entry::id))
            .toList(),
        uncovered);
  }

  /** Whether an entry names the method of a test, or any case of it. */
  public boolean mentions(DeclaredTest test) {
    return !byMethod.isEmpty() && byMethod.containsKey(TestResult.methodId(test.id()));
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
    for (Gap gap : byTest.values()) {
      DeclaredTest test = declarations.test(gap.test()).orElse(null);
      boolean exists =
          gap.isHole() || (test != null && test.hasCases() != gap.test().equals(test.id()));
      if (test != null && test.advice() != null) {
        notices.accept(needless(gap, "is advice, which fails nothing"));
      } else if (!exists && isRetired(gap)) {
        notices.accept(retired(gap));
      } else if (!exists && test == null) {
        // Each suggestion compares with every id, and a file for another suite is wrong throughout.
        boolean suggest = problems.size() < MAX_SUGGESTIONS;
        problems.add(unknown(gap, suggest ? idsOf(declarations) : List.of()));
      } else if (!exists && test != null && test.hasCases()) {
        problems.add(unknown(gap, "It has cases: list each as " + test.id() + "[case]."));
      } else if (!exists && test != null) {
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
    return retiredTests.stream().anyMatch(gap.test()::startsWith);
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
