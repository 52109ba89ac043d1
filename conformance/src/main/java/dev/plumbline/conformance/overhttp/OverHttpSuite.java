package dev.plumbline.conformance.overhttp;

import dev.plumbline.conformance.endpoint.UrlTargets;
import dev.plumbline.harness.run.ChosenTarget;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.harness.run.TargetKind;
import java.util.List;
import java.util.Optional;

/** GraphQL over HTTP, as {@code plumbline run} finds it. It runs only on a {@code --url}. */
public final class OverHttpSuite implements Suite {
  @Override
  public String id() {
    return "graphql-over-http";
  }

  @Override
  public Class<?> coverageClass() {
    return OverHttpCoverageTests.class;
  }

  @Override
  public List<TargetKind> targetKinds() {
    return List.of(new UrlTargets());
  }

  @Override
  public Optional<ChosenTarget> defaultTarget() {
    return Optional.empty();
  }

  @Override
  public String gapsPrefix() {
    return "http-";
  }
}
