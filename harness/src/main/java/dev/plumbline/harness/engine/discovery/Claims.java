package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.Framework;
import dev.plumbline.harness.engine.descriptor.Tags;
import dev.plumbline.harness.engine.spec.ClassTests;
import org.jspecify.annotations.Nullable;

/** Decides which of Jupiter's spec tests our engine takes from Jupiter's own. */
record Claims(boolean leavesAllWithJupiter, @Nullable Discovery discovery) {

  /**
   * Those of section classes. A cited test stays where it is, unless it is asked for by a tag that
   * only our engine can give it.
   */
  boolean takes(DeclaredTest written, ClassTests tests) {
    if (leavesAllWithJupiter || !written.isOf(Framework.JUPITER)) {
      return false;
    }
    if (written.isMirrored()) {
      return true;
    }
    if (discovery == null || !discovery.hasFilters() || tests.spec() == null) {
      return false;
    }
    DeclaredTest test = tests.here(written);
    return test != null
        && discovery.effectOfOurTags(tests.spec(), test, Tags.written(test))
            == Discovery.TagEffect.INCLUDES
        && test.classes().stream().noneMatch(Framework::needsJupitersIds);
  }
}
