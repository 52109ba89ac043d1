package dev.plumbline.harness.engine;

import java.util.LinkedHashSet;
import java.util.Set;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.launcher.TestIdentifier;

/** Stands for a test or container that Jupiter registered while running. */
final class CaseNode extends AbstractTestDescriptor {
  private final TestIdentifier original;
  private final Set<TestTag> tags;

  CaseNode(TestDescriptor parent, TestIdentifier original) {
    super(
        parent.getUniqueId().append(original.getUniqueIdObject().getLastSegment()),
        original.getDisplayName(),
        original.getSource().orElse(null));
    this.original = original;
    Set<TestTag> inherited = parent.getTags();
    if (inherited.containsAll(original.getTags())) {
      tags = inherited;
    } else {
      tags = new LinkedHashSet<>(inherited);
      tags.addAll(original.getTags());
    }
    // Not among the parent's children, a set that parallel cases would contend for.
    setParent(parent);
  }

  @Override
  public Type getType() {
    return original.getType();
  }

  @Override
  public Set<TestTag> getTags() {
    return tags;
  }

  @Override
  public String getLegacyReportingName() {
    return original.getLegacyReportingName();
  }
}
