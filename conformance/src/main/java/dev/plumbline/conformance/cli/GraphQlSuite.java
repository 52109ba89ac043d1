package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.conformance.endpoint.UrlTargets;
import dev.plumbline.conformance.suite.GraphQlCoverageTests;
import dev.plumbline.harness.run.ChosenTarget;
import dev.plumbline.harness.run.DriverTargets;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.harness.run.TargetKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The tests of the GraphQL spec. */
public class GraphQlSuite implements Suite {
  @Override
  public String id() {
    return "graphql";
  }

  @Override
  public Class<?> coverageClass() {
    return GraphQlCoverageTests.class;
  }

  @Override
  public List<TargetKind> targetKinds() {
    return List.of(new NamedTargets(), new DriverTargets(), new UrlTargets());
  }

  @Override
  public final Optional<ChosenTarget> defaultTarget() {
    return Optional.of(NamedTargets.target(TargetCatalog.DEFAULT, TargetCatalog.DEFAULT));
  }

  @Override
  public final Optional<String> shippedGaps(String target) {
    return Optional.of(TargetCatalog.gapsResource(gapsPrefix() + target));
  }

  // What a user's driver does must not be written over a shipped file.
  @Override
  public final Optional<Path> sourceOfShippedGaps(ChosenTarget target) {
    return target.equals(NamedTargets.target(target.name(), target.name()))
        ? TargetCatalog.gapsInCheckout(gapsPrefix() + target.name())
        : Optional.empty();
  }

  @Override
  public final boolean runsInParallel() {
    return true;
  }
}
