package dev.plumbline.harness.engine.descriptor;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.SectionNumber;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.TestTag;

/** Makes the tags of tests. Those of one section and level are shared. */
public final class Tags {
  private final Map<List<@Nullable Object>, Set<TestTag>> known = new HashMap<>();

  /** Those of the test's section, of each other section that it cites, and Jupiter's own. */
  public Set<TestTag> of(@Nullable Specification spec, DeclaredTest test, Set<TestTag> own) {
    Set<TestTag> ours = of(spec, test.section(), spec == null ? Level.MUST : spec.levelOf(test));
    boolean isUnlisted = spec != null && !test.trouble().isEmpty();
    boolean citesOthers = test.requirements().stream().anyMatch(cited -> cited.contains("/"));
    if (own.isEmpty() && !citesOthers && test.advice() == null && !isUnlisted) {
      return ours;
    }
    Set<TestTag> all = new LinkedHashSet<>(own);
    all.addAll(ours);
    for (String cited : test.requirements()) {
      if (cited.contains("/")) {
        all.addAll(of(null, cited.substring(0, cited.indexOf('/')), Level.MUST));
      }
    }
    if (test.advice() != null) {
      all.add(TestTag.create("advice"));
    }
    // No selection of a section may hide that cases are missing.
    if (spec != null && isUnlisted) {
      spec.manifest()
          .sections()
          .forEach(s -> all.addAll(of(null, s.number().toString(), Level.MUST)));
    }
    return all;
  }

  /** Those that a test's own annotations give it. */
  public static Set<TestTag> written(DeclaredTest test) {
    return test.tags().stream()
        .filter(TestTag::isValid)
        .map(TestTag::create)
        .collect(Collectors.toSet());
  }

  Set<TestTag> ofUncovered(Specification spec, TestResult entry) {
    return of(spec, entry.section(), Level.MUST);
  }

  /** The check has no section's tag, so a run of one subtree leaves it out. */
  static Set<TestTag> ofCheck(Class<?> coverageClass, @Nullable Specification spec) {
    Set<TestTag> tags = ofClass(coverageClass, spec);
    tags.add(TestTag.create("coverage-check"));
    return tags;
  }

  static Set<TestTag> ofClass(Class<?> coverageClass, @Nullable Specification spec) {
    Set<TestTag> tags = new LinkedHashSet<>();
    for (Tag tag : AnnotationSupport.findRepeatableAnnotations(coverageClass, Tag.class)) {
      if (TestTag.isValid(tag.value())) {
        tags.add(TestTag.create(tag.value()));
      }
    }
    if (spec != null) {
      tags.add(specTag(spec));
    }
    return tags;
  }

  private Set<TestTag> of(@Nullable Specification spec, String section, Level level) {
    return known.computeIfAbsent(
        Arrays.asList(spec, section, level), key -> create(spec, section, level));
  }

  private static Set<TestTag> create(@Nullable Specification spec, String section, Level level) {
    Set<TestTag> tags = new LinkedHashSet<>();
    for (SectionNumber number :
        SectionNumber.tryParse(section).map(SectionNumber::lineage).orElse(List.of())) {
      tags.add(TestTag.create(number.toString()));
    }
    if (spec != null) {
      tags.add(specTag(spec));
      tags.add(TestTag.create("level-" + level.label()));
    }
    return Collections.unmodifiableSet(tags);
  }

  private static TestTag specTag(Specification spec) {
    return TestTag.create("spec-" + spec.id());
  }
}
