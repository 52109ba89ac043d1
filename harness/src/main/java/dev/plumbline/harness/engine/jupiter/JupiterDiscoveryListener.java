package dev.plumbline.harness.engine.jupiter;

import java.util.ArrayList;
import java.util.List;
import org.junit.platform.engine.DiscoveryIssue;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryListener;
import org.junit.platform.engine.SelectorResolutionResult;
import org.junit.platform.engine.UniqueId;

/**
 * Passes on what Jupiter reports while it discovers, but for its errors. A launcher that heard of
 * those would not execute our engine, and the tests would be missing from the results.
 */
final class JupiterDiscoveryListener implements EngineDiscoveryListener {
  private final EngineDiscoveryListener outer;
  private final List<String> errors = new ArrayList<>();

  JupiterDiscoveryListener(EngineDiscoveryListener outer) {
    this.outer = outer;
  }

  List<String> errors() {
    return errors;
  }

  @Override
  public void selectorProcessed(
      UniqueId engineId, DiscoverySelector selector, SelectorResolutionResult result) {
    outer.selectorProcessed(engineId, selector, result);
  }

  @Override
  public void issueEncountered(UniqueId engineId, DiscoveryIssue issue) {
    if (issue.severity() == DiscoveryIssue.Severity.ERROR) {
      errors.add(issue.message());
    } else {
      outer.issueEncountered(engineId, issue);
    }
  }
}
