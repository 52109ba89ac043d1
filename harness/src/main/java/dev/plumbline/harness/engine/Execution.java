package dev.plumbline.harness.engine;

import dev.plumbline.harness.declared.CoverageClasses;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;

/** One execution of the engine. All its state is here, so that several can share a JVM. */
final class Execution {
  private final ExecutionRequest request;
  private final RootNode root;
  private final EngineExecutionListener listener;
  private final Settings settings;
  private final Relay relay;
  private final List<SpecRun> runs = new ArrayList<>();
  private final List<Runnable> checks = new ArrayList<>();

  private final @Nullable Consumer<Results> receiver;

  Execution(ExecutionRequest request, @Nullable Consumer<Results> receiver) {
    this.receiver = receiver;
    this.request = request;
    this.root = (RootNode) request.getRootTestDescriptor();
    this.listener = request.getEngineExecutionListener();
    this.settings = new Settings(request.getConfigurationParameters());
    this.relay = new Relay(listener, settings.onlyTest().orElse(null));
  }

  void execute() {
    listener.executionStarted(root);
    try {
      nodesBySpec().forEach(this::start);
      if (root.jupiter != null && !relay.classes().isEmpty()) {
        keepOnly(relay.classes(), root.jupiter.root());
        root.jupiter.execute(request, relay);
        relay.finish();
      }
      checks.forEach(Runnable::run);
    } finally {
      finishFrom(0);
    }
    listener.executionFinished(root, TestExecutionResult.successful());
  }

  private void finishFrom(int index) {
    if (index < runs.size()) {
      try {
        runs.get(index).finish();
      } finally {
        finishFrom(index + 1);
      }
    }
  }

  /** Outer packages come first, so that a spec keeps its file name when one below it joins. */
  private Map<Class<?>, List<TestDescriptor>> nodesBySpec() {
    Map<Class<?>, List<TestDescriptor>> nodes =
        new TreeMap<>(
            Comparator.<Class<?>, String>comparing(Class::getPackageName)
                .thenComparing(Class::getName));
    for (TestDescriptor node : root.getChildren()) {
      Class<?> coverage = coverageClassOf(node);
      if (coverage == null) {
        relay.add((MirrorNode) node, new Judge());
      } else {
        nodes.computeIfAbsent(coverage, type -> new ArrayList<>()).add(node);
      }
    }
    return nodes;
  }

  private static @Nullable Class<?> coverageClassOf(TestDescriptor node) {
    return node instanceof CoverageNode coverage
        ? coverage.type
        : CoverageClasses.above(SpecClass.pathTo(node).get(0)).orElse(null);
  }

  private void start(Class<?> coverageClass, List<TestDescriptor> nodes) {
    SpecRun run;
    try {
      run = SpecRun.start(coverageClass, settings, Journal.of(request, settings), receiver);
    } catch (InputException e) {
      refuse(nodes, String.valueOf(e.getMessage()));
      return;
    }
    runs.add(run);
    for (TestDescriptor node : nodes) {
      if (node instanceof CoverageNode coverage) {
        checks.add(() -> coverage.execute(run, listener));
      } else {
        relay.add((MirrorNode) node, run.judge());
      }
    }
  }

  /** Bad input fails one class, and not hundreds with the same words. */
  private void refuse(List<TestDescriptor> nodes, String problem) {
    TestDescriptor last = nodes.get(nodes.size() - 1);
    nodes.subList(0, nodes.size() - 1).forEach(n -> listener.executionSkipped(n, problem));
    listener.executionStarted(last);
    listener.executionFinished(
        last, TestExecutionResult.failed(JUnitResults.traceless(new InputException(problem))));
  }

  /** Drops from Jupiter's tree what the outer launcher's filters dropped from ours. */
  private static void keepOnly(List<MirrorNode> mirrors, TestDescriptor parent) {
    if (parent.getChildren().size() > mirrors.size()) {
      Set<TestDescriptor> kept = new HashSet<>();
      mirrors.forEach(mirror -> kept.add(mirror.original));
      for (TestDescriptor child : List.copyOf(parent.getChildren())) {
        if (!kept.contains(child)) {
          child.removeFromHierarchy();
        }
      }
    }
    for (MirrorNode mirror : mirrors) {
      if (mirror.tests.isEmpty()) {
        keepOnly(mirror.mirrors(), mirror.original);
      }
    }
  }
}
