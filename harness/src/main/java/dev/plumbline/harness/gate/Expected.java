package dev.plumbline.harness.gate;

import dev.plumbline.harness.results.Demands;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Run;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A declared test that did not run, with all that a filter may ask about it.
 *
 * @param engine the id of the engine that would run it, or empty if that is not known
 */
public record Expected(Run.NotRun test, Set<String> tags, String engine) {
  public static final String OWN_ENGINE = "plumbline";

  /**
   * With the tags that the engine gives a test.
   *
   * @param ownTags those of its own annotations
   */
  public static Expected of(
      Run.NotRun test, Manifest manifest, Set<String> ownTags, String engine) {
    Set<String> tags = new HashSet<>(ownTags);
    tags.add("spec-" + manifest.spec().id());
    tags.add("level-" + levelOf(test, manifest).label());
    for (String subject : Demands.subjects(test.section(), test.requirements())) {
      SectionNumber.tryParse(subject)
          .ifPresent(number -> number.lineage().forEach(each -> tags.add(each.toString())));
    }
    return new Expected(test, tags, engine);
  }

  /** The coverage check, which filters apply to as to any test. */
  public static Expected ofCheck(String coverageClass, Manifest manifest) {
    String id = coverageClass.substring(coverageClass.lastIndexOf('.') + 1);
    return new Expected(
        new Run.NotRun(id, "", List.of(), coverageClass),
        Set.of(Excuse.COVERAGE_CHECK, "spec-" + manifest.spec().id()),
        OWN_ENGINE);
  }

  /** The strongest among the requirements that it cites. */
  static Level levelOf(Run.NotRun test, Manifest manifest) {
    return Demands.levelOf(manifest, test.section(), test.requirements());
  }

  /** The outermost class, which a launcher selects. */
  public String className() {
    return test.className().isEmpty() ? classOf(test) : test.className();
  }

  /** The binary name of the class that the method stands in, which may be a nested one. */
  public String innermostClassName() {
    String outer = className().substring(className().lastIndexOf('.') + 1).replace('$', '.') + ".";
    String id = classOf(test);
    int at = id.indexOf(outer);
    return className() + (at < 0 ? "" : "$" + id.substring(at + outer.length()).replace('.', '$'));
  }

  /** Empty for what only its engine can list. */
  public String methodName() {
    return test.id().contains("#") ? test.id().split("[#(\\[]", -1)[1] : "";
  }

  static String classOf(Run.NotRun test) {
    return test.id().split("#", -1)[0];
  }
}
