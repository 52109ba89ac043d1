package dev.plumbline.harness.engine;

import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/**
 * A {@code @SpecCoverage} class, with the coverage check and a skipped test for each uncovered
 * item. Under the engine's root these would run with every class that Surefire selects. Each has a
 * source, since Surefire 3.6 drops a failure that has none and stays green.
 */
final class CoverageNode extends AbstractTestDescriptor {
  static final String SEGMENT = "coverage";

  final Class<?> type;

  CoverageNode(UniqueId engineId, Class<?> type) {
    super(engineId.append(SEGMENT, type.getName()), type.getSimpleName(), ClassSource.from(type));
    this.type = type;
  }

  void addItems(Tags tags, Predicate<UniqueId> selected) {
    Specification spec = Specification.find(type);
    addIf(selected, new Item("check", "coverage check", tags.ofCheck(spec), null, null));
    for (TestResult entry : spec == null ? List.<TestResult>of() : spec.check().uncovered()) {
      Set<TestTag> own = tags.of(spec, entry.section(), Level.MUST);
      addIf(selected, new Item(entry.id(), entry.name(), own, entry, null));
    }
  }

  void addFailure(String name, String message) {
    addChild(new Item("failure", name, Set.of(), null, message));
  }

  private void addIf(Predicate<UniqueId> selected, Item item) {
    if (selected.test(item.getUniqueId())) {
      addChild(item);
    }
  }

  void execute(SpecRun run, EngineExecutionListener listener) {
    listener.executionStarted(this);
    for (TestDescriptor child : List.copyOf(getChildren())) {
      ((Item) child).execute(run, listener);
    }
    listener.executionFinished(this, TestExecutionResult.successful());
  }

  @Override
  public Type getType() {
    return Type.CONTAINER;
  }

  @Override
  public String getLegacyReportingName() {
    return type.getName();
  }

  private final class Item extends AbstractTestDescriptor {
    private final Set<TestTag> tags;
    private final @Nullable TestResult uncovered;
    private final @Nullable String failure;

    Item(
        String id,
        String name,
        Set<TestTag> tags,
        @Nullable TestResult uncovered,
        @Nullable String failure) {
      super(
          CoverageNode.this.getUniqueId().append("item", id),
          name,
          MethodSource.from(type.getName(), name));
      this.tags = tags;
      this.uncovered = uncovered;
      this.failure = failure;
    }

    void execute(SpecRun run, EngineExecutionListener listener) {
      if (uncovered != null) {
        run.recordUncovered(uncovered);
        listener.executionSkipped(this, uncovered.reason());
        return;
      }
      listener.executionStarted(this);
      listener.executionFinished(
          this, failure == null ? run.checkCoverage() : JUnitResults.failed(failure));
    }

    @Override
    public Type getType() {
      return Type.TEST;
    }

    @Override
    public Set<TestTag> getTags() {
      return tags;
    }
  }
}
