package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Build;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.CaseSelection;
import dev.plumbline.harness.engine.descriptor.CoverageClassDescriptor;
import dev.plumbline.harness.engine.descriptor.CoverageItemDescriptor;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.engine.jupiter.JupiterEngine;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.manifest.io.Nearest;
import java.util.List;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;

/** Builds the engine's tree for one request. */
public final class EngineDiscoverer {
  private final EngineDiscoveryRequest request;
  private final UniqueId engineId;
  private final Settings settings;
  private final DiscoveryWarnings warnings;
  private final SelectorResolver selectors;

  public EngineDiscoverer(EngineDiscoveryRequest request, UniqueId engineId) {
    this.request = request;
    this.engineId = engineId;
    this.settings = new Settings(request.getConfigurationParameters());
    this.warnings = new DiscoveryWarnings(request.getDiscoveryListener(), engineId);
    this.selectors = new SelectorResolver(request, engineId, warnings);
  }

  public TestDescriptor discover() {
    CaseSelection cases = new CaseSelection(selectors.forJupiter());
    JupiterEngine jupiter =
        selectors.forJupiter().isEmpty()
            ? null
            : new JupiterEngine(request, engineId, cases.selectorsForJupiter());
    int classCount = request.getSelectorsByType(ClassSelector.class).size();
    PlumblineEngineDescriptor root =
        new PlumblineEngineDescriptor(engineId, Build.of(settings), jupiter, cases, classCount);
    if (jupiter != null) {
      SectionClassResolver resolver = new SectionClassResolver(settings, warnings);
      jupiter.root().getChildren().forEach(top -> resolver.resolve(top).ifPresent(root::addChild));
      JupiterPostDiscoveryFilter.exclude(engineId, resolver.taken());
    }
    boolean foundTests = !root.getChildren().isEmpty();
    selectors.coverageClasses().forEach(type -> addCoverageClass(root, type, foundTests));
    return root;
  }

  private void addCoverageClass(PlumblineEngineDescriptor root, Class<?> type, boolean foundTests) {
    Specification spec = Specification.find(type, settings);
    if (spec != null && spec.declarations().isReplaced()) {
      return;
    }
    CoverageClassDescriptor descriptor = new CoverageClassDescriptor(engineId, type);
    String onlyTest = settings.onlyTest().orElse(null);
    if (onlyTest == null || spec == null) {
      addItems(descriptor, root.build());
    } else if (!foundTests && spec.declarations().classOf(onlyTest).isEmpty()) {
      List<String> ids = spec.declarations().tests().stream().map(DeclaredTest::id).toList();
      String cure = Nearest.suggest(onlyTest, ids, "Copy an id from the results.");
      descriptor.addChild(
          CoverageItemDescriptor.failure(
              descriptor, Settings.TEST, "No test has the id " + onlyTest + ". " + cure));
    }
    if (TestDescriptor.containsTests(descriptor)) {
      root.addChild(descriptor);
    }
  }

  private void addItems(CoverageClassDescriptor descriptor, Build build) {
    for (CoverageItemDescriptor item : descriptor.items(settings)) {
      if (selectors.includes(item.getUniqueId())) {
        descriptor.addChild(item);
      }
    }
    if (descriptor.getChildren().isEmpty()) {
      descriptor.expectDynamicItem();
    } else if (build.isWhole()) {
      descriptor.insistOnCheck(settings);
    }
  }
}
