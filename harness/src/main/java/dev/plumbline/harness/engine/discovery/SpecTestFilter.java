package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Console;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.engine.jupiter.JupiterEngine;
import dev.plumbline.harness.engine.spec.TestFinder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * Applies to other engines what ours does by itself: it leaves out the spec tests that the settings
 * or the edition do not want. It also keeps Jupiter's own engine from running a test that ours has
 * discovered. Where our engine is left out, those tests must still run.
 */
public final class SpecTestFilter implements PostDiscoveryFilter, LauncherDiscoveryListener {
  private static final FilterResult INCLUDED = FilterResult.included(null);
  private static final FilterResult TAKEN = FilterResult.excluded("The Plumbline engine runs it");
  private static final FilterResult NOT_SELECTED = FilterResult.excluded("It is not selected");

  private final boolean keepsOtherTests;

  public SpecTestFilter() {
    this(true);
  }

  /** Takes whether tests that cite nothing may run. */
  public SpecTestFilter(boolean keepsOtherTests) {
    this.keepsOtherTests = keepsOtherTests;
  }

  @Override
  public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
    Discovery.open(request);
  }

  @Override
  public void launcherDiscoveryFinished(LauncherDiscoveryRequest request) {
    Discovery.close(request);
  }

  @Override
  public FilterResult apply(TestDescriptor descriptor) {
    Discovery discovery = Discovery.current();
    if (discovery == null) {
      return INCLUDED;
    }
    // Inside a suite an id names two engines, and the last is the one that runs the test.
    List<UniqueId.Segment> segments = descriptor.getUniqueId().getSegments();
    int engine = segments.size() - 1;
    while (engine > 0 && !segments.get(engine).getType().equals("engine")) {
      engine--;
    }
    String engineId = segments.get(engine).getValue();
    if (engineId.equals(JupiterEngine.ID) && discovery.isTaken(descriptor.getUniqueId(), engine)) {
      return TAKEN;
    }
    if (isEmptiedSuite(descriptor, discovery)) {
      // A suite that is left with no tests fails, and the launcher removes only leaves.
      List.copyOf(descriptor.getChildren()).forEach(descriptor::removeChild);
      return NOT_SELECTED;
    }
    return discovery.isInsideContainer
            || engineId.equals(PlumblineEngineDescriptor.ENGINE_ID)
            || engine == segments.size() - 1
            || !descriptor.getChildren().isEmpty()
            || keeps(descriptor, discovery)
        ? INCLUDED
        : NOT_SELECTED;
  }

  private boolean isEmptiedSuite(TestDescriptor node, Discovery discovery) {
    Narrowing narrowing = discovery.narrowing;
    return (narrowing.bySection() || narrowing.onlyTest() != null)
        && node.getUniqueId().getLastSegment().getType().equals("suite")
        && node.getDescendants().stream()
            .filter(leaf -> leaf.getChildren().isEmpty() && TestDescriptor.containsTests(leaf))
            .noneMatch(leaf -> apply(leaf).included());
  }

  private boolean keeps(TestDescriptor leaf, Discovery discovery) {
    TestFinder.Found found = find(leaf, discovery.finder);
    if (found == null) {
      return keepsOtherTests && !discovery.narrowing.bySection();
    }
    DeclaredTest test = found.test();
    if (test == null || !discovery.narrowing.keeps(test)) {
      return false;
    }
    Discovery.TagEffect effect =
        discovery.hasFilters()
            ? discovery.effectOfOurTags(found.spec(), test, leaf.getTags())
            : Discovery.TagEffect.NONE;
    if (effect == Discovery.TagEffect.INCLUDES) {
      Console.warnOnce(
          "The tags that were asked for would select spec tests that stay with their own engine,"
              + " and so lack Plumbline's tags. They do not run. To select a section under every"
              + " engine, use -D%s=%s.".formatted(Settings.SECTION, "NUMBER"));
    }
    discovery.noteIfFiltered(test, leaf, effect);
    return effect != Discovery.TagEffect.EXCLUDES;
  }

  private static TestFinder.@Nullable Found find(TestDescriptor leaf, TestFinder finder) {
    TestFinder.Around around = around(leaf.getParent().orElse(null), finder);
    if (leaf.getSource().orElse(null) instanceof MethodSource method) {
      return finder.method(around, method);
    }
    return leaf.getTags().isEmpty() ? null : finder.listed(around, leaf.getUniqueId());
  }

  private static TestFinder.Around around(@Nullable TestDescriptor node, TestFinder finder) {
    return node == null
        ? TestFinder.Around.NOTHING
        : finder.below(
            around(node.getParent().orElse(null), finder), node.getSource().orElse(null));
  }
}
