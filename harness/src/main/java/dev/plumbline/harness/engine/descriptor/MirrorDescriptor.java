package dev.plumbline.harness.engine.descriptor;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.OwnCopy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** Stands for a class or method that Jupiter discovered, with our tags added to its own. */
public final class MirrorDescriptor extends AbstractTestDescriptor {
  private final TestDescriptor original;
  private final Set<TestTag> tags;
  private final List<DeclaredTest> tests = new ArrayList<>(1);

  /** A class, or another container that methods stand in. */
  public MirrorDescriptor(TestDescriptor original) {
    this(original, original.getTags());
  }

  /** A method. */
  public MirrorDescriptor(TestDescriptor original, Set<TestTag> tags, DeclaredTest test) {
    this(original, tags);
    tests.add(test);
  }

  private MirrorDescriptor(TestDescriptor original, Set<TestTag> tags) {
    super(original.getUniqueId(), original.getDisplayName(), original.getSource().orElse(null));
    this.original = original;
    this.tags = tags;
  }

  /** Of a leaf: its method, or all those of a parameterized class. Empty for any other. */
  public List<DeclaredTest> tests() {
    return tests;
  }

  /** The engine's copy of the class that a child of the root stands for. */
  public static Class<?> classOf(TestDescriptor topLevelClass) {
    return OwnCopy.of(((ClassSource) topLevelClass.getSource().orElseThrow()).getJavaClass());
  }

  /** The names of the classes around a descriptor, followed by its own if it is a further one. */
  public static List<String> classNames(List<String> outer, TestDescriptor descriptor) {
    if (!(descriptor.getSource().orElse(null) instanceof ClassSource source)
        || outer.contains(source.getClassName())) {
      return outer;
    }
    List<String> names = new ArrayList<>(outer);
    names.add(source.getClassName());
    return names;
  }

  /** The mirrors among the children of a descriptor. */
  public static List<MirrorDescriptor> childrenOf(TestDescriptor parent) {
    List<MirrorDescriptor> mirrors = new ArrayList<>();
    for (TestDescriptor child : parent.getChildren()) {
      if (child instanceof MirrorDescriptor mirror) {
        mirrors.add(mirror);
      }
    }
    return mirrors;
  }

  /** Makes the tree below {@code original} that below {@code parent}, and prunes both. */
  static void align(TestDescriptor parent, TestDescriptor original) {
    List<MirrorDescriptor> mirrors = childrenOf(parent);
    for (MirrorDescriptor mirror : mirrors) {
      if (mirror.tests.isEmpty()) {
        mirror.pruneWithOriginal();
      }
    }
    mirrors.removeIf(mirror -> mirror.getParent().isEmpty());
    if (original.getChildren().size() > mirrors.size()) {
      Set<TestDescriptor> kept = new HashSet<>();
      mirrors.forEach(mirror -> kept.add(mirror.original));
      for (TestDescriptor child : List.copyOf(original.getChildren())) {
        if (!kept.contains(child)) {
          child.removeFromHierarchy();
        }
      }
    }
  }

  private void pruneWithOriginal() {
    align(this, original);
    if (getChildren().isEmpty()) {
      removeFromHierarchy();
      return;
    }
    original.prune();
    if (original.getChildren().isEmpty()) {
      // A parameterized class has put its methods away, and registers them again for each case.
      Set<DeclaredTest> all = new LinkedHashSet<>();
      getDescendants().forEach(node -> all.addAll(((MirrorDescriptor) node).tests));
      tests.addAll(all);
      childrenOf(this).forEach(this::removeChild);
    }
  }

  /** Takes a class out of what Jupiter will run. The launcher still sees it. */
  public void withholdFromJupiter() {
    original.removeFromHierarchy();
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
