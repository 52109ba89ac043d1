package dev.plumbline.harness.engine.descriptor;

import java.util.LinkedHashSet;
import java.util.Set;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;

/** Stands for a test or container that Jupiter registered while running. */
public final class DynamicMirrorDescriptor extends AbstractTestDescriptor {
  private final Type type;
  private final String legacyReportingName;
  private final Set<TestTag> tags;

  public DynamicMirrorDescriptor(TestDescriptor parent, TestDescriptor original) {
    super(original.getUniqueId(), original.getDisplayName(), original.getSource().orElse(null));
    type = original.getType();
    legacyReportingName = original.getLegacyReportingName();
    Set<TestTag> inherited = parent.getTags();
    Set<TestTag> own = original.getTags();
    if (inherited.containsAll(own)) {
      tags = inherited;
    } else {
      tags = new LinkedHashSet<>(inherited);
      tags.addAll(own);
    }
    // Not among the parent's children, a set that parallel cases would contend for.
    setParent(parent);
  }

  @Override
  public Type getType() {
    return type;
  }

  @Override
  public Set<TestTag> getTags() {
    return tags;
  }

  @Override
  public String getLegacyReportingName() {
    return legacyReportingName;
  }
}
