package dev.plumbline.harness.engine.execution;

import static dev.plumbline.harness.engine.execution.ExecutionResults.traceless;

import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.CasesDescriptor;
import dev.plumbline.harness.engine.descriptor.CoverageClassDescriptor;
import dev.plumbline.harness.engine.descriptor.MirrorDescriptor;
import dev.plumbline.harness.engine.descriptor.MissingEngineDescriptor;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.engine.jupiter.JupiterEngine;
import dev.plumbline.harness.engine.spec.TestFinder;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;

/** One execution of the engine. All its state is here, so that several can share a JVM. */
public final class EngineExecutor {
  private final ExecutionRequest request;
  private final @Nullable Consumer<Results> receiver;
  private final PlumblineEngineDescriptor root;
  private final EngineExecutionListener listener;
  private final Settings settings;
  private final MirroringExecutionListener mirroring;
  private final List<CasesExecutor> cases = new ArrayList<>();
  private final List<CoverageClassExecutor> checks = new ArrayList<>();

  /**
   * Runs nothing yet.
   *
   * @param receiver null to write results files
   */
  public EngineExecutor(ExecutionRequest request, @Nullable Consumer<Results> receiver) {
    this.request = request;
    this.receiver = receiver;
    this.root = (PlumblineEngineDescriptor) request.getRootTestDescriptor();
    this.listener = request.getEngineExecutionListener();
    this.settings = new Settings(request.getConfigurationParameters());
    this.mirroring = new MirroringExecutionListener(listener, root.cases(), settings);
  }

  public void execute() {
    listener.executionStarted(root);
    Optional<Execution> joined = Execution.join(settings, receiver == null);
    Execution execution =
        joined.orElseGet(
            () -> new Execution(settings, root.build(), root.selectedClasses(), receiver));
    try {
      execution.wereFiltered(root.filteredOut());
      root.prune();
      descriptorsBySpec(execution).forEach((coverage, nodes) -> start(execution, coverage, nodes));
      executeSectionClasses();
      cases.forEach(CasesExecutor::execute);
      checks.forEach(CoverageClassExecutor::execute);
    } catch (RuntimeException | Error e) {
      execution.breakOff("The engine failed: " + e);
      throw e;
    } finally {
      if (joined.isEmpty()) {
        execution.finish();
      }
    }
    listener.executionFinished(root, TestExecutionResult.successful());
  }

  private void executeSectionClasses() {
    JupiterEngine jupiter = root.jupiter();
    if (jupiter == null || jupiter.root().getChildren().isEmpty()) {
      return;
    }
    if (jupiter.errors().isEmpty()) {
      jupiter.execute(request, mirroring);
    } else {
      String errors = String.join("\n", jupiter.errors());
      mirroring.fail(traceless(new JUnitException("Jupiter refuses to run the tests: " + errors)));
    }
    mirroring.finish();
  }

  /** A spec whose tests all run under other engines may still need its check. */
  private Map<Class<?>, List<TestDescriptor>> descriptorsBySpec(Execution execution) {
    Map<Class<?>, List<TestDescriptor>> bySpec = new TreeMap<>(Execution.ORDER);
    if (root.getUniqueId().getSegments().size() == 1) {
      execution.coverageClasses().forEach(type -> bySpec.put(type, new ArrayList<>()));
    }
    TestFinder finder = new TestFinder(settings);
    for (TestDescriptor child : root.getChildren()) {
      if (child instanceof MissingEngineDescriptor missing) {
        fail(missing, missing.message());
        continue;
      }
      Class<?> coverage =
          child instanceof CoverageClassDescriptor own
              ? own.coverageClass()
              : finder.in(MirrorDescriptor.classOf(child)).coverageClass();
      if (coverage == null) {
        add(child, new Judge());
      } else {
        bySpec.computeIfAbsent(coverage, type -> new ArrayList<>()).add(child);
      }
    }
    return bySpec;
  }

  private void start(Execution execution, Class<?> coverageClass, List<TestDescriptor> nodes) {
    SpecExecution spec = execution.start(coverageClass);
    if (spec == null) {
      refuse(coverageClass, nodes, execution.whyRefused(coverageClass));
      return;
    }
    CoverageClassDescriptor selected = null;
    for (TestDescriptor node : nodes) {
      if (node instanceof CoverageClassDescriptor own) {
        selected = own;
      } else {
        add(node, spec.judge());
      }
    }
    checks.add(new CoverageClassExecutor(root, selected, spec, settings, listener));
  }

  private void add(TestDescriptor testClass, Judge judge) {
    if (testClass instanceof CasesDescriptor own) {
      cases.add(new CasesExecutor(own, judge, listener));
    } else {
      mirroring.add((MirrorDescriptor) testClass, judge);
    }
  }

  /** Bad input fails one class, and not hundreds with the same words. */
  private void refuse(Class<?> coverageClass, List<TestDescriptor> nodes, String problem) {
    if (nodes.isEmpty()) {
      TestDescriptor unselected = new CoverageClassDescriptor(root.getUniqueId(), coverageClass);
      unselected.setParent(root);
      listener.dynamicTestRegistered(unselected);
      fail(unselected, problem);
      return;
    }
    TestDescriptor last = nodes.get(nodes.size() - 1);
    for (TestDescriptor node : nodes) {
      if (node instanceof MirrorDescriptor mirror) {
        mirror.withholdFromJupiter();
      }
      if (!node.equals(last)) {
        listener.executionSkipped(node, problem);
      }
    }
    fail(last, problem);
  }

  private void fail(TestDescriptor node, String problem) {
    listener.executionStarted(node);
    listener.executionFinished(
        node, TestExecutionResult.failed(traceless(new InputException(problem))));
  }
}
