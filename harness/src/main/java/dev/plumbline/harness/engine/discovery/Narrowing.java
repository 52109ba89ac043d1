package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.CoverageItemDescriptor;
import dev.plumbline.manifest.SectionNumber;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestTag;

/** Which spec tests the settings {@code plumbline.test} and {@code plumbline.section} leave. */
record Narrowing(@Nullable String onlyTest, boolean bySection, List<SectionNumber> sections) {

  static Narrowing of(Settings settings) {
    List<String> sections = settings.sections();
    return new Narrowing(
        settings.onlyTest().orElse(null),
        !sections.isEmpty(),
        sections.stream().flatMap(text -> SectionNumber.tryParse(text).stream()).toList());
  }

  boolean keeps(DeclaredTest test) {
    // Cases that could not be listed may be of any section.
    return (onlyTest == null || test.isSelectedBy(onlyTest))
        && (!bySection || !test.trouble().isEmpty() || test.isIn(sections));
  }

  /** The coverage check is in no section. */
  boolean keeps(CoverageItemDescriptor item) {
    return !bySection
        || sections.stream().anyMatch(s -> item.getTags().contains(TestTag.create(s.toString())));
  }
}
