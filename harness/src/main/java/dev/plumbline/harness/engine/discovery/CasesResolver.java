package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.TestCode;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import dev.plumbline.harness.engine.descriptor.CaseDescriptor;
import dev.plumbline.harness.engine.descriptor.CasesDescriptor;
import dev.plumbline.harness.engine.descriptor.Tags;
import dev.plumbline.harness.engine.spec.ClassTests;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.IterationSelector;
import org.junit.platform.engine.discovery.MethodSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;

/** Builds the nodes of the selected cases of {@code @SpecCases} methods. */
final class CasesResolver {
  private final UniqueId engineId;
  private final Narrowing narrowing;
  private final Tags tags = new Tags();
  private final Map<UniqueId, CasesDescriptor> containers = new LinkedHashMap<>();
  private final Set<String> added = new HashSet<>();

  CasesResolver(UniqueId engineId, Narrowing narrowing) {
    this.engineId = engineId;
    this.narrowing = narrowing;
  }

  /** Adds the cases of a class that a selector names, be it of a class, a method or an id. */
  void add(ClassTests tests, DiscoverySelector selector) {
    Map<MethodInfo, Integer> counts = new HashMap<>();
    for (DeclaredTest written : tests.written()) {
      if (written.code() instanceof TestCode.OfCase code) {
        int index = counts.merge(code.method(), 1, Integer::sum) - 1;
        DeclaredTest test = tests.here(written);
        if (test != null && narrowing.keeps(test) && selects(selector, test, code, index)) {
          add(tests, test, code);
        }
      }
    }
  }

  List<CasesDescriptor> classes() {
    return containers.values().stream().filter(node -> node.getParent().isEmpty()).toList();
  }

  private void add(ClassTests tests, DeclaredTest test, TestCode.OfCase code) {
    if (!added.add(test.className() + " " + test.id())) {
      return;
    }
    CasesDescriptor type =
        containers.computeIfAbsent(
            CasesDescriptor.idOf(engineId, test), id -> new CasesDescriptor(id, tests.type()));
    type.addChild(
        new CaseDescriptor(engineId, test, code, tags.of(tests.spec(), test, Tags.written(test))));
  }

  private boolean selects(
      DiscoverySelector selector, DeclaredTest test, TestCode.OfCase code, int index) {
    if (selector instanceof UniqueIdSelector byId) {
      return CaseDescriptor.idOf(engineId, test).hasPrefix(byId.getUniqueId());
    }
    if (selector instanceof IterationSelector iteration) {
      return iteration.getIterationIndices().contains(index)
          && selects(iteration.getParentSelector(), test, code, index);
    }
    return selector instanceof MethodSelector method
        ? method.getMethodName().equals(code.method().name())
        : selector instanceof ClassSelector;
  }
}
