package dev.plumbline.conformance.cli;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredClass;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/** The tests that were asked for: all of a suite, some sections, or one test. */
final class Selection {
  private final Suite suite;
  private final Declarations declared;
  private final List<SectionNumber> sections;
  private final @Nullable String test;
  private final List<Class<?>> classes;

  Selection(Suite suite, List<String> sections, @Nullable String test) {
    this.suite = suite;
    this.declared = Declarations.of(suite.coverageClass());
    this.sections = sections.stream().map(this::existing).toList();
    this.test = test;
    this.classes = test == null ? classesInSections() : List.of(classOf(test));
  }

  List<SectionNumber> sections() {
    return sections;
  }

  /** A discovery request for these tests, to which the target's settings are still to be added. */
  LauncherDiscoveryRequestBuilder request() {
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request().selectors(selectClass(suite.coverageClass()));
    classes.forEach(type -> request.selectors(selectClass(type)));
    if (!sections.isEmpty()) {
      request.filters(TagFilter.includeTags(sections.stream().map(String::valueOf).toList()));
    }
    return test == null ? request : request.configurationParameter("plumbline.test", test);
  }

  private List<Class<?>> classesInSections() {
    return declared.classes().stream()
        .filter(type -> sections.isEmpty() || sections.stream().anyMatch(n -> holds(n, type)))
        .<Class<?>>map(DeclaredClass::type)
        .toList();
  }

  private Class<?> classOf(String id) {
    return declared
        .classOf(id)
        .orElseThrow(
            () ->
                new InputException(
                    "--test " + id,
                    "there is no such test",
                    Nearest.suggest(
                        id,
                        declared.tests().stream().map(DeclaredTest::id).toList(),
                        "Copy an id from the site or the results file.")));
  }

  private SectionNumber existing(String text) {
    SectionNumber number =
        SectionNumber.tryParse(text)
            .orElseThrow(
                () ->
                    new InputException(
                        "--section " + text, "this is no section number", "Write one such as 5.3"));
    // Reading the manifest takes time, and is needed only to say what is wrong.
    if (declared.classes().stream().noneMatch(type -> holds(number, type))) {
      requireTestable(number, suite.manifest());
    }
    return number;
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

  private static boolean holds(SectionNumber number, DeclaredClass type) {
    return SectionNumber.tryParse(type.section()).filter(number::contains).isPresent();
  }
}
