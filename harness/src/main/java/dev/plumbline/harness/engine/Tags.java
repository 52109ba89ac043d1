package dev.plumbline.harness.engine;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.SectionNumber;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;

/** Makes the tags of tests. Those of one section and level are shared. */
final class Tags {
  private final Map<List<@Nullable Object>, Set<TestTag>> known = new HashMap<>();

  Set<TestTag> of(@Nullable Specification spec, DeclaredTest test, TestDescriptor original) {
    Set<TestTag> ours = of(spec, test.section(), spec == null ? Level.MUST : spec.levelOf(test));
    Set<TestTag> own = original.getTags();
    if (own.isEmpty()) {
      return ours;
    }
    Set<TestTag> all = new LinkedHashSet<>(own);
    all.addAll(ours);
    return all;
  }

  Set<TestTag> of(@Nullable Specification spec, String section, Level level) {
    return known.computeIfAbsent(
        Arrays.asList(spec, section, level), key -> create(spec, section, level));
  }

  /** The check has no section's tag, so a run of one subtree leaves it out. */
  Set<TestTag> ofCheck(@Nullable Specification spec) {
    TestTag check = TestTag.create("coverage-check");
    return spec == null ? Set.of(check) : Set.of(check, specTag(spec));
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
    return TestTag.create("spec-" + spec.manifest().spec().id());
  }
}
