package dev.plumbline.harness.engine;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.manifest.io.Nearest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.DiscoveryIssue;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** Builds the engine's tree for one request. */
final class Discovery {
  private static final FilterResult KEEP = FilterResult.included(null);
  private static final FilterResult DROP = FilterResult.excluded(null);

  private final EngineDiscoveryRequest request;
  private final UniqueId engineId;
  private final Selection selection;
  private final @Nullable String onlyTest;
  private final Tags tags = new Tags();
  private final Map<Class<?>, SpecClass> classes = new HashMap<>();

  /** By the id of their leaf. A parameterized class becomes a leaf only after filters have run. */
  private final Map<UniqueId, List<DeclaredTest>> testsAt = new HashMap<>();

  Discovery(EngineDiscoveryRequest request, UniqueId engineId) {
    this.request = request;
    this.engineId = engineId;
    this.selection = new Selection(request, engineId);
    this.onlyTest = new Settings(request.getConfigurationParameters()).onlyTest().orElse(null);
  }

  RootNode discover() {
    Jupiter jupiter =
        selection.forJupiter.isEmpty()
            ? null
            : new Jupiter(request, selection.forJupiter, this::takeIfOurs);
    RootNode root = new RootNode(engineId, jupiter);
    if (jupiter != null) {
      for (TestDescriptor top : jupiter.root().getChildren()) {
        SpecClass owner = specClass(SpecClass.pathTo(top).get(0));
        root.addChild(mirror(engineId, top, owner.spec()));
        warnIfUncovered(owner);
      }
    }
    selection.coverageClasses.forEach(type -> addCoverage(root, type));
    Handover.take(engineId, classes.values());
    return root;
  }

  private SpecClass specClass(Class<?> type) {
    return classes.computeIfAbsent(type, SpecClass::of);
  }

  private FilterResult takeIfOurs(TestDescriptor descriptor) {
    if (!(descriptor.getSource().orElse(null) instanceof MethodSource source)) {
      return KEEP;
    }
    List<Class<?>> path = SpecClass.pathTo(descriptor);
    DeclaredTest test = specClass(path.get(0)).take(path, source.getJavaMethod());
    if (test == null || (onlyTest != null && !test.isSelectedBy(onlyTest))) {
      return DROP;
    }
    testsAt.put(descriptor.getUniqueId(), List.of(test));
    if (test.hasCases()) {
      for (TestDescriptor ancestor : descriptor.getAncestors()) {
        testsAt.computeIfAbsent(ancestor.getUniqueId(), id -> new ArrayList<>()).add(test);
      }
    }
    return KEEP;
  }

  private MirrorNode mirror(
      UniqueId parentId, TestDescriptor original, @Nullable Specification spec) {
    Set<? extends TestDescriptor> children = original.getChildren();
    if (children.isEmpty()) {
      List<DeclaredTest> tests = testsAt.getOrDefault(original.getUniqueId(), List.of());
      boolean partial =
          !original.isTest()
              && (selection.isPartial(original.getUniqueId())
                  || (onlyTest != null && onlyTest.contains("[")));
      return new MirrorNode(
          parentId, original, tests, tags.of(spec, tests, original.getTags()), partial);
    }
    MirrorNode node = new MirrorNode(parentId, original, List.of(), original.getTags(), false);
    children.forEach(child -> node.addChild(mirror(node.getUniqueId(), child, spec)));
    return node;
  }

  private void warnIfUncovered(SpecClass owner) {
    if (owner.coverageClass() == null) {
      String message =
          owner.type().getName()
              + " has @SpecSection, but no @SpecCoverage class stands in its package or above it,"
              + " so coverage is not checked and no results are written.";
      request
          .getDiscoveryListener()
          .issueEncountered(
              engineId,
              DiscoveryIssue.builder(DiscoveryIssue.Severity.WARNING, message)
                  .source(ClassSource.from(owner.type()))
                  .build());
    }
  }

  private void addCoverage(RootNode root, Class<?> type) {
    CoverageNode node = new CoverageNode(engineId, type);
    Specification spec = Specification.find(type);
    if (onlyTest == null || spec == null) {
      node.addItems(tags, selection::includes);
    } else if (testsAt.isEmpty() && spec.declarations().classOf(onlyTest).isEmpty()) {
      List<String> ids = spec.declarations().tests().stream().map(DeclaredTest::id).toList();
      String cure = Nearest.suggest(onlyTest, ids, "Copy an id from the results.");
      node.addFailure(Settings.TEST, "No test has the id " + onlyTest + ". " + cure);
    }
    if (!node.getChildren().isEmpty()) {
      root.addChild(node);
    }
  }
}
