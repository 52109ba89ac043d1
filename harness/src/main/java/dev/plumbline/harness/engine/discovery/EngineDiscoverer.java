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
import dev.plumbline.harness.engine.spec.TestFinder;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.Nearest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;

/** Builds the engine's tree for one request. */
public final class EngineDiscoverer {
  private final EngineDiscoveryRequest request;
  private final UniqueId engineId;
  private final Settings settings;
  private final Narrowing narrowing;
  private final TestFinder finder;
  private final Claims claims;
  private final SelectorResolver selectors;

  public EngineDiscoverer(EngineDiscoveryRequest request, UniqueId engineId) {
    this.request = request;
    this.engineId = engineId;
    this.settings = new Settings(request.getConfigurationParameters());
    this.narrowing = Narrowing.of(settings);
    this.finder = new TestFinder(settings);
    this.claims = new Claims(settings.leavesSectionsWithJupiter(), Discovery.current());
    this.selectors = new SelectorResolver(request, engineId, finder, claims, narrowing);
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
      SectionClassResolver resolver =
          new SectionClassResolver(
              finder,
              claims,
              narrowing,
              request.getSelectorsByType(UniqueIdSelector.class).stream()
                  .map(UniqueIdSelector::getUniqueId)
                  .toList());
      jupiter.root().getChildren().forEach(top -> resolver.resolve(top).ifPresent(root::addChild));
      if (claims.discovery() != null) {
        claims.discovery().take(engineId, resolver.taken());
      }
    }
    selectors.ownNodes().forEach(root::addChild);
    boolean foundTests = !root.getChildren().isEmpty();
    selectors.coverageClasses().forEach(type -> addCoverageClass(root, type, foundTests));
    root.noteTests();
    return root;
  }

  private void addCoverageClass(PlumblineEngineDescriptor root, Class<?> type, boolean foundTests) {
    Specification spec = finder.spec(type);
    if (spec != null && spec.declarations().isReplaced()) {
      return;
    }
    CoverageClassDescriptor descriptor = new CoverageClassDescriptor(engineId, type);
    String onlyTest = narrowing.onlyTest();
    if (onlyTest == null || spec == null) {
      addItems(descriptor, root.build(), spec != null);
    } else if (!foundTests
        && specs()
            .flatMap(one -> one.declarations().tests().stream())
            .noneMatch(test -> test.isSelectedBy(onlyTest))) {
      List<String> ids = spec.declarations().tests().stream().map(DeclaredTest::id).toList();
      String cure = Nearest.suggest(onlyTest, ids, "Copy an id from the results.");
      descriptor.addChild(
          CoverageItemDescriptor.failure(
              descriptor, Settings.TEST, "No test has the id " + onlyTest + ". " + cure));
    }
    if (spec != null) {
      unknownSection()
          .map(message -> CoverageItemDescriptor.failure(descriptor, Settings.SECTION, message))
          .ifPresent(descriptor::addChild);
    }
    if (TestDescriptor.containsTests(descriptor)) {
      root.addChild(descriptor);
    }
  }

  private void addItems(CoverageClassDescriptor descriptor, Build build, boolean isReadable) {
    for (CoverageItemDescriptor item : descriptor.items(settings)) {
      if (selectors.includes(item.getUniqueId()) && (!isReadable || narrowing.keeps(item))) {
        descriptor.addChild(item);
      }
    }
    if (descriptor.getChildren().isEmpty() && !narrowing.bySection()) {
      descriptor.expectDynamicItem();
    } else if (build.isWhole()) {
      descriptor.insistOnCheck(settings);
    }
  }

  private Optional<String> unknownSection() {
    return settings.sections().stream()
        .filter(
            text ->
                SectionNumber.tryParse(text)
                    .filter(
                        number -> specs().anyMatch(s -> !s.manifest().subtree(number).isEmpty()))
                    .isEmpty())
        .findFirst()
        .map(text -> "The manifest has no section \"" + text + "\". Give a number such as 5.3.");
  }

  private Stream<Specification> specs() {
    return selectors.coverageClasses().stream()
        .flatMap(type -> Stream.ofNullable(finder.spec(type)));
  }
}
