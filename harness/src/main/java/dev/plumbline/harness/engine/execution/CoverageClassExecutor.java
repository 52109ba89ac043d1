package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.CoverageClassDescriptor;
import dev.plumbline.harness.engine.descriptor.CoverageItemDescriptor;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.results.TestResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestExecutionResult;

/**
 * Runs the items of a coverage class. What must run although the launcher has not selected it is
 * registered here, where no pattern of names and no tag filter applies.
 *
 * @param selected null if the launcher has not selected the class
 */
record CoverageClassExecutor(
    PlumblineEngineDescriptor root,
    @Nullable CoverageClassDescriptor selected,
    SpecExecution spec,
    Settings settings,
    EngineExecutionListener listener) {

  void execute() {
    CoverageClassDescriptor container =
        selected != null
            ? selected
            : new CoverageClassDescriptor(root.getUniqueId(), spec.coverageClass());
    List<CoverageItemDescriptor> items = container.selectedItems();
    List<CoverageItemDescriptor> added = new ArrayList<>();
    if (mustCheck() && items.stream().noneMatch(CoverageItemDescriptor::isCheck)) {
      added.addAll(container.items(settings));
      added.removeAll(items);
    }
    spec.lostCapabilities()
        .ifPresent(m -> added.add(CoverageItemDescriptor.failure(container, "capabilities", m)));
    if (selected == null) {
      if (added.isEmpty()) {
        return;
      }
      container.setParent(root);
      listener.dynamicTestRegistered(container);
    }
    listener.executionStarted(container);
    items.forEach(this::execute);
    for (CoverageItemDescriptor item : added) {
      item.setParent(container);
      listener.dynamicTestRegistered(item);
      execute(item);
    }
    listener.executionFinished(container, TestExecutionResult.successful());
  }

  private boolean mustCheck() {
    return selected != null
        ? selected.insistsOnCheck()
        : root.overlooks(spec.coverageClass()) && !spec.wasCheckedElsewhere();
  }

  private void execute(CoverageItemDescriptor item) {
    TestResult uncovered = item.uncoveredEntry();
    if (uncovered != null) {
      listener.executionSkipped(item, spec.recordUncovered(uncovered));
      return;
    }
    listener.executionStarted(item);
    String failure = item.failureMessage();
    listener.executionFinished(
        item,
        failure == null
            ? spec.checkCoverage(root.build().isSurefire())
            : ExecutionResults.failed(failure));
  }
}
