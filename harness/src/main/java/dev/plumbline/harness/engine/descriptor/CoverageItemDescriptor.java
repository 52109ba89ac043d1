package dev.plumbline.harness.engine.descriptor;

import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.results.TestResult;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;

/** A test that has no code: the coverage check, an uncovered item, or a failure of the run. */
public final class CoverageItemDescriptor extends AbstractTestDescriptor {
  private final Set<TestTag> tags;
  private @Nullable TestResult uncovered;
  private @Nullable String failure;

  /** Its source is the manifest, since no method exists that a launcher could look up. */
  private CoverageItemDescriptor(
      CoverageClassDescriptor parent, String id, String name, Set<TestTag> tags) {
    super(
        parent.getUniqueId().append("item", id),
        name,
        ClasspathResourceSource.from(Specification.resourceOf(parent.coverageClass())));
    this.tags = tags;
  }

  static CoverageItemDescriptor check(CoverageClassDescriptor parent, Set<TestTag> tags) {
    return new CoverageItemDescriptor(parent, "check", "coverage check", tags);
  }

  static CoverageItemDescriptor probe(CoverageClassDescriptor parent, Set<TestTag> tags) {
    return new CoverageItemDescriptor(parent, "probe", "probe", tags);
  }

  static CoverageItemDescriptor uncovered(
      CoverageClassDescriptor parent, TestResult entry, Set<TestTag> tags) {
    CoverageItemDescriptor item =
        new CoverageItemDescriptor(parent, entry.id(), entry.name(), tags);
    item.uncovered = entry;
    return item;
  }

  public static CoverageItemDescriptor failure(
      CoverageClassDescriptor parent, String name, String message) {
    CoverageItemDescriptor item = new CoverageItemDescriptor(parent, name, name, Set.of());
    item.failure = message;
    return item;
  }

  public boolean isCheck() {
    return uncovered == null && failure == null;
  }

  public @Nullable TestResult uncoveredEntry() {
    return uncovered;
  }

  public @Nullable String failureMessage() {
    return failure;
  }

  @Override
  public Type getType() {
    return Type.TEST;
  }

  @Override
  public Set<TestTag> getTags() {
    return tags;
  }
}
