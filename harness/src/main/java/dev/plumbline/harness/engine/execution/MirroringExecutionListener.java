package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.CaseSelection;
import dev.plumbline.harness.engine.descriptor.DynamicMirrorDescriptor;
import dev.plumbline.harness.engine.descriptor.MirrorDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.reporting.FileEntry;
import org.junit.platform.engine.reporting.ReportEntry;
import org.opentest4j.TestAbortedException;

/** Passes Jupiter's events on as our own. It is called on the thread that runs the test. */
final class MirroringExecutionListener implements EngineExecutionListener {
  private final EngineExecutionListener listener;
  private final CaseSelection cases;
  private final @Nullable String onlyTest;
  private final NodeFinisher finisher;
  private final List<ExecutionNode> classes = new ArrayList<>();
  private final Map<UniqueId, ExecutionNode> nodes = new ConcurrentHashMap<>();

  private volatile @Nullable Throwable trouble;

  MirroringExecutionListener(
      EngineExecutionListener listener, CaseSelection cases, Settings settings) {
    this.listener = listener;
    this.cases = cases;
    this.onlyTest = settings.onlyTest().orElse(null);
    this.finisher = new NodeFinisher(listener, onlyTest);
  }

  void add(MirrorDescriptor topLevelClass, Judge judge) {
    ExecutionNode node = index(topLevelClass, List.of(), judge);
    classes.add(node);
    Optional<String> reason = judge.whyUnsupported(MirrorDescriptor.classOf(topLevelClass));
    if (reason.isPresent()) {
      topLevelClass.withholdFromJupiter();
      finisher.skipped(node, reason.get());
    }
  }

  private ExecutionNode index(MirrorDescriptor mirror, List<String> outerClasses, Judge judge) {
    boolean partial =
        mirror.mayRegisterTests()
            && (cases.isPartial(mirror.getUniqueId())
                || (onlyTest != null && onlyTest.contains("[")));
    ExecutionNode node = new ExecutionNode(mirror, outerClasses, judge, partial);
    nodes.put(mirror.getUniqueId(), node);
    if (mirror.tests().isEmpty()) {
      for (MirrorDescriptor child : MirrorDescriptor.childrenOf(mirror)) {
        node.children.add(index(child, node.classNames, judge));
      }
    }
    return node;
  }

  void fail(Throwable cause) {
    trouble = cause;
  }

  /** Fails what Jupiter left unfinished, as it does when its engine fails as a whole. */
  void finish() {
    Throwable cause =
        trouble != null ? trouble : new IllegalStateException("Jupiter did not run it");
    boolean reported = false;
    for (ExecutionNode node : classes) {
      if (!node.ended) {
        if (!node.started) {
          listener.executionStarted(node.descriptor);
        }
        finisher.finished(node, TestExecutionResult.failed(cause));
        reported = true;
      }
    }
    if (trouble != null && !reported) {
      throw new IllegalStateException("The tests ran, but their run failed: " + trouble, trouble);
    }
  }

  @Override
  public void dynamicTestRegistered(TestDescriptor original) {
    guard(
        nodes.get(original.getUniqueId().removeLastSegment()),
        parent -> {
          ExecutionNode node =
              new ExecutionNode(new DynamicMirrorDescriptor(parent.descriptor, original), parent);
          node.heldBack = parent.heldBack || !isSelected(node);
          nodes.put(original.getUniqueId(), node);
          if (!node.heldBack) {
            listener.dynamicTestRegistered(node.descriptor);
          }
        });
  }

  private boolean isSelected(ExecutionNode node) {
    if (node.tests.isEmpty() || node.isOfAnotherEdition() || !cases.includes(node.descriptor)) {
      return false;
    }
    if (onlyTest == null || !onlyTest.contains("[") || !node.descriptor.isTest()) {
      return true;
    }
    return node.idOf(node.tests.get(0)).startsWith(onlyTest) && onlyTest.endsWith("]");
  }

  @Override
  public void executionStarted(TestDescriptor original) {
    guard(
        nodes.get(original.getUniqueId()),
        node -> {
          if (node.heldBack) {
            node.bindToThread(new TestAbortedException("Not selected"));
            return;
          }
          node.started = true;
          listener.executionStarted(node.descriptor);
          node.bindToThread(node.judge.veto());
        });
  }

  @Override
  public void executionSkipped(TestDescriptor original, String reason) {
    guard(shown(nodes.remove(original.getUniqueId())), node -> finisher.skipped(node, reason));
  }

  @Override
  public void executionFinished(TestDescriptor original, TestExecutionResult result) {
    ExecutionNode node = nodes.remove(original.getUniqueId());
    if (node == null) {
      // It is Jupiter's root.
      result.getThrowable().ifPresent(this::fail);
      return;
    }
    node.unbindFromThread();
    guard(shown(node), ended -> finisher.finished(ended, result));
  }

  @Override
  public void reportingEntryPublished(TestDescriptor original, ReportEntry entry) {
    guard(
        shown(nodes.get(original.getUniqueId())),
        node -> listener.reportingEntryPublished(node.descriptor, entry));
  }

  @Override
  public void fileEntryPublished(TestDescriptor original, FileEntry file) {
    ExecutionNode node = shown(nodes.get(original.getUniqueId()));
    if (node != null) {
      listener.fileEntryPublished(node.descriptor, file);
    }
  }

  private static @Nullable ExecutionNode shown(@Nullable ExecutionNode node) {
    return node == null || node.heldBack ? null : node;
  }

  // What is thrown from here would end Jupiter's walk, or be taken for the failure of a test.
  private void guard(@Nullable ExecutionNode node, Consumer<ExecutionNode> action) {
    try {
      if (node != null) {
        action.accept(node);
      }
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      trouble = e;
    }
  }
}
