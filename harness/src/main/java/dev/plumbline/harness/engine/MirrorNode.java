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
  final List<DeclaredTest> tests = new ArrayList<>(1);

  /** Whether only some of a leaf's cases are selected. */
  final boolean partial;

  private final Set<TestTag> tags;

  MirrorNode(UniqueId parentId, TestDescriptor original, Set<TestTag> tags, boolean partial) {
    super(
        parentId.append(original.getUniqueId().getLastSegment()),
        original.getDisplayName(),
        original.getSource().orElse(null));
    this.original = original;
    this.tags = tags;
    this.partial = partial;
  }

  /**
   * Shows filters a method of a parameterized class. As in Jupiter, it leaves the tree on pruning,
   * and comes back for each case of the class.
   */
  void offer(DeclaredTest test, TestDescriptor method, Set<TestTag> methodTags) {
    addChild(new Offer(getUniqueId(), test, method, methodTags));
  }

  @Override
  public void prune() {
    if (tests.isEmpty()) {
      for (TestDescriptor child : List.copyOf(getChildren())) {
        if (child instanceof Offer offer) {
          tests.add(offer.test);
          removeChild(offer);
        }
      }
    }
    super.prune();
  }

  List<MirrorNode> mirrors() {
    List<MirrorNode> mirrors = new ArrayList<>();
    for (TestDescriptor child : getChildren()) {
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

  private static final class Offer extends AbstractTestDescriptor {
    final DeclaredTest test;
    private final Set<TestTag> tags;

    Offer(UniqueId parentId, DeclaredTest test, TestDescriptor method, Set<TestTag> tags) {
      super(
          parentId.append("offer", test.id()),
          method.getDisplayName(),
          method.getSource().orElse(null));
      this.test = test;
      this.tags = tags;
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
}
