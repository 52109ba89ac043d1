package dev.plumbline.harness.engine.descriptor;

import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.results.TestResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;

/**
 * A {@code @SpecCoverage} class, with the coverage check and a skipped test for each uncovered
 * item. Under the engine's root these would run with every class that Surefire selects.
 */
public final class CoverageClassDescriptor extends AbstractTestDescriptor {
  public static final String SEGMENT_TYPE = "coverage";

  private final Class<?> type;
  private boolean insistsOnCheck;
  private boolean mayRegisterTests;
  private @Nullable CoverageItemDescriptor probe;

  public CoverageClassDescriptor(UniqueId engineId, Class<?> type) {
    super(
        engineId.append(SEGMENT_TYPE, type.getName()),
        type.getSimpleName(),
        ClassSource.from(type));
    this.type = type;
  }

  public Class<?> coverageClass() {
    return type;
  }

  /** The check, followed by the uncovered items. None of them is a child yet. */
  public List<CoverageItemDescriptor> items(Settings settings) {
    Specification spec = Specification.find(type, settings);
    List<CoverageItemDescriptor> items = new ArrayList<>();
    items.add(CoverageItemDescriptor.check(this, Tags.ofCheck(type, spec)));
    if (spec != null) {
      Tags tags = new Tags();
      for (TestResult entry : spec.check(settings).uncovered()) {
        items.add(CoverageItemDescriptor.uncovered(this, entry, tags.ofUncovered(spec, entry)));
      }
    }
    return items;
  }

  /**
   * Has the check registered at execution if a tag filter drops it, unless the filter is aimed at
   * the check itself. A twin without the check's tag tells the two cases apart, and goes on
   * pruning.
   */
  public void insistOnCheck(Settings settings) {
    insistsOnCheck = true;
    probe =
        CoverageItemDescriptor.probe(this, Tags.ofClass(type, Specification.find(type, settings)));
    addChild(probe);
  }

  /** For a unique id that names an item which is registered only at execution. */
  public void expectDynamicItem() {
    mayRegisterTests = true;
  }

  public boolean insistsOnCheck() {
    return insistsOnCheck;
  }

  public List<CoverageItemDescriptor> selectedItems() {
    return getChildren().stream().map(CoverageItemDescriptor.class::cast).toList();
  }

  @Override
  public void prune() {
    if (probe != null && probe.getParent().isPresent()) {
      removeChild(probe);
      insistsOnCheck = selectedItems().stream().anyMatch(CoverageItemDescriptor::isCheck);
    }
    super.prune();
  }

  @Override
  public boolean mayRegisterTests() {
    return insistsOnCheck || mayRegisterTests;
  }

  @Override
  public Type getType() {
    return Type.CONTAINER;
  }

  @Override
  public String getLegacyReportingName() {
    return type.getName();
  }
}
