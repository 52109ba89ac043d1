package dev.plumbline.harness.engine.execution;

import static dev.plumbline.harness.engine.execution.ExecutionResults.traceless;

import dev.plumbline.harness.declared.CoverageClasses;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.CoverageClassDescriptor;
import dev.plumbline.harness.engine.descriptor.MirrorDescriptor;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.engine.jupiter.JupiterEngine;
import dev.plumbline.harness.engine.recording.FilePublisher;
import dev.plumbline.harness.engine.recording.ResultsPublisher;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
  private final PlumblineEngineDescriptor root;
  private final EngineExecutionListener listener;
  private final Settings settings;
  private final ResultsPublisher publisher;
  private final MirroringExecutionListener mirroring;
  private final List<SpecExecution> specs = new ArrayList<>();
  private final List<CoverageClassExecutor> checks = new ArrayList<>();

  /**
   * @param receiver null to write results files
   */
  public EngineExecutor(ExecutionRequest request, @Nullable Consumer<Results> receiver) {
    this.request = request;
    this.root = (PlumblineEngineDescriptor) request.getRootTestDescriptor();
    this.listener = request.getEngineExecutionListener();
    this.settings = new Settings(request.getConfigurationParameters());
    this.publisher =
        receiver == null
            ? new FilePublisher(settings, root.build(), root.mayBeOneOfMany())
            : ResultsPublisher.to(receiver);
    this.mirroring = new MirroringExecutionListener(listener, root.cases(), settings);
  }

  public void execute() {
    listener.executionStarted(root);
    try {
      root.prune();
      descriptorsBySpec().forEach(this::start);
      executeSectionClasses();
      checks.forEach(CoverageClassExecutor::execute);
    } catch (RuntimeException | Error e) {
      // Or else the results would look like those of a run that went well.
      specs.forEach(spec -> spec.breakOff("The engine failed: " + e));
      throw e;
    } finally {
      finishFrom(0);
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

  private void finishFrom(int index) {
    if (index < specs.size()) {
      try {
        specs.get(index).finish();
      } finally {
        finishFrom(index + 1);
      }
    }
  }

  /** Outer packages come first, so that a spec keeps its file name when one below it joins. */
  private Map<Class<?>, List<TestDescriptor>> descriptorsBySpec() {
    Map<Class<?>, List<TestDescriptor>> bySpec =
        new TreeMap<>(
            Comparator.<Class<?>, String>comparing(Class::getPackageName)
                .thenComparing(Class::getName));
    for (TestDescriptor child : root.getChildren()) {
      Class<?> coverage =
          child instanceof CoverageClassDescriptor own
              ? own.coverageClass()
              : CoverageClasses.above(MirrorDescriptor.classOf(child)).orElse(null);
      if (coverage == null) {
        mirroring.add((MirrorDescriptor) child, new Judge());
      } else {
        bySpec.computeIfAbsent(coverage, type -> new ArrayList<>()).add(child);
      }
    }
    return bySpec;
  }

  private void start(Class<?> coverageClass, List<TestDescriptor> descriptors) {
    SpecExecution spec;
    try {
      spec = SpecExecution.start(coverageClass, settings, publisher);
    } catch (InputException e) {
      refuse(descriptors, String.valueOf(e.getMessage()));
      return;
    }
    specs.add(spec);
    CoverageClassDescriptor selected = null;
    for (TestDescriptor descriptor : descriptors) {
      if (descriptor instanceof MirrorDescriptor mirror) {
        mirroring.add(mirror, spec.judge());
      } else {
        selected = (CoverageClassDescriptor) descriptor;
      }
    }
    checks.add(new CoverageClassExecutor(root, selected, spec, settings, listener));
  }

  /** Bad input fails one class, and not hundreds with the same words. */
  private void refuse(List<TestDescriptor> descriptors, String problem) {
    TestDescriptor last = descriptors.get(descriptors.size() - 1);
    for (TestDescriptor descriptor : descriptors) {
      if (descriptor instanceof MirrorDescriptor mirror) {
        mirror.withholdFromJupiter();
      }
      if (!descriptor.equals(last)) {
        listener.executionSkipped(descriptor, problem);
      }
    }
    listener.executionStarted(last);
    listener.executionFinished(
        last, TestExecutionResult.failed(traceless(new InputException(problem))));
  }
}
