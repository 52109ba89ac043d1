package dev.plumbline.harness.run;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.TestCode;
import dev.plumbline.harness.editions.Lineage;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/** The tests that were asked for: all of a suite, some sections, or one test. */
public final class Selection {
  private final Class<?> coverageClass;
  private final Specification spec;
  private final Declarations declared;
  private final List<SectionNumber> sections;
  private final @Nullable String test;

  /**
   * Checks what was asked for against what is declared.
   *
   * @param edition the id of the one that is run, or empty for the default
   * @param sections each with those below it; none means all
   * @param test the id of the only test, case or class to run
   * @throws InputException if that selects nothing
   */
  public Selection(
      Class<?> coverageClass, String edition, List<String> sections, @Nullable String test) {
    this.coverageClass = coverageClass;
    this.spec = Specification.require(coverageClass, edition);
    this.declared = spec.declarations();
    this.sections = sections.stream().map(this::existing).toList();
    this.test = test;
    if (test != null) {
      requireSelectable(test);
    }
  }

  public List<SectionNumber> sections() {
    return sections;
  }

  /** Empty if the spec declares no editions. */
  public String edition() {
    return spec.manifest().spec().editionId();
  }

  public boolean isNarrowed() {
    return test != null || !sections.isEmpty();
  }

  /** A discovery request for these tests, to which the target's settings are still to be added. */
  LauncherDiscoveryRequestBuilder request() {
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request().selectors(selectClass(coverageClass));
    selected()
        .map(DeclaredTest::className)
        .filter(name -> !name.isEmpty())
        .distinct()
        .forEach(name -> request.selectors(selectClass(coverageClass.getClassLoader(), name)));
    if (!needsOtherEngines()) {
      // No other is there, whatever the project's own settings say.
      request.configurationParameter(Settings.ENGINE, "plumbline");
    }
    if (!edition().isEmpty()) {
      request.configurationParameter(Settings.EDITION, edition());
    }
    if (!sections.isEmpty()) {
      request.configurationParameter(
          Settings.SECTION,
          sections.stream().map(String::valueOf).collect(Collectors.joining(",")));
    }
    return test == null ? request : request.configurationParameter("plumbline.test", test);
  }

  /** Whether some of the tests are neither in a section class nor cases. */
  boolean needsOtherEngines() {
    return selected()
        .anyMatch(one -> !one.isMirrored() && !(one.code() instanceof TestCode.OfCase));
  }

  private Stream<DeclaredTest> selected() {
    return declared.tests().stream()
        .filter(each -> isInSections(each) && (test == null || each.isSelectedBy(test)));
  }

  private boolean isInSections(DeclaredTest test) {
    return sections.isEmpty() || !test.trouble().isEmpty() || test.isIn(sections);
  }

  private void requireSelectable(String id) {
    List<DeclaredTest> named =
        declared.tests().stream()
            .filter(each -> each.isSelectedBy(id))
            .filter(each -> each.hasCases() || each.id().startsWith(id))
            .toList();
    if (spec.edition().isOfAnotherEdition(id)
        || (named.isEmpty()
            && spec.edition().written().tests().stream().anyMatch(one -> one.isSelectedBy(id)))) {
      throw new InputException(
          "--test " + id,
          "the edition " + edition() + " does not have it",
          "Ask for another with --edition");
    }
    if (named.isEmpty()) {
      throw new InputException(
          "--test " + id,
          "there is no such test",
          Nearest.suggest(
              id,
              declared.tests().stream().map(DeclaredTest::id).toList(),
              "Copy an id from the site or the results file."));
    }
    if (named.stream().noneMatch(this::isInSections)) {
      throw new InputException(
          "--test " + id,
          "it is in section " + named.get(0).section() + ", which --section leaves out",
          "Give only one of the two options");
    }
  }

  private SectionNumber existing(String text) {
    SectionNumber number =
        SectionNumber.tryParse(text)
            .orElseThrow(
                () ->
                    new InputException(
                        "--section " + text, "this is no section number", "Write one such as 5.3"));
    if (declared.tests().stream().map(DeclaredTest::section).noneMatch(s -> holds(number, s))) {
      requireTestable(number, spec.manifest());
    }
    return number;
  }

  /** Reads the manifest that a coverage class names. */
  public static Manifest manifestOf(Class<?> coverageClass) {
    if (!coverageClass.isAnnotationPresent(SpecCoverage.class)) {
      throw new InputException(
          coverageClass.getName(), "it names no manifest", "Give it a @SpecCoverage");
    }
    return Specification.manifestOf(coverageClass);
  }

  /** Starts reading the manifests, which takes about as long as the scan for the tests. */
  public static void readAhead(Class<?> coverageClass) {
    Thread reader =
        new Thread(
            () -> {
              Lineage lineage = Specification.lineageOf(coverageClass);
              lineage.labelled(lineage.list().cited());
            },
            "plumbline-manifest");
    // Whoever needs the manifest reads it again, and reports what is wrong.
    reader.setUncaughtExceptionHandler((thread, thrown) -> {});
    reader.setDaemon(true);
    reader.start();
  }

  private static void requireTestable(SectionNumber number, Manifest manifest) {
    String option = "--section " + number;
    if (manifest.subtree(number).isEmpty()) {
      throw new InputException(
          option,
          manifest.spec().title() + " has no such section",
          "Choose from " + String.join(", ", neighbours(number, manifest)));
    }
    if (manifest.subtree(number).stream().noneMatch(manifest::expectsTest)) {
      throw new InputException(
          option, "this section is not normative, so it has no tests", "Choose another");
    }
  }

  /** The sections directly below the nearest ancestor that has any, or else the chapters. */
  private static List<String> neighbours(SectionNumber number, Manifest manifest) {
    List<String> siblings =
        manifest.sections().stream()
            .filter(section -> section.number().parent().equals(number.parent()))
            .map(section -> section.number().toString())
            .toList();
    return siblings.isEmpty()
        ? number.parent().map(parent -> neighbours(parent, manifest)).orElse(siblings)
        : siblings;
  }

  private static boolean holds(SectionNumber number, String section) {
    return SectionNumber.tryParse(section).filter(number::contains).isPresent();
  }
}
