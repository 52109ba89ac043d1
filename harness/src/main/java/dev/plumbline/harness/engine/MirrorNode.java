package dev.plumbline.harness.engine;

import dev.plumbline.harness.declared.DeclaredTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;

/** Stands for a class or method that Jupiter discovered, with our tags added to its own. */
final class MirrorNode extends AbstractTestDescriptor {
  final TestDescriptor original;

  /** Of a leaf: its method, or all those of a parameterized class. */
  final List<DeclaredTest> tests;

  /** Whether only some of a leaf's cases are selected. */
  final boolean partial;

  private final Set<TestTag> tags;

  MirrorNode(
      UniqueId parentId,
      TestDescriptor original,
      List<DeclaredTest> tests,
      Set<TestTag> tags,
      boolean partial) {
    super(
        parentId.append(original.getUniqueId().getLastSegment()),
        original.getDisplayName(),
        original.getSource().orElse(null));
    this.original = original;
    this.tests = tests;
    this.tags = tags;
    this.partial = partial;
  }

  List<MirrorNode> mirrors() {
    return of(this);
  }

  /** A copy of the mirrors among a node's children. */
  static List<MirrorNode> of(TestDescriptor parent) {
    List<MirrorNode> mirrors = new ArrayList<>();
    for (TestDescriptor child : parent.getChildren()) {
      if (child instanceof MirrorNode mirror) {
        mirrors.add(mirror);
      }
    }
    return mirrors;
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

  @Override
  public boolean mayRegisterTests() {
    return !tests.isEmpty() && !original.isTest();
  }
}
