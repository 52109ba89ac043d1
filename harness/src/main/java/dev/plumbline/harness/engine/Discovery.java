package dev.plumbline.harness.engine;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.manifest.io.Nearest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.DiscoveryIssue;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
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

  /** Classes that Jupiter's own engine has discovered already, which halves our cost. */
  private final Map<Class<?>, TestDescriptor> adopted = new LinkedHashMap<>();

  /** By the id of their leaf. A parameterized class becomes a leaf only after filters have run. */
  private final Map<UniqueId, List<Found>> foundAt = new HashMap<>();

  private record Found(DeclaredTest test, TestDescriptor descriptor) {}

  Discovery(EngineDiscoveryRequest request, UniqueId engineId) {
    this.request = request;
    this.engineId = engineId;
    this.selection = new Selection(request, engineId);
    this.onlyTest = new Settings(request.getConfigurationParameters()).onlyTest().orElse(null);
  }

  RootNode discover() {
    RootNode root = new RootNode(engineId);
    Set<Class<?>> whole = selection.wholeClasses();
    if (!whole.isEmpty() && Handover.willOffer(engineId, whole, adopted)) {
      root.fillLater(() -> fill(root));
    } else {
      fill(root);
    }
    return root;
  }

  private void fill(RootNode root) {
    Handover.withdraw(engineId);
    if (!selection.forJupiter.isEmpty()) {
      List<DiscoverySelector> rest = new ArrayList<>(selection.forJupiter);
      rest.removeIf(s -> s instanceof ClassSelector c && adopted.containsKey(c.getJavaClass()));
      Jupiter jupiter = new Jupiter(request, rest, adopted.values(), this::takeIfOurs);
      root.jupiter = jupiter;
      for (TestDescriptor top : jupiter.root().getChildren()) {
        SpecClass owner = specClass(SpecClass.pathTo(top).get(0));
        root.addChild(mirror(engineId, top, owner.spec()));
        warnIfUncovered(owner);
      }
    }
    selection.coverageClasses.forEach(type -> addCoverage(root, type));
    Handover.take(engineId, classes.values());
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
    Found found = new Found(test, descriptor);
    foundAt.put(descriptor.getUniqueId(), List.of(found));
    if (test.hasCases()) {
      for (TestDescriptor ancestor : descriptor.getAncestors()) {
        foundAt.computeIfAbsent(ancestor.getUniqueId(), id -> new ArrayList<>()).add(found);
      }
    }
    return KEEP;
  }

  private MirrorNode mirror(
      UniqueId parentId, TestDescriptor original, @Nullable Specification spec) {
    if (original.getChildren().isEmpty()) {
      return mirrorLeaf(parentId, original, spec);
    }
    MirrorNode node = new MirrorNode(parentId, original, original.getTags(), false);
    original.getChildren().forEach(child -> node.addChild(mirror(node.getUniqueId(), child, spec)));
    return node;
  }

  private MirrorNode mirrorLeaf(
      UniqueId parentId, TestDescriptor original, @Nullable Specification spec) {
    List<Found> methods = foundAt.getOrDefault(original.getUniqueId(), List.of());
    boolean partial =
        !original.isTest()
            && (selection.isPartial(original.getUniqueId())
                || (onlyTest != null && onlyTest.contains("[")));
    if (original.getSource().orElse(null) instanceof MethodSource) {
      DeclaredTest test = methods.get(0).test;
      MirrorNode node = new MirrorNode(parentId, original, tags.of(spec, test, original), partial);
      node.tests.add(test);
      return node;
    }
    MirrorNode node = new MirrorNode(parentId, original, original.getTags(), partial);
    for (Found method : methods) {
      node.offer(method.test, method.descriptor, tags.of(spec, method.test, method.descriptor));
    }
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
    } else if (foundAt.isEmpty() && spec.declarations().classOf(onlyTest).isEmpty()) {
      List<String> ids = spec.declarations().tests().stream().map(DeclaredTest::id).toList();
      String cure = Nearest.suggest(onlyTest, ids, "Copy an id from the results.");
      node.addFailure(Settings.TEST, "No test has the id " + onlyTest + ". " + cure);
    }
    if (!node.getChildren().isEmpty()) {
      root.addChild(node);
    }
  }
}
