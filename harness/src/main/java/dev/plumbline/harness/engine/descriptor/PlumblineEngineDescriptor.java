package dev.plumbline.harness.engine.descriptor;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Build;
import dev.plumbline.harness.engine.jupiter.JupiterEngine;
import dev.plumbline.harness.gate.SurefireRules;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** The root. Its children are section classes, classes of cases and coverage classes. */
public final class PlumblineEngineDescriptor extends EngineDescriptor {
  public static final String ENGINE_ID = "plumbline";

  private final Build build;
  private final @Nullable JupiterEngine jupiter;
  private final CaseSelection cases;
  private final int selectedClasses;
  private Set<DeclaredTest> discovered = Set.of();

  /**
   * @param jupiter null if no section class is selected
   * @param selectedClasses how many classes of any kind the launcher named
   */
  public PlumblineEngineDescriptor(
      UniqueId uniqueId,
      Build build,
      @Nullable JupiterEngine jupiter,
      CaseSelection cases,
      int selectedClasses) {
    super(uniqueId, "Plumbline");
    this.build = build;
    this.jupiter = jupiter;
    this.cases = cases;
    this.selectedClasses = selectedClasses;
  }

  public Build build() {
    return build;
  }

  public @Nullable JupiterEngine jupiter() {
    return jupiter;
  }

  public CaseSelection cases() {
    return cases;
  }

  public int selectedClasses() {
    return selectedClasses;
  }

  /** Whether the build wants the coverage check, and will not come to this class by itself. */
  public boolean overlooks(Class<?> coverageClass) {
    return build.isWhole()
        && selectedClasses > 0
        && (selectedClasses > 1 || !SurefireRules.isUsualName(coverageClass.getName()));
  }

  /** Call it when discovery ends, before the launcher applies its filters. */
  public void noteTests() {
    discovered = testsBelow(this, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  public List<DeclaredTest> filteredOut() {
    Set<DeclaredTest> left = testsBelow(this, Collections.newSetFromMap(new IdentityHashMap<>()));
    return discovered.stream().filter(test -> !left.contains(test)).toList();
  }

  private static Set<DeclaredTest> testsBelow(TestDescriptor node, Set<DeclaredTest> found) {
    if (node instanceof CaseDescriptor one) {
      found.add(one.test());
    } else if (node instanceof MirrorDescriptor mirror) {
      found.addAll(mirror.tests());
    }
    node.getChildren().forEach(child -> testsBelow(child, found));
    return found;
  }

  /** Drops from Jupiter's tree what the launcher's filters have dropped from ours. */
  @Override
  public void prune() {
    if (jupiter != null) {
      MirrorDescriptor.align(this, jupiter.root());
    }
  }
}
